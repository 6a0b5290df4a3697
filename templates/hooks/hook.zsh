zmodload -F zsh/datetime p:EPOCHSECONDS
__buddy_unsure='' __buddy_piped=0

# Its third argument is the whole line, with aliases expanded.
__buddy_preexec() {
  emulate -L zsh
  local word simple='' noted=''
  __buddy_started=$SECONDS __buddy_unsure='' __buddy_piped=0
  for word in ${(z)3} ''; do
    case $word in
      ''|';'|'&&'|'||'|'|'|'|&'|'&'|'&!'|'&|'|'('|')'|'{'|'}'|do|then|else)
        if [[ -n $simple ]]; then
          if __buddy_note "$simple"; then noted=last __buddy_unsure='' __buddy_piped=0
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
} 2>/dev/null

__buddy_precmd() {
  local -a codes=("${pipestatus[@]}")
  local percent=${options[promptpercent]} bang=${options[promptbang]}
  emulate -L zsh
  if [[ -n $__buddy_unsure ]]; then codes=(130); fi
  # Those that its output is piped to do not count.
  __buddy_finish "${(@)codes[1,$#codes > __buddy_piped ? $#codes - __buddy_piped : 1]}"
  __buddy_unsure='' __buddy_piped=0
  __buddy_read "$EPOCHSECONDS"
  # A prompt gives these a meaning, even in the value of a variable.
  if [[ $percent = on ]]; then BUDDY_PROMPT=${BUDDY_PROMPT//'%'/%%}; fi
  if [[ $bang = on ]]; then BUDDY_PROMPT=${BUDDY_PROMPT//'!'/'!!'}; fi
} 2>/dev/null

autoload -Uz add-zsh-hook
add-zsh-hook preexec __buddy_preexec
add-zsh-hook precmd __buddy_precmd
__buddy_precmd
