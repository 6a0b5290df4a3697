# Only the DEBUG trap shows a command before it runs without starting a process, and whatever the history keeps. But it
# slows every command. So it steps aside after the first few of a line, and comes back at the next prompt.
#
# Both ways in, the trap and PROMPT_COMMAND, are tested by `&&` or `||`, which keeps `set -e` and an ERR trap out of all
# that they call. Their last argument is $_, which leaves that as it was.

# Aliases would be expanded in the functions below, and `set -a` would export them.
__buddy_options=(-u "$-")
\builtin shopt -q expand_aliases && __buddy_options[0]=-s
\builtin shopt -u expand_aliases
\builtin set +a

@COMMON@

__buddy_steps='' __buddy_before='' __buddy_codes='' __buddy_pid='' __buddy_armed='' __buddy_theirs=${__buddy_theirs-}
# PS0 assigns to these, and a list is never exported.
__buddy_started=('') __buddy_left=(200)
# This expands to nothing when a line begins. It notes the time, and how many commands the trap will look at.
__buddy_ps0='${PS0:0:$((__buddy_started = SECONDS, __buddy_left = 16, 0))}'
# bash-preexec takes any command after its own for the user's, unless the output is not a terminal.
# A shell that inherits this without the functions runs `:`.
__buddy_entry='{ "${__buddy_call-:}" "$?" "${__buddy_call+${__buddy_armed:-$(\builtin trap -p DEBUG)}}" "$_" && [[ __buddy ]]; } >/dev/null 2>&1'
__buddy_call=__buddy_prompt

# Runs a function without the options that would change what it does.
__buddy_plainly() {
  if [[ -o allexport ]]; then builtin set +a; __buddy_plainly "$@"; builtin set -a
  elif builtin shopt -q nocasematch; then builtin shopt -u nocasematch; "$@"; builtin shopt -s nocasematch
  else "$@"
  fi
}

__buddy_last_job() {
  if [[ -o nounset ]]; then builtin set +u; __buddy_pid=$!; builtin set -u; else __buddy_pid=$!; fi
}

# Given $?, PIPESTATUS and $_ before a simple command.
__buddy_look() {
  builtin local 'IFS= '
  builtin local "codes=${*:2:$#-2}"
  if [[ -n $__buddy_steps ]]; then
    # Each command since the test may be in its pipeline, until PIPESTATUS changes. Those after it do not count.
    __buddy_steps=$((__buddy_steps + 1))
    if [[ $codes != "$__buddy_before" ]]; then
      if (($# - 2 >= __buddy_steps)); then __buddy_codes=${*:2:$#-1-__buddy_steps}; fi
      __buddy_steps=''
    fi
  fi
  # It was interrupted. By the time of our prompt, another hook may have changed $?.
  if (($1 == 130)); then __buddy_started=''; fi
  if [[ $BASH_COMMAND = *__buddy_call* ]]; then __buddy_armed=1 __buddy_left=200
  elif ((BASH_SUBSHELL > 0)); then __buddy_left=-9
  elif ((--__buddy_left >= 0)) && __buddy_note "$BASH_COMMAND"; then
    __buddy_steps=0 __buddy_before=$codes __buddy_codes=$2
    __buddy_last_job
  else
    case $BASH_COMMAND in
      # A command that reads or sets traps must find only the user's own, and `set -v` would print ours.
      trap*|*[!a-z]trap*|set\ -*v*) __buddy_left=-9 ;;
      # A loop has only its first rounds to show a test.
      for\ *|'(('*) if [[ -z $__buddy_check ]]; then __buddy_left=$((__buddy_left - 5)); fi ;;
    esac
  fi
}

# The trap. It stays a little longer for the status of a test, and returns $? for a trap that was there before.
__buddy_see() {
  if [[ ${FUNCNAME[1]-} != __buddy_* && $BASH_COMMAND != '[[ '*__buddy* ]]; then
    __buddy_plainly __buddy_look "$@"
    if ((__buddy_left < 0)) && [[ -z $__buddy_steps || $__buddy_left -lt -4 ]]; then
      builtin trap -- "${__buddy_theirs:--}" DEBUG
    fi
  fi
  return "$1"
}
# Otherwise bash puts the trap back when the function returns.
builtin declare -ft __buddy_see

