__buddy_steps='' __buddy_before='' __buddy_codes='' __buddy_pid='' __buddy_none='' __buddy_trapped=''

# Runs before each simple command, which is the only way to see one without a process. It is given $?, PIPESTATUS and
# $_, and leaves the first and the last as they were for a trap that was there before.
__buddy_debug() {
  if [ -n "$__buddy_steps" ]; then
    # Each command since the test may be in its pipeline, until PIPESTATUS changes. Those after it do not count.
    __buddy_steps=$((__buddy_steps + 1))
    if [ "$2" != "$__buddy_before" ]; then
      local IFS=' ' codes
      codes=($2)
      if [ "${#codes[@]}" -ge "$__buddy_steps" ]; then __buddy_codes=${codes[*]:0:${#codes[@]}-__buddy_steps+1}; fi
      __buddy_steps=''
    fi
  fi
  if __buddy_note "$BASH_COMMAND"; then
    __buddy_steps=0 __buddy_before=$2 __buddy_codes=${2%% *} __buddy_pid=${!:-}
  fi
  return "$1"
}

# Given what `trap -p DEBUG` prints outside any function. The earlier trap hears nothing of the hook's own commands.
__buddy_trap() {
  local quiet='{ : "$_"; } 2>/dev/null'
  eval "set -- $1"
  case ${3-} in *__buddy_debug*) return 0 ;; esac
  trap '{ __buddy_debug "$?" "${PIPESTATUS[*]}" "$_" && : "$_"; } 2>/dev/null
case ${FUNCNAME[0]:-$BASH_COMMAND} in __buddy_*) '"$quiet"' ;; *) '"${3:-$quiet}"'
esac' DEBUG
}

__buddy_prompt() {
  local IFS=' ' now
  # By the first prompt, all other hooks have set their traps.
  if [ -z "$__buddy_trapped" ] && [ $# = 2 ]; then
    __buddy_trapped=1
    __buddy_trap "$2"
    # bash-preexec has just taken this for the user's first command, and would miss the real one.
    if [ -n "${bash_preexec_imported-}" ]; then __bp_interactive_mode force || :; fi
  fi
  # Another hook, such as bash-preexec, has taken the trap over, and passes on only the start of each line.
  if [ "$__buddy_steps" = 0 ]; then __buddy_codes=$1; fi
  # It was sent to the background.
  if [ -n "$__buddy_codes" ] && [ "$__buddy_pid" != "${!:-}" ]; then __buddy_codes=130; fi
  __buddy_finish ${__buddy_codes:-$1}
  __buddy_steps='' __buddy_codes=''
  printf -v now '%(%s)T' -1 || now=$((__buddy_epoch + SECONDS))
  __buddy_read "$now"
  return "$1"
} 2>/dev/null

# Before 4.2, bash has no clock of its own.
printf -v __buddy_epoch '%(%s)T' -1 2>/dev/null || __buddy_epoch=$(($(date +%s) - SECONDS))

case ${PROMPT_COMMAND[*]-} in *__buddy_prompt*) ;; *)
  __buddy_hook='__buddy_prompt "$?" "${__buddy_trapped:-$(trap -p DEBUG)}"'
  if [ $((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1])) -ge 501 ]; then
    # Each of a list gets $? and PIPESTATUS as the user's command left them.
    PROMPT_COMMAND=("${PROMPT_COMMAND[@]:-}" "$__buddy_hook")
  else
    PROMPT_COMMAND="$__buddy_hook${PROMPT_COMMAND:+
$PROMPT_COMMAND}"
  fi
  # This expands to nothing when a command begins, and notes the time.
  if shopt -q promptvars; then PS0=${PS0-}'${__buddy_none:0:$((__buddy_started = SECONDS, 0))}'; fi ;;
esac
# A file that is sourced cannot see the trap, and would lose it by setting another.
if [ -n "$(trap -p DEBUG)" ]; then __buddy_trap "$(trap -p DEBUG)"; fi
__buddy_prompt 0
