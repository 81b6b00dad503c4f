package export

import (
	"context"
	"strings"

	"dualstep/model"
	"dualstep/model/certify"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/words"
)

// block is a paragraph over a table, on a slide that shows text in place of a figure.
type block struct {
	Text string
	Rows []blockRow
}

type blockRow struct {
	Cells []string
	Class string // of the deck's style sheet
}

// sheets holds the views of the app that are text.
var sheets = map[string]func(context.Context, figure.View) []block{"program": programSheet, "theorem": theoremSheet, "certify": certifySheet}

func faultClass(v figure.View, faulty bool) string {
	switch {
	case !faulty:
		return ""
	case v.AtEnd():
		return "bad"
	}
	return "open"
}

func programSheet(_ context.Context, v figure.View) []block {
	program := v.Profile().Program
	both := block{Rows: []blockRow{{[]string{"primal", "dual"}, "head"}}}
	for i := range program.Primal {
		both.Rows = append(both.Rows, blockRow{Cells: []string{program.Primal[i].Text, program.Dual[i].Text}})
	}
	t, p := v.After.Now, v.Plan()
	first := max(0, p.N-slideRows)
	jobs := v.SlacknessAt(v.Checked, t, first, p.N)
	slackness := block{"Slackness " + jobs.Title + ":", []blockRow{{[]string{"job", "x(t)", program.Constraint, "slack"}, "head"}}}
	for i, row := range jobs.Rows {
		slackness.Rows = append(slackness.Rows, blockRow{[]string{v.Name(first + i), row.Rate, row.Constraint, row.Slack, row.Remark}, faultClass(v, row.Broken)})
	}
	return []block{both, {Text: program.Prices}, slackness}
}

// solvedForSlides is the most jobs whose optimum each slide can afford.
const solvedForSlides = 12

func theoremSheet(ctx context.Context, v figure.View) []block {
	var best *model.Optimum
	if v.Arrival <= solvedForSlides && v.Step > 1 {
		best, _ = v.OptimumContext(ctx, v.Arrival) // packing has none
	}
	chain := block{Text: v.Statement(v.Checked)}
	for i, l := range v.Theorem(v.Checked, best) {
		if i > 0 {
			chain.Rows = append(chain.Rows, reasonRow(v, l.Sign, l))
		}
		chain.Rows = append(chain.Rows, blockRow{[]string{l.Value, l.Term}, "term"})
	}
	if l, ok := v.Optimality(v.Checked); ok {
		chain.Rows = append(chain.Rows, reasonRow(v, "", l))
	}
	var lemmas block
	for _, l := range v.Lemmas() {
		sign := "✓"
		if l.Failed {
			sign = "✗"
		}
		lemmas.Rows = append(lemmas.Rows, blockRow{[]string{sign, v.Lemma(l)}, faultClass(v, l.Failed)})
	}
	return []block{chain, lemmas}
}

// reasonRow says why a link holds, and names the checks that it rests on.
func reasonRow(v figure.View, sign string, l words.Link) blockRow {
	var names []string
	for _, verdict := range l.RestsOn {
		names = append(names, verdict.Name)
	}
	return blockRow{[]string{sign, l.Reason, strings.Join(names, " ")}, faultClass(v, l.Standing != words.Holds)}
}

func certifySheet(ctx context.Context, v figure.View) []block {
	a, err := certify.Decide(ctx, certify.Question{Plan: v.Plan(), Claim: v.Method.Claim})
	if err != nil {
		return []block{{Text: err.Error()}}
	}
	answer := block{Text: words.Existence(a)}
	if !a.Exists() {
		reasons, sum := v.Refutation(a)
		for _, r := range reasons {
			answer.Rows = append(answer.Rows, blockRow{Cells: []string{r.Step, r.Why}})
		}
		return []block{answer, {Text: sum}}
	}
	answer.Rows = []blockRow{{[]string{"job", "least", "greatest"}, "head"}}
	for j := max(0, len(a.Least)-slideRows); j < len(a.Least); j++ {
		least, greatest := v.Range(a, j)
		stray := v.Stray(a, j)
		answer.Rows = append(answer.Rows, blockRow{[]string{v.Name(j), least, greatest, stray}, faultClass(v, stray != "")})
	}
	return []block{answer}
}