# Given what `trap -p DEBUG` prints outside any function. The earlier trap hears nothing of the hook's own commands.
__buddy_arm() {
  builtin local 'ours=__buddy_see "$?" "${PIPESTATUS[@]-0}" "$_"'
  builtin eval "\\builtin set -- $1"
  case ${3-} in
    *__buddy_see*) return 0 ;;
    # The trap of release 1.1, around the user's own or a command that does nothing.
    '{ __buddy_debug '*)
      __buddy_theirs=${3#*';; *) '}
      __buddy_theirs=${__buddy_theirs%?esac}
      __buddy_theirs=${__buddy_theirs#'{ : "$_"; } 2>/dev/null'} ;;
    # In POSIX mode, this stands for none.
    -) __buddy_theirs='' ;;
    *) __buddy_theirs=${3-} ;;
  esac
  if [[ -o verbose ]]; then builtin trap -- "${__buddy_theirs:--}" DEBUG
  elif [[ -z $__buddy_theirs ]]; then builtin trap "{ $ours || [[ 1 ]]; } >/dev/null 2>&1" DEBUG
  else
    builtin trap "{ $ours && [[ 1 ]]; } >/dev/null 2>&1
case \${FUNCNAME-}\$BASH_COMMAND in *__buddy*) ;; *) $__buddy_theirs
esac" DEBUG
  fi
}

__buddy_show() {
  builtin local now
  builtin printf -v now '%(%s)T' -1 || now=$((__buddy_epoch + SECONDS))
  __buddy_read "$now"
}

# Given $?, and 1 if the trap is still ours, or else the trap that there is.
__buddy_end_line() {
  builtin local 'IFS= ' "pid=$__buddy_pid" "ps0=${PS0-}"
  if [[ -n $__buddy_codes ]]; then
    __buddy_last_job
    # It was sent to the background.
    if [[ $pid != "$__buddy_pid" ]]; then __buddy_codes=130
    # The line failed after the trap had gone, perhaps in another test.
    elif [[ $1 != 0 && $2 != 1 ]]; then __buddy_codes="130 $__buddy_codes"
    fi
  fi
  __buddy_finish ${__buddy_codes:-$1}
  __buddy_steps='' __buddy_codes='' __buddy_armed='' __buddy_left=200
  __buddy_show
  if ! builtin shopt -q promptvars; then ps0=${ps0/"$__buddy_ps0"}
  elif [[ $ps0 != *"$__buddy_ps0"* ]]; then ps0=$ps0$__buddy_ps0
  fi
  if [[ $ps0 != "${PS0-}" ]]; then builtin printf -v PS0 %s "$ps0"; fi
  if [[ $2 != 1 ]]; then __buddy_arm "$2"; fi
}

__buddy_prompt() {
  # Another hook has moved us into a function, from where the user's trap cannot be seen.
  if ((${#FUNCNAME[@]} > 1)); then __buddy_plainly __buddy_install; else __buddy_plainly __buddy_end_line "$@"; fi
  return "$1"
}

__buddy_install() {
  builtin local 'old=__buddy_prompt "$?" "${__buddy_trapped:-$(trap -p DEBUG)}"' flags each
  __buddy_show
  if [[ ${PROMPT_COMMAND[*]-} = *__buddy_call* ]]; then return 0; fi
  flags=$(\builtin declare -p PROMPT_COMMAND)
  flags=${flags#declare -}
  flags=${flags%% *}
  if [[ $flags = *r* ]]; then return 0
  elif [[ ${PROMPT_COMMAND[*]-} = *"$old"* ]]; then
    for each in "${!PROMPT_COMMAND[@]}"; do
      if [[ ${PROMPT_COMMAND[each]} != *"$old"* ]]; then continue; fi
      builtin local "text=${PROMPT_COMMAND[each]%%"$old"*}$__buddy_entry${PROMPT_COMMAND[each]#*"$old"}"
      if ((each == 0)); then PROMPT_COMMAND=$text; else PROMPT_COMMAND[each]=$text; fi
    done
  elif ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)) && [[ $flags != *x* || $flags = *a* ]]; then
    # Each of a list gets $? and PIPESTATUS as the user's command left them. But a list cannot be exported.
    PROMPT_COMMAND=("${PROMPT_COMMAND[@]:-}" "$__buddy_entry")
  else
    PROMPT_COMMAND=${PROMPT_COMMAND:+$PROMPT_COMMAND$'\n'}$__buddy_entry
  fi
}

# The trap of release 1.1 calls this until the next prompt, and for good if another hook has taken a copy of it.
if builtin declare -F __buddy_debug >/dev/null; then
  __buddy_debug() { return "$1"; }
  builtin printf -v PS0 %s "${PS0+${PS0/'${__buddy_none:0:$((__buddy_started = SECONDS, 0))}'}}"
fi

{
  # Before 4.2, bash has no clock of its own.
  builtin printf -v __buddy_epoch '%(%s)T' -1 || __buddy_epoch=$(($(\builtin command date +%s) - SECONDS))
  __buddy_plainly __buddy_install || [[ 1 ]]
} 2>/dev/null
builtin shopt "${__buddy_options[0]}" expand_aliases
if [[ ${__buddy_options[1]} = *a* ]]; then \builtin set -a; fi
