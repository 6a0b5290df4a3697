# `buddy init` wraps this in `emulate zsh -c`, so it is read and run with zsh's own options, whatever the user's are.

@COMMON@

builtin zmodload -F zsh/datetime p:EPOCHSECONDS p:EPOCHREALTIME
__buddy_unsure='' __buddy_piped=0

# Given the whole line, with aliases expanded.
__buddy_begin_line() {
  builtin local word simple='' noted=''
  __buddy_started=$SECONDS __buddy_unsure='' __buddy_piped=0
  for word in ${(z)1} ''; do
    case $word in
      ''|';'|'&&'|'||'|'|'|'|&'|'&'|'&!'|'&|'|'('|')'|'{'|'}'|do|then|else)
        if [[ -n $simple ]]; then
          if __buddy_note "${simple% }"; then noted=last __buddy_unsure='' __buddy_piped=0
          elif [[ $noted = before && $simple != (done|fi)\  ]]; then __buddy_unsure=1; fi
        fi
        # After these, the line's status is that of something else.
        if [[ -n $noted && $word = (';'|'||') ]]; then noted=before; fi
        if [[ $noted = last && $word = '&&' ]]; then noted=first __buddy_piped=0; fi
        if [[ $noted = last && $word = '|'(|'&') ]]; then __buddy_piped=$((__buddy_piped + 1)); fi
        if [[ -n $noted && $word = '&'(|'!'|'|') ]]; then __buddy_unsure=1; fi
        simple='' ;;
      *) simple+="$word " ;;
    esac
  done
}

# Given the statuses of the last pipeline.
__buddy_end_line() {
  if [[ -n $__buddy_unsure ]]; then builtin set -- 130; fi
  # Those that its output is piped to do not count.
  __buddy_finish "${@[1,$# > __buddy_piped ? $# - __buddy_piped : 1]}"
  __buddy_unsure='' __buddy_piped=0
  __buddy_read "$EPOCHSECONDS"
  # A prompt gives these a meaning, even in the value of a variable.
  if [[ -o prompt_percent ]]; then BUDDY_PROMPT=${BUDDY_PROMPT//'%'/%%}; fi
  if [[ -o prompt_bang ]]; then BUDDY_PROMPT=${BUDDY_PROMPT//'!'/'!!'}; fi
}

# `||` keeps a ZERR trap out of all that these call. zsh turns xtrace on again when a function returns.
__buddy_preexec() {
  { builtin unsetopt xtrace; __buddy_begin_line "$3" || ((1)) } 2>/dev/null
}

__buddy_precmd() {
  { builtin set +x -- "${pipestatus[@]}"; __buddy_end_line "$@" || ((1)) } 2>/dev/null
}

builtin typeset -ga preexec_functions precmd_functions
preexec_functions=(${preexec_functions:#__buddy_preexec} __buddy_preexec)
precmd_functions=(${precmd_functions:#__buddy_precmd} __buddy_precmd)
__buddy_precmd
