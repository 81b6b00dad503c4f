package sheet

import (
	"fmt"
	"math"

	"dualstep/model/check"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
)

// Chain has the theorem as a chain, from the cost to β times the slower optimum, whose value is blank while it is not known.
// A row with a value and its term alternates with one that has a sign and its reason. The step must have been checked.
func Chain(s scene.Scene) Table {
	v, best := s.Voice(), s.Solved()
	if s.Step <= 1 {
		best = nil // it has z, and the plan has not
	}
	values, broken := s.Proof(s.Checked(), best)
	lit := s.Picture.Link // link n joins the values n − 1 and n
	t := Table{Kind: KindChain}
	addValue := func(n int, term string) {
		row := Row{Cells: []string{v.Num(values[n]), term}, Maths: true, Emphasis: pageEmphasis(n == lit || n == lit-1, lit > 0)}
		if math.IsNaN(values[n]) {
			row.Cells[0] = ""
		}
		t.Rows = append(t.Rows, row)
	}
	addValue(0, "the integral cost")
	for i, link := range s.Profile().Program.Chain {
		row := judged(s, broken[i], link.RestsOn...)
		row.Cells = []string{sign(link.Equal, broken[i]), link.Reason}
		row.Emphasis = pageEmphasis(i+1 == lit, lit > 0)
		t.Rows = append(t.Rows, row)
		addValue(i+1, link.Term)
		if broken[i] {
			t.Rows[2*i].Cells[0], t.Rows[2*i+2].Cells[0] = v.Apart(values[i], values[i+1])
		}
	}
	return t
}

// sign writes how the two sides of a link stand to each other.
func sign(equation, broken bool) string {
	switch {
	case equation && broken:
		return "≠"
	case equation:
		return "="
	case broken:
		return ">"
	}
	return "≤"
}

// judged starts the row of a link. If its numbers hold but a check that it rests on does not, it is Open and yet not Failed.
func judged(s scene.Scene, broken bool, restsOn ...check.ID) Row {
	row := Row{Maths: true}
	for _, id := range restsOn {
		verdict := s.Checked().Verdict(id)
		if verdict == nil {
			continue
		}
		if verdict.Failed || verdict.Undecided {
			row.Tone = figure.Open
		}
		if s.Picture.Shows("checks") {
			row.RestsOn = append(row.RestsOn, s.Seen(1).MarkOf(*verdict))
		}
	}
	row.failIf(s, broken)
	return row
}

// Optimality has one row, the other half of a theorem that rests on P1–P3. It has none for another theorem, or on a page.
func Optimality(s scene.Scene) Table {
	v, r := s.Voice(), s.Checked()
	gap := r.Verdict(check.Gap)
	if gap == nil || !s.Picture.Shows(figure.Notes) {
		return Table{}
	}
	relation := sign(!s.Profile().Resources, gap.Failed)
	primal, dual := v.Pair(r.Totals)
	row := judged(s, gap.Failed, check.P1, check.P2, check.P3)
	row.Cells = []string{fmt.Sprintf("Fractional cost %s %s dual %s ≤ any schedule's cost", primal, relation, dual)}
	if r.Alpha > 1 {
		row.Cells[0] = fmt.Sprintf("Fractional %s %s dual %s, for a machine %s× slower", primal, relation, dual, v.Num(r.Alpha))
	}
	return Table{Rows: []Row{row}}
}

// Lemmas has the lemmas behind P2. A page has them only if it asks for them.
func Lemmas(s scene.Scene) Table {
	t := Table{Kind: KindLemmas}
	if !s.Picture.Shows("lemmas") {
		return t
	}
	for _, l := range s.Proved() {
		row := Row{Mark: new(s.Seen(1).MarkOf(check.Verdict{Failed: l.Failed})), Cells: []string{s.Voice().Lemma(l)}, Maths: !l.Failed}
		row.failIf(s, l.Failed)
		t.Rows = append(t.Rows, row)
	}
	return t
}
