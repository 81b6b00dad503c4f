package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// listedLines is how many lines a notice names.
const listedLines = 5

// lineList gathers the lines that one notice is about.
type lineList struct {
	first []int
	count int
}

func (l *lineList) add(line int) {
	l.count++
	if len(l.first) < listedLines {
		l.first = append(slices.Clip(l.first), line)
	}
}

// tell says what became of the lines, if there are any.
func (l lineList) tell(say func(string), fate string) {
	var numbers []string
	for _, line := range l.first {
		numbers = append(numbers, strconv.Itoa(line))
	}
	list := strings.Join(numbers, ", ")
	switch {
	case l.count == 1:
		say("line " + list + " was " + fate)
	case l.count > len(numbers):
		say(fmt.Sprintf("lines %s and %d more were each %s", list, l.count-len(numbers), fate))
	case l.count > 1:
		say("lines " + list + " were each " + fate)
	}
}
