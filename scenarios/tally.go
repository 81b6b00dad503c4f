package scenarios

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// listedLines is how many lines a notice names.
const listedLines = 5

// tally gathers the lines that one notice is about.
type tally struct {
	first []int
	count int
}

func (t *tally) add(line int) {
	t.count++
	if len(t.first) < listedLines {
		t.first = append(slices.Clip(t.first), line)
	}
}

// tell says what became of the lines, if there are any.
func (t tally) tell(say func(string), fate string) {
	var numbers []string
	for _, line := range t.first {
		numbers = append(numbers, strconv.Itoa(line))
	}
	list := strings.Join(numbers, ", ")
	switch {
	case t.count == 1:
		say("line " + list + " was " + fate)
	case t.count > len(numbers):
		say(fmt.Sprintf("lines %s and %d more were each %s", list, t.count-len(numbers), fate))
	case t.count > 1:
		say("lines " + list + " were each " + fate)
	}
}
