package export

import (
	"context"
	"html/template"
	"sort"
	"strings"

	"dualstep/model"
	"dualstep/model/certify"
	"dualstep/tui/export/internal/mathml"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/words"
)

// sheets holds the views of the app that are text, and that a deck can show at every step.
var sheets = map[string]func(context.Context, figure.View) []block{"program": programSheet, "theorem": theoremSheet, "certify": certifySheet}

var toneClasses = map[figure.Tone]string{figure.Good: "ok", figure.Open: "open", figure.Bad: "bad"}

func faultClass(v figure.View, faulty bool) string {
	if !faulty {
		return ""
	}
	return toneClasses[v.FaultTone()]
}

// emphasis is the class of a row, among rows of which a page may light some and dim the rest.
func emphasis(lit, someAreLit bool) string {
	if someAreLit && !lit {
		return "dim"
	}
	return litClass(someAreLit && lit)
}

// programSheet has both programs and the table of slack. A page has only what its row is about.
func programSheet(_ context.Context, v figure.View) []block {
	program := v.Profile().Program
	primal, dual := programTable(v, "the primal", program.Primal), programTable(v, "the dual", program.Dual)
	switch {
	case v.Picture.Shows(figure.Notes):
		return []block{{Tables: []table{primal, dual}}, {Text: mathml.Mixed(program.Prices)}, slackness(v, v.After.Now)}
	case profile.InPrimal(v.Picture.Row):
		return primal.alone()
	case v.Picture.Row == profile.Slack && v.Arrival > 0:
		return append(dual.alone(), slackness(v, sceneOf(v).Instant()))
	}
	primal.Rows = append(primal.Rows, dual.Rows...)
	return primal.alone()
}

// formula sets a line of a program.
func formula(v figure.View, text string) template.HTML {
	return mathml.Mixed(strings.ReplaceAll(v.Formula(text), "_ij", "_{ij}"))
}

func programTable(v figure.View, title string, lines []profile.Line) table {
	t := table{Class: "program", Rows: []row{{Title: escaped(title)}}}
	for _, line := range lines {
		texts := []template.HTML{formula(v, line.Text)}
		if !v.Picture.Shows(figure.Notes) {
			texts = append(texts, mathml.Mixed(line.Meaning))
		}
		t.add(emphasis(line.Lit(v.Picture.Row), v.Picture.Row != ""), texts...)
	}
	return t
}

// slackness gives the dual constraints, at time t, of the last jobs that are released by then.
func slackness(v figure.View, t float64) block {
	p := v.Plan()
	released := sort.Search(p.N, func(j int) bool { return p.Release[j] > t })
	first := max(0, released-slideRows)
	jobs := v.SlacknessAt(v.Checked, t, first, released)
	rows := table{Class: "slack", Headings: []template.HTML{"job", formula(v, "x(t)"), formula(v, v.Profile().Program.Constraint), "slack", ""}}
	for i, r := range jobs.Rows {
		j := first + i
		rows.addJob(litClass(v.Picture.Lights(j))+" "+faultClass(v, r.Broken), j, v.Name(j), r.Rate, r.Constraint, r.Slack, r.Remark)
	}
	return block{mathml.Mixed("Slackness " + jobs.Title + ":"), []table{rows}}
}

// solvedForSlides is the most jobs whose optimum each slide can afford.
const solvedForSlides = 12

// theoremSheet has the theorem, its chain and its lemmas. A page has the chain, and the lemmas if it asks for them.
func theoremSheet(ctx context.Context, v figure.View) []block {
	var best *model.Optimum
	if v.Arrival <= solvedForSlides {
		best, _ = v.OptimumContext(ctx, v.Arrival) // packing has none
	}
	chain := chainTable(v, v.Theorem(v.Checked, best))
	sheet := chain.alone()
	if v.Picture.Shows(figure.Notes) {
		sheet[0].Text = mathml.Mixed(v.Statement(v.Checked))
		optimality, found := v.Optimality(v.Checked)
		if found {
			sheet = append(sheet, block{Text: reason(v, optimality)})
		}
	}
	if v.Picture.Shows("lemmas") {
		sheet = append(sheet, lemmasTable(v).alone()...)
	}
	return sheet
}

// chainTable has a row for each value, and between them the sign with its reason. Link n joins values n − 1 and n.
func chainTable(v figure.View, links []words.Link) table {
	lit := v.Picture.Link
	t := table{Class: "chain"}
	for i, l := range links {
		if i > 0 {
			t.add("reason "+emphasis(i == lit, lit > 0), span(faultClass(v, l.Standing != words.Holds), escaped(l.Sign)), reason(v, l))
		}
		t.add("strong "+emphasis(i == lit || i == lit-1, lit > 0), escaped(l.Value), mathml.Mixed(l.Term))
	}
	return t
}

// reason says why a link holds, and names the checks that it rests on.
func reason(v figure.View, l words.Link) template.HTML {
	text := span(faultClass(v, l.Standing != words.Holds), mathml.Mixed(l.Reason))
	if v.Picture.Shows("checks") {
		for _, verdict := range l.RestsOn {
			text += " " + span("remark", checkMark(v.MarkOf(verdict)))
		}
	}
	return text
}

func lemmasTable(v figure.View) table {
	t := table{Class: "lemmas"}
	for _, l := range v.Lemmas() {
		if l.Failed {
			t.add(faultClass(v, true), cells("✗", v.Lemma(l))...)
		} else {
			t.add("", span("ok", "✓"), mathml.Mixed(v.Lemma(l)))
		}
	}
	return t
}

func certifySheet(ctx context.Context, v figure.View) []block {
	if absent := v.Profile().NoCertificate; absent != nil {
		return []block{{Text: escaped(absent.Text())}}
	}
	a, err := certify.Decide(ctx, certify.Question{Plan: v.Plan(), Claim: v.Method.Claim})
	if err != nil {
		return []block{{Text: escaped(err.Error())}}
	}
	verdict := escaped(words.Existence(a))
	if !a.Exists() {
		var steps table
		reasons, sum := v.Refutation(a)
		for _, r := range reasons {
			steps.add("", cells(r.Step, r.Why)...)
		}
		return []block{{verdict, []table{steps}}, {Text: escaped(sum)}}
	}
	ranges := table{Class: "slack", Headings: cells("job", "least", v.Profile().Lambda, "greatest", "")}
	for j := max(0, len(a.Least)-slideRows); j < len(a.Least); j++ {
		least, greatest := v.Range(a, j)
		lambda, stray := "?", v.Stray(a, j)
		if v.HasLambda(j) {
			lambda = v.Num(v.Height(j))
		}
		ranges.addJob(litClass(v.Picture.Lights(j))+" "+faultClass(v, stray != ""), j, v.Name(j), least, lambda, greatest, stray)
	}
	return []block{{verdict, []table{ranges}}}
}
