# What bash and zsh share. Only the kind of a command is kept, never its text.

__buddy_file=@FILE@
__buddy_check='' __buddy_commit='' __buddy_session='' __buddy_started='' __buddy_job=${__buddy_job:-0} __buddy_asked=0
__buddy_gone=''

# The subshell keeps it out of the list of jobs. A switch of Node's version may have taken it off the PATH.
__buddy_run() {
  if command -v buddy >/dev/null 2>&1; then
    (BUDDY_JOB=$$.$__buddy_job command buddy "$@" &) </dev/null >/dev/null 2>&1
  elif [ -x @NODE@ ] && [ -f @BUDDY@ ]; then
    (BUDDY_JOB=$$.$__buddy_job @NODE@ @BUDDY@ "$@" &) </dev/null >/dev/null 2>&1
  else
    return 1
  fi
}

# Takes note of one simple command. It succeeds for a test, a build or a commit.
__buddy_note() {
  local rest="${1:0:200} " first
  while :; do
    first=${rest%% *}
    case $first in
      *=\"*[!\"]) rest=${rest#*\"*\" }; [ "${rest%% *}" != "$first" ] || return 1; continue ;;
      *=\'*[!\']) rest=${rest#*\'*\' }; [ "${rest%% *}" != "$first" ] || return 1; continue ;;
      *=*|[0-9-]*) rest=${rest#* }; continue ;;
      */*) rest="${first##*/} ${rest#* }" ;;
    esac
    case $rest in
      @WRAPPERS@)
        rest=${rest#* }
        case $rest in run\ *|exec\ *) rest=${rest#* } ;; esac ;;
      @CHECKS@)
        if [ -z "$__buddy_check" ]; then __buddy_check=1; __buddy_run react busy || :; fi
        return 0 ;;
      @COMMITS@) __buddy_commit=1; return 0 ;;
      @SESSIONS@) __buddy_session=1; return 1 ;;
      *) return 1 ;;
    esac
  done
}

# Given the statuses of a pipeline up to the test or the commit, or 130 where those are not known.
__buddy_finish() {
  local code=0 each news=''
  for each in "$@"; do
    # 141 is from a pipe whose reader had enough.
    case $each in 0|141) ;; *) code=$each ;; esac
  done
  if [ "$code" = 0 ] && [ -n "$__buddy_commit" ]; then news=commit
  elif [ -n "$__buddy_check" ]; then
    case $code in 0) news=pass ;; 127|129|130|131|143|145|146|147|148|149|150) news=done ;; *) news=fail ;; esac
  elif [ -n "$__buddy_started" ] && [ -z "$__buddy_session$__buddy_commit" ] && [ "$code" -lt 128 ] &&
    [ $((SECONDS - __buddy_started >= 10)) = 1 ]; then news=done
  fi
  __buddy_news=''
  if [ -n "$news" ] && __buddy_run react "$news"; then __buddy_news=$news; fi
  __buddy_check='' __buddy_commit='' __buddy_session='' __buddy_started='' __buddy_job=$((__buddy_job + 1))
}

# Given the time in seconds. If the file is old, it is asked for anew, but only once a minute in case that fails.
__buddy_read() {
  local holds='' line='' each
  if [ -r "$__buddy_file" ]; then
    {
      IFS= read -r holds
      for each in '' pass fail commit done; do
        IFS= read -r line
        if [ "$each" = "$__buddy_news" ]; then break; fi
      done
    } 2>/dev/null <"$__buddy_file" || :
  fi
  case $holds in ''|*[!0-9]*) holds=0 ;; esac
  BUDDY_PROMPT=$line
  if [ -n "$__buddy_news" ] || [ $(($1 < holds && $1 >= holds - 600)) = 1 ]; then
    __buddy_asked=0 __buddy_gone=''
  elif [ $(($1 - __buddy_asked >= 60 || $1 < __buddy_asked)) = 1 ]; then
    __buddy_asked=$1 __buddy_gone=''
    __buddy_run prompt || __buddy_gone=1
  fi
  if [ -n "$__buddy_gone" ]; then BUDDY_PROMPT=''; fi
}
