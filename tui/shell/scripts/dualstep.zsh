#compdef dualstep
# Tab completion for dualstep in zsh. To use it, put this line in ~/.zshrc, after compinit:
#   eval "$(dualstep --completion zsh)"

_dualstep() {
	local program=${${(Q)words[1]}/#\~\//$HOME/} line word meaning result=1
	local -a answer finished unfinished
	answer=("${(@f)$("$program" --complete "${words[1,CURRENT-1]} $QIPREFIX$PREFIX" 2>/dev/null)}")

	for line in "${(@)answer[2,-1]}"; do
		word=${line%%$'\t'*}
		meaning=${line#*$'\t'}
		if [[ $word == *: ]]; then
			unfinished+=("${word%:}\\:${meaning:+:$meaning}")
		else
			finished+=("$word${meaning:+:$meaning}")
		fi
	done

	compset -P 1 '--*='
	_describe dualstep finished -- unfinished -S '' && result=0
	if [[ $answer[1] == files ]]; then
		_files && result=0
	fi
	return result
}

# As the file _dualstep in a folder of $fpath, this script is itself called to complete.
if [[ $funcstack[1] == _dualstep ]]; then
	_dualstep "$@"
else
	compdef _dualstep dualstep
fi
