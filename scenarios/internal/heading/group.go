package heading

import (
	"slices"
	"strings"
)

// The most words in a header, and in one heading, that Group tries.
const mostWords, longestHeading = 40, 4

// Group joins the words of a header into so many headings, so that the most words are understood.
// If two such groupings put a column in different places, it returns both. If there is none, it returns nil.
func Group(all []string, count int) (best, rival []string) {
	if len(all) == count {
		return all, nil
	}
	if len(all) < count || len(all) > mostWords {
		return nil, nil
	}
	g := grouper{words: all, solved: map[[2]int]grouping{}}
	found := g.from(0, count)
	return found.best, found.rival
}

// grouping is the best way to join the rest of the words.
type grouping struct {
	possible    bool
	understood  int
	best, rival []string
}

type grouper struct {
	words  []string
	solved map[[2]int]grouping
}

func (g grouper) from(start, count int) (found grouping) {
	if start == len(g.words) || count == 0 {
		return grouping{possible: start == len(g.words) && count == 0}
	}
	if known, ok := g.solved[[2]int{start, count}]; ok {
		return known
	}
	for n := 1; n <= longestHeading && start+n <= len(g.words); n++ {
		rest := g.from(start+n, count-1)
		if !rest.possible {
			continue
		}
		first := strings.Join(g.words[start:start+n], " ")
		try := grouping{true, rest.understood, slices.Concat([]string{first}, rest.best), nil}
		if rest.rival != nil {
			try.rival = slices.Concat([]string{first}, rest.rival)
		}
		if Of(first).Column != Unknown {
			try.understood += n
		}
		switch {
		case !found.possible || try.understood > found.understood:
			found = try
		case try.understood == found.understood && !sameUse(try.best, found.best):
			found.rival = try.best
		}
	}
	g.solved[[2]int{start, count}] = found
	return found
}

// sameUse reports whether two headers give the same numbers.
func sameUse(a, b []string) bool {
	return slices.EqualFunc(a, b, func(x, y string) bool {
		first, second := Of(x).Column, Of(y).Column
		return first == second || !first.Numeric() && !second.Numeric()
	})
}

// RunTogether reports a cell that is no heading itself, but holds two.
func RunTogether(cell string) bool {
	if Of(cell).Column != Unknown {
		return false
	}
	var seen []Column
	for _, word := range strings.Fields(cell) {
		if column := Word(word); column != Unknown && !slices.Contains(seen, column) {
			seen = append(seen, column)
		}
	}
	return len(seen) > 1
}
