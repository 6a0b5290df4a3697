# What bash and zsh share. Only the kind of a command is kept, never its text.
# Builtins are called through `builtin`, as the user may have functions of their names.

__buddy_file=@FILE@
__buddy_check='' __buddy_commit='' __buddy_session='' __buddy_started='' __buddy_job=${__buddy_job:-0} __buddy_asked=0
__buddy_gone='' __buddy_news='' __buddy_told=''

# The subshell keeps it out of the list of jobs. A switch of Node's version may have taken it off the PATH.
__buddy_run() {
  if builtin command -v buddy >/dev/null; then builtin set -- buddy "$@"
  elif [[ -x @NODE@ && -f @BUDDY@ ]]; then builtin set -- @NODE@ @BUDDY@ "$@"
  else return 1
  fi
  (BUDDY_JOB=$$.$__buddy_job BUDDY_TIME=$__buddy_told builtin command "$@" &) </dev/null >/dev/null 2>&1
}

# News goes with its time in milliseconds, as the processes that carry it may finish in any order.
__buddy_tell() {
  __buddy_told=${EPOCHREALTIME:-$(\builtin command date +%s%3N)}
  __buddy_told=${__buddy_told/[.,]/}
  __buddy_told=${__buddy_told:0:13}
  case $__buddy_told in *[!0-9]*) __buddy_told='' ;; esac
  __buddy_run react "$1"
}

# Whether a known command only prints something, as `make --version` does. Quoted text and messages hold no flags.
__buddy_is_query() {
  builtin local "rest=${1#* }" "words=${1%% *}: " plain mark quoted
  rest=${rest//\\[\"\' ]/_}
  while [[ $rest = *[\"\']* ]]; do
    plain=${rest%%[\"\']*}
    mark=${rest:${#plain}:1} rest=${rest:${#plain}+1}
    quoted=${rest%%"$mark"*}
    words=$words$plain${quoted// /_} rest=${rest:${#quoted}+1}
  done
  words=$words$rest
  words=${words%% 2>*} words=${words%% >*}
  words="${words% } "
  case $words in @COMMITTERS@) words=${words// -m -/ _} words=${words// -am -/ _} words=${words// --message -/ _} ;; esac
  case $words in @QUERIES@) return 0 ;; esac
  # What follows `--` is for another program, to which the same flag may mean something else.
  case ${words/ -- */ } in @OWN_QUERIES@) return 0 ;; esac
  return 1
}

__buddy_note_known() {
  case $1 in
    @CHECKS@)
      if __buddy_is_query "$1"; then return 1; fi
      if [[ -z $__buddy_check ]]; then __buddy_check=1 __buddy_news=''; __buddy_tell busy; fi
      return 0 ;;
    @COMMITS@)
      if __buddy_is_query "$1"; then return 1; fi
      __buddy_commit=1
      return 0 ;;
    @SESSIONS@) __buddy_session=1 ;;
  esac
  return 1
}

# Takes note of one simple command. It succeeds for a test, a build or a commit.
__buddy_note() {
  builtin local "rest=${1:0:1000} " first
  while [[ -n $rest ]]; do
    first=${rest%% *}
    case $first in
      *=\"*[!\"]) rest=${rest#*\"*\" }; [[ ${rest%% *} != "$first" ]] || return 1; continue ;;
      *=\'*[!\']) rest=${rest#*\'*\' }; [[ ${rest%% *} != "$first" ]] || return 1; continue ;;
      *=*|[0-9-]*) rest=${rest#* }; continue ;;
      */*) rest="${first##*/} ${rest#* }" ;;
    esac
    # Most commands end here, as the shell is slow to go through all the patterns.
    case @PROGRAMS@ in *" ${rest%% *} "*) ;; *) return 1 ;; esac
    case $rest in
      @LOOKUPS@) return 1 ;;
      @WRAPPERS@)
        rest=${rest#* }
        case $rest in run\ *|exec\ *) rest=${rest#* } ;; esac ;;
      *) __buddy_note_known "$rest"; return $? ;;
    esac
  done
  return 1
}

# Given the statuses of a pipeline up to the test or the commit, or 130 where those are not known.
__buddy_finish() {
  builtin local 'code=0' 'news=' each
  for each in "$@"; do
    # 141 is from a pipe whose reader had enough.
    case $each in 0|141) ;; *) code=$each ;; esac
  done
  if [[ $code = 0 && -n $__buddy_commit ]]; then news=commit
  elif [[ -n $__buddy_check ]]; then
    case $code in 0) news=pass ;; 127|129|130|131|143|145|146|147|148|149|150) news=done ;; *) news=fail ;; esac
  elif [[ -n $__buddy_started && -z $__buddy_session$__buddy_commit ]] &&
    ((code < 128 && SECONDS - __buddy_started >= 10)); then news=done
  fi
  if [[ -n $news ]] && __buddy_tell "$news"; then __buddy_news=$news; fi
  __buddy_check='' __buddy_commit='' __buddy_session='' __buddy_started='' __buddy_job=$((__buddy_job + 1))
}

# Given the time in seconds. If the file is old, it is asked for anew, but only once a minute in case that fails.
__buddy_read() {
  builtin local 'holds=' 'line=' 'outcome=' 'text=' each
  if [[ -r $__buddy_file ]]; then
    {
      IFS= builtin read -r holds
      IFS= builtin read -r line
      if [[ -n $__buddy_news ]]; then
        for each in pass fail commit done heard; do
          IFS= builtin read -r text
          if [[ $each = "$__buddy_news" ]]; then outcome=$text; fi
        done
      fi
    } <"$__buddy_file"
  fi
  case $holds in ''|*[!0-9]*) holds=0 ;; esac
  case $text in ''|*[!0-9]*) text=0 ;; esac
  # This shell's news stands until the file has caught up with it, or for a minute in case it never does.
  if [[ -n $__buddy_news && -n $__buddy_told ]] &&
    ((text >= __buddy_told || $1 - __buddy_told / 1000 >= 60 || $1 + 1 < __buddy_told / 1000)); then __buddy_news=''; fi
  BUDDY_PROMPT=$line
  if [[ -n $__buddy_news ]]; then BUDDY_PROMPT=$outcome; fi
  if [[ -n $__buddy_news ]] || (($1 < holds && $1 >= holds - 600)); then
    __buddy_asked=0 __buddy_gone=''
  elif (($1 - __buddy_asked >= 60 || $1 < __buddy_asked)); then
    __buddy_asked=$1 __buddy_gone=''
    __buddy_run prompt || __buddy_gone=1
  fi
  if [[ -n $__buddy_gone ]]; then BUDDY_PROMPT=''; fi
  if [[ -z $__buddy_told ]]; then __buddy_news=''; fi
}
