# Only the kind of a command is kept, never its text. This follows common.sh and hook.zsh.

set -g __buddy_file @FILE@
set -g __buddy_kinds
set -g __buddy_piped 0
set -g __buddy_asked 0
set -g __buddy_holds none
set -q __buddy_job; or set -g __buddy_job 0

# sh keeps it out of the list of jobs. A switch of Node's version may have taken it off the PATH.
function __buddy_run
    set -l buddy buddy
    if not command -q buddy
        test -x @NODE@ -a -f @BUDDY@; or return 1
        set buddy @NODE@ @BUDDY@
    end
    set -lx BUDDY_JOB $fish_pid.$__buddy_job
    /bin/sh -c '"$@" </dev/null >/dev/null 2>&1 &' sh $buddy $argv
end

function __buddy_kind
    set -l rest "$argv[1] "
    while true
        set rest (string replace -r -- '^\s*((and|or|begin|if|while)\s+|(\S+=|[\d-])\S*\s+)*(\S*/)?' '' $rest | string replace -ra '\s+' ' ')
        switch "$rest"
            case @WRAPPERS@
                set rest (string replace -r -- '^\S+ ((run|exec) )?' '' $rest)
                continue
            case @CHECKS@
                echo check
            case @COMMITS@
                echo commit
            case @SESSIONS@
                echo session
        end
        return
    end
end

function __buddy_preexec --on-event fish_preexec
    set -g __buddy_kinds started
    set -g __buddy_piped 0
    # Most lines have none of the words, and fish is slow to take one apart.
    string match -qr -- @PROGRAMS@ $argv[1]; or return 0
    set -l noted ''
    set -l line (string join ';' -- (string replace -a -- \\\n ' ' $argv[1] | string split \n) | string replace -ra '"[^"]*"|\'[^\']*\'|\d*>&\d|&>' _)
    for part in (string match -ra -- '&&|\|\||&\||[;|&]|[^;|&]+' "$line" | string trim)
        set -l kind (__buddy_kind $part)
        set -a __buddy_kinds $kind
        if contains -- "$kind" check commit
            set noted last
            set -g __buddy_piped 0
            set __buddy_kinds (string match -v unsure $__buddy_kinds)
        else if test "$noted" = last; and contains -- "$part" '|' '&|'
            set -g __buddy_piped (math $__buddy_piped + 1)
        else if test "$noted" = last -a "$part" = '&&'
            set noted first
            set -g __buddy_piped 0
        else if test -z "$noted"; or contains -- "$part" '' end '&&' '|' '&|'
            continue
        else if contains -- "$part" ';' '||'
            set noted before
        else if test "$part" = '&'; or begin; test $noted = before; and not string match -q -- 'and *' $part; end
            # The line's status is that of something else.
            set -a __buddy_kinds unsure
        end
    end
    if contains check $__buddy_kinds
        __buddy_run react busy
    end
end

function __buddy_postexec --on-event fish_postexec
    set -l codes $pipestatus
    test "$__buddy_kinds" = started -a "0$CMD_DURATION" -lt 10000; and return 0
    # Those that its output is piped to do not count.
    test (count $codes) -gt $__buddy_piped; and set codes $codes[1..(math -1 - $__buddy_piped)]
    set -l code (string match -rv '^(0|141)$' $codes; echo 0)[1]
    set -l news
    contains unsure $__buddy_kinds; and set code 130
    if test $code = 0; and contains commit $__buddy_kinds
        set news commit
    else if contains check $__buddy_kinds
        switch $code
            case 0
                set news pass
            case 127 129 130 131 143 145 146 147 148 149 150
                set news done
            case '*'
                set news fail
        end
    else if test "$__buddy_kinds" = started -a $code -lt 128
        set news done
    end
    set -q news[1]; and __buddy_run react $news; and set -g __buddy_news $news
    set -g __buddy_kinds
    set -g __buddy_job (math $__buddy_job + 1)
end

function __buddy_prompt --on-event fish_prompt
    set -l holds 0
    set -l line ''
    set -l pass; set -l fail; set -l commit; set -l done
    test -r $__buddy_file; and read --line holds line pass fail commit done <$__buddy_file
    if set -q __buddy_news[1]
        set -g BUDDY_PROMPT "$$__buddy_news"
        set -g __buddy_news
        return 0
    end
    set -g BUDDY_PROMPT "$line"
    # Its only clock is the age of a file, which came with 3.5. Before that, only events renew the line.
    builtin -q path; or return 0
    if test "$holds" != "$__buddy_holds"
        set -g __buddy_holds "$holds"
        set -g __buddy_life 0
        string match -qr '^[1-9]\d*$' -- "$holds"; and set -g __buddy_life (math $holds - (path mtime $__buddy_file; or echo $holds))
    end
    set -l age (path mtime --relative $__buddy_file) -1
    if test $age[1] -ge 0 -a $age[1] -lt $__buddy_life
        set -g __buddy_asked 0
        return 0
    end
    set -l now (math (path mtime /) + (path mtime --relative /))
    if test $now -ge (math $__buddy_asked + 60) -o $now -lt $__buddy_asked
        set -g __buddy_asked $now
        set -g __buddy_gone (__buddy_run prompt; or echo 1)
    end
    test -z "$__buddy_gone"; or set -g BUDDY_PROMPT ''
end

__buddy_prompt
