# Completion for clockwise and clockwise-cli. The commands, the options and the values that are
# listed as a|b are read from --help, so they are always those of the installed program.

# Prints each candidate with its description, and fails if there is none.
function __clockwise_candidates
    set -l words (commandline -opc)
    set -l word (commandline -ct)
    set -l help (LANGUAGE=C $words[1] --help 2>/dev/null)
    set -l commands (string replace -rf '^  ([a-z]+)  +' '$1\t' -- $help)

    for each in $words[2..]
        if contains -- $each (string split -f 1 \t -- $commands)
            set help (LANGUAGE=C $words[1] $each --help 2>/dev/null)
            set commands
            break
        end
    end

    set -l option $words[-1]
    set -l prefix ''
    if string match -qr -- '^--.*=' $word
        set option (string split -f 1 = -- $word)
        set prefix $option=
    end
    set -l name (string escape --style=regex -- $option)
    if set -l value (string replace -rf -- "^  (?:-., )?$name(?:, [a-z-]+)?=(\S+).*" '$1' $help)
        set -l choices (string split '|' -- $value); and printf '%s\n' $prefix$choices
    else if string match -q -- '-*' $word
        string replace -rf '^  (?:-., )?(--[a-z-]+)\S* +' '$1\t' -- $help
    else
        set -q commands[1]; and printf '%s\n' $commands
    end
end

# Where there is no candidate, fish offers files.
for program in clockwise clockwise-cli
    complete -c $program -e
    complete -c $program -f -n '__clockwise_candidates >/dev/null' -a '(__clockwise_candidates)'
end
