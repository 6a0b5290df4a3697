# Only the kind of a command is kept, never its text. This follows common.sh and hook.zsh.
# `builtin` stands before those that the user may have functions for.

set -g __buddy_file @FILE@
set -g __buddy_kinds
set -g __buddy_piped 0
set -g __buddy_asked 0
set -g __buddy_holds none
set -g __buddy_news
set -g __buddy_told
set -q __buddy_job; or set -g __buddy_job 0

# sh keeps it out of the list of jobs. A switch of Node's version may have taken it off the PATH.
function __buddy_run
    set -l buddy buddy
    if not command -q buddy
        test -x @NODE@ -a -f @BUDDY@; or return 1
        set buddy @NODE@ @BUDDY@
    end
    set -lx BUDDY_JOB $fish_pid.$__buddy_job
    set -lx BUDDY_TIME "$__buddy_told"
    /bin/sh -c '"$@" </dev/null >/dev/null 2>&1 &' sh $buddy $argv
end

# News goes with its time in milliseconds, if `date` knows those.
function __buddy_tell
    set -g __buddy_told (/bin/sh -c 'date +%s%3N 2>/dev/null' | string match -r '^\d{13}$')
    __buddy_run react $argv
end

function __buddy_is_query
    set -l words (string replace ' ' ': ' -- $argv[1] | string replace -r ' 2?>.*' ' ')
    switch $words
        case @COMMITTERS@
            set words (string replace -ra -- ' (-a?m|--message) -' ' _' $words)
    end
    string match -qr -- @QUERIES@ $words; or string replace -r -- ' -- .*' ' ' $words | string match -qr -- @OWN_QUERIES@
end

function __buddy_kind
    set -l rest "$argv[1] "
    while true
        set rest (string replace -r -- '^\s*((and|or|begin|if|while)\s+|(\S+=|[\d-])\S*\s+)*(\S*/)?' '' $rest | string replace -ra '\s+' ' ')
        switch "$rest"
            case @LOOKUPS@
                return
            case @WRAPPERS@
                set rest (string replace -r -- '^\S+ ((run|exec) )?' '' $rest)
                continue
            case @CHECKS@
                __buddy_is_query $rest; or builtin echo check
            case @COMMITS@
                __buddy_is_query $rest; or builtin echo commit
            case @SESSIONS@
                builtin echo session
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
    set -l line (string join ';' -- (string replace -a -- \\\n ' ' $argv[1] | string split \n))
    # A flag in quotes is still a flag. Any other quoted text is one word.
    set line (string replace -ra -- '(["\'])(-[\w-]+)\1|\\\\["\' ]|"(?:\\\\.|[^"\\\\])*"|\'[^\']*\'' '_$2' "$line" | string replace -a -- ' _-' ' -' | string replace -ra '\d*>&\d|&>' '>')
    for part in (string match -ra -- '&&|\|\||&\||[;|&]|[^;|&]+' "$line" | string trim)
        set -l kind (__buddy_kind $part)
        set -a __buddy_kinds $kind
        if builtin contains -- "$kind" check commit
            set noted last
            set -g __buddy_piped 0
            set __buddy_kinds (string match -v unsure $__buddy_kinds)
        else if test "$noted" = last; and builtin contains -- "$part" '|' '&|'
            set -g __buddy_piped (builtin math $__buddy_piped + 1)
        else if test "$noted" = last -a "$part" = '&&'
            set noted first
            set -g __buddy_piped 0
        else if test -z "$noted"; or builtin contains -- "$part" '' end '&&' '|' '&|'
            continue
        else if builtin contains -- "$part" ';' '||'
            set noted before
        else if test "$part" = '&'; or begin; test $noted = before; and not string match -q -- 'and *' $part; end
            # The line's status is that of something else.
            set -a __buddy_kinds unsure
        end
    end
    if builtin contains check $__buddy_kinds
        set -g __buddy_news
        __buddy_tell busy
    end
end

function __buddy_postexec --on-event fish_postexec
    set -l codes $pipestatus
    test "$__buddy_kinds" = started -a "0$CMD_DURATION" -lt 10000; and return 0
    # Those that its output is piped to do not count.
    test (builtin count $codes) -gt $__buddy_piped; and set codes $codes[1..(builtin math -1 - $__buddy_piped)]
    set -l code (string match -rv '^(0|141)$' $codes; builtin echo 0)[1]
    set -l news
    builtin contains unsure $__buddy_kinds; and set code 130
    if test $code = 0; and builtin contains commit $__buddy_kinds
        set news commit
    else if builtin contains check $__buddy_kinds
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
    set -q news[1]; and __buddy_tell $news; and set -g __buddy_news $news
    set -g __buddy_kinds
    set -g __buddy_job (builtin math $__buddy_job + 1)
end

# Its only clock is the age of a file, which came with 3.5.
function __buddy_now
    builtin math (builtin path mtime /) + (builtin path mtime --relative /)
end

function __buddy_prompt --on-event fish_prompt
    set -l holds 0
    set -l line ''
    set -l pass; set -l fail; set -l commit; set -l done; set -l heard
    test -r $__buddy_file; and read --line holds line pass fail commit done heard <$__buddy_file
    if set -q __buddy_news[1]
        set -g BUDDY_PROMPT "$$__buddy_news"
        if not set -q __buddy_told[1]; or not builtin -q path
            set -g __buddy_news
            return 0
        end
        # This shell's news stands until the file has caught up with it, or for a minute in case it never does.
        string match -qr '^\d+$' -- "$heard"; or set heard 0
        test $heard -lt $__buddy_told -a (builtin math -s0 "abs($__buddy_told / 1000 - "(__buddy_now)")") -lt 60; and return 0
        set -g __buddy_news
    end
    set -g BUDDY_PROMPT "$line"
    # Without a clock, only events renew the line.
    builtin -q path; or return 0
    if test "$holds" != "$__buddy_holds"
        set -g __buddy_holds "$holds"
        set -g __buddy_life 0
        string match -qr '^[1-9]\d*$' -- "$holds"; and set -g __buddy_life (builtin math $holds - (builtin path mtime $__buddy_file; or builtin echo $holds))
    end
    set -l age (builtin path mtime --relative $__buddy_file) -1
    if test $age[1] -ge 0 -a $age[1] -lt $__buddy_life
        set -g __buddy_asked 0
        return 0
    end
    set -l now (__buddy_now)
    if test $now -ge (builtin math $__buddy_asked + 60) -o $now -lt $__buddy_asked
        set -g __buddy_asked $now
        set -g __buddy_gone (__buddy_run prompt; or builtin echo 1)
    end
    test -z "$__buddy_gone"; or set -g BUDDY_PROMPT ''
end

__buddy_prompt
