#compdef clockwise clockwise-cli
# The commands, the options and the values that are listed as a|b are read from --help, so they are
# always those of the installed program.

local program=${~words[1]} command word line
local -a help subcommands specifications match mbegin mend
local MATCH MBEGIN MEND

help=(${(f)"$(LANGUAGE=C $program --help 2>/dev/null)"})
for line in $help; do
    [[ $line =~ '^  ([a-z]+)  +(.*)' ]] && subcommands+=("$match[1]:$match[2]")
done
for word in ${words[2,CURRENT-1]}; do
    if [[ -n ${(M)subcommands:#${word}:*} ]]; then
        command=$word
        help=(${(f)"$(LANGUAGE=C $program $command --help 2>/dev/null)"})
        break
    fi
done

for line in $help; do
    [[ $line =~ '^  ((-.), )?(--[a-z-]+)(=([^ ]+))? +(.*)' ]] || continue
    local short=$match[2] long=$match[3] value=$match[5] summary=${match[6]//[\[\]]/} action=
    case $value in
    *\|*) action=":value:(${value//|/ })" ;;
    FILE) action=':file:_files' ;;
    ?*) action=":$value: " ;;
    esac
    specifications+=("$long${value:+=}[$summary]$action" ${short:+"${short}[$summary]$action"})
done

if (( $#subcommands )) && [[ -z $command ]]; then
    _arguments $specifications '1:command:{_describe command subcommands}'
else
    _arguments $specifications '*:file:_files'
fi
