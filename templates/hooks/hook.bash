__buddy_after='' __buddy_pid='' __buddy_none=''

# Runs before each simple command, which is the only way to see one without a process. It is given $? and $_, and
# leaves both as they were for a trap that was there before.
__buddy_debug() {
  if [ "$__buddy_after" = next ]; then __buddy_after=$1; fi
  if __buddy_note "$BASH_COMMAND"; then __buddy_after=next __buddy_pid=${!:-}; fi
  return "$1"
}

# Given what `trap -p` prints. By the first prompt, all other hooks have set their traps.
__buddy_trap() {
  eval "set -- $1"
  case ${3-} in *__buddy_debug*) __buddy_trapped=$3 ;; *) __buddy_trapped='__buddy_debug "$?" "$_" && : "$_"
'${3:-': "$_"'} ;; esac
}

__buddy_prompt() {
  local code=$? codes=("${PIPESTATUS[@]}") now
  if [ "${#codes[@]}" = 1 ]; then
    case $__buddy_after in ''|next) codes=("$code") ;; *) codes=("$__buddy_after") ;; esac
  fi
  # It was sent to the background.
  if [ -n "$__buddy_after" ] && [ "$__buddy_pid" != "${!:-}" ]; then codes=(130); fi
  __buddy_after=''
  __buddy_finish "${codes[@]}"
  printf -v now '%(%s)T' -1 2>/dev/null || now=$((__buddy_epoch + SECONDS))
  __buddy_read "$now"
  return "$code"
}

# Before 4.2, bash has no clock of its own.
printf -v __buddy_epoch '%(%s)T' -1 2>/dev/null || __buddy_epoch=$(($(date +%s) - SECONDS))

case ${PROMPT_COMMAND[*]-} in *__buddy_prompt*) ;; *)
  __buddy_trapped=''
  # A trap can be read and set only outside a function.
  __buddy_hook='__buddy_prompt && : "$_"; __buddy_code=$?; [ -n "$__buddy_trapped" ] || { __buddy_trap "$(trap -p DEBUG)"; trap "$__buddy_trapped" DEBUG; }'
  if [ $((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1])) -ge 501 ]; then
    # Each of a list gets $? and PIPESTATUS as the user's command left them.
    PROMPT_COMMAND=("${PROMPT_COMMAND[@]:-}" "$__buddy_hook")
  else
    __buddy_return() { return "$__buddy_code"; }
    PROMPT_COMMAND="$__buddy_hook; __buddy_return${PROMPT_COMMAND:+
$PROMPT_COMMAND}"
  fi
  # This expands to nothing when a command begins, and notes the time.
  if shopt -q promptvars; then PS0=${PS0-}'${__buddy_none:0:$((__buddy_started = SECONDS, 0))}'; fi ;;
esac
__buddy_prompt || :
