package words

// TryAgain follows a first wrong answer.
func TryAgain(mayBeRounded bool) string {
	if mayBeRounded {
		return "Try once more. If you round, keep two decimals."
	}
	return "Try once more."
}
