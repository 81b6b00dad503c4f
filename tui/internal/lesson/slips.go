package lesson

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"dualstep/scenarios/num"
)

// braces matches a {{formula}}, a script such as _{j+1}, or any other pair of braces. Only the last has a group.
var braces = regexp.MustCompile(`(?s)\{\{.*?\}\}|[_^]\{[^{}]*\}|\{([^{}]+)\}`)

// noteSingleBraces tells the author of each formula in a text that has one pair of braces, and so is printed as it stands.
// Braces round anything else, as in the set {1, 2}, are no slip.
func (r *resolver) noteSingleBraces(key, source string) {
	for _, at := range braces.FindAllStringSubmatchIndex(source, -1) {
		if at[2] < 0 {
			continue
		}
		formula := source[at[2]:at[3]]
		_, readsState, err := r.frame.EvaluateContext(r.ctx, formula)
		if err != nil || !readsState {
			continue
		}
		slip := fmt.Errorf("%s has single braces, so it is printed as it is; for its value, write %s", num.Quote("{"+formula+"}"), num.Quote("{{"+formula+"}}"))
		notice := r.written.At(key, strings.Count(source[:at[0]], "\n"), slip).Error()
		if !slices.Contains(r.notices, notice) {
			r.notices = append(r.notices, notice)
		}
	}
}
