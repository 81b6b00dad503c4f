# Tab completion for dualstep in fish. To use it, put this line in ~/.config/fish/config.fish:
#   dualstep --completion fish | source

function __dualstep_answer
    set -l before (commandline -opc)
    set -l typed (commandline -ct)
    set -l program (string replace -r '^~/' "$HOME/" -- $before[1])
    set -l line (string escape -- $before) "$typed"
    command -q $program; and $program --complete "$line" 2>/dev/null
end

function __dualstep_words
    set -l flag (commandline -ct | string match -r -- '^--[^=]*=')
    set -l answer (__dualstep_answer)
    for word in $answer[2..]
        echo "$flag$word"
    end
end

function __dualstep_takes_files
    set -l answer (__dualstep_answer)
    test "$answer[1]" = files
end

complete -c dualstep -e
complete -c dualstep --no-files -a '(__dualstep_words)'
complete -c dualstep -n __dualstep_takes_files --force-files
