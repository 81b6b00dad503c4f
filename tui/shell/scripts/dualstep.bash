# Tab completion for dualstep in bash. To use it, put this line in ~/.bashrc:
#   eval "$(dualstep --completion bash)"

_dualstep() {
	local program=${1/#\~\//$HOME/} typed=$2 flag= kind word meaning
	# Bash splits --flag=value at the =, unless the user has taken = out of COMP_WORDBREAKS.
	if [[ $typed == --*=* ]]; then
		flag=${typed%%=*}=
		typed=${typed#*=}
	fi

	COMPREPLY=()
	{
		read -r kind
		while IFS=$'\t' read -r word meaning; do
			COMPREPLY+=("$flag$word")
		done
	} < <("$program" --complete "${COMP_LINE:0:COMP_POINT}" 2>/dev/null)

	# Bash 3, which macOS has, lacks compopt.
	if [[ $kind == files ]]; then
		while IFS= read -r word; do
			COMPREPLY+=("$flag$word")
		done < <(compgen -f -- "$typed")
	else
		compopt +o filenames 2>/dev/null
		if [[ ${COMPREPLY[0]-} == *: ]]; then
			compopt -o nospace 2>/dev/null
		fi
	fi
	return 0
}

complete -o filenames -F _dualstep dualstep
