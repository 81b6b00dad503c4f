package lesson

import "testing"

func TestAChoiceIsNamedByItsNumberOrByTheNumbersInIt(t *testing.T) {
	q := Question{Choices: []Text{plain("job 1, job 2, job 3"), plain("job 2, job 3, job 1")}}
	for answer, want := range map[string]int{"=2": 2, "= 1": 1, "2, 3, 1": 2, "1 2 3": 1, "3, 2, 1": 0, "3": 0, "=": 0} {
		if got := q.Choice(answer); got != want {
			t.Errorf("%q names choice %d, want %d", answer, got, want)
		}
	}
}
