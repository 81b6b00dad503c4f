package report

import (
	"fmt"
	"slices"
	"strings"

	"dualstep/model"
	"dualstep/model/certify"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/words"
)

type answerJSON struct {
	Claim    string      `json:"claim"`
	Exists   bool        `json:"exists"`
	Jobs     []rangeJSON `json:"jobs,omitzero"`
	Exchange []moveJSON  `json:"exchange,omitzero"`
	Saving   number      `json:"saving,omitzero"`
	Chain    []boundJSON `json:"chain,omitzero"`
	Miss     number      `json:"miss,omitzero"`
}

type rangeJSON struct {
	ID       string `json:"id"`
	Least    number `json:"least"`
	Greatest number `json:"greatest"`
}

type moveJSON struct {
	Job  string `json:"job"`
	From number `json:"from"`
	To   number `json:"to"`
}

type boundJSON struct {
	Kind  string  `json:"kind"`
	Job   string  `json:"job"`
	Other *string `json:"other"`
	Time  number  `json:"time"`
	Value number  `json:"value"`
}

// claimLetters names the claims that can be asked about.
var claimLetters = []string{procedures.Dominance: "P", procedures.Fitting: "Q"}

// claimNamed reads P or Q. The empty name is the method's own claim.
func claimNamed(name string, m *procedures.Method) (procedures.Claim, error) {
	if name == "" {
		return m.Claim, nil
	}
	claim := slices.Index(claimLetters, strings.ToUpper(name))
	if claim < 0 {
		return 0, fmt.Errorf("--claim is %s; it must be P or Q", num.Quote(name))
	}
	return procedures.Claim(claim), nil
}

// Certify prints whether any λ meets a claim on the schedule after n arrivals, and reports whether one does.
func (p *Printer) Certify(t *model.Timeline, n int, claimName string) (exists bool, err error) {
	claim, err := claimNamed(claimName, t.Method)
	if err != nil {
		return false, err
	}
	if t.Len() == 0 {
		return false, fmt.Errorf("%s has no jobs, so there is nothing to certify", t.Scenario.Name)
	}
	if err := certify.AppliesTo(t.Instance); err != nil {
		return false, err
	}
	plan, err := schedule.NewPlanContext(p.ctx, t.Instance, n) // no procedure need run
	if err != nil {
		return false, err
	}
	a, err := certify.Decide(p.ctx, certify.Question{Plan: plan, Claim: claim})
	if err != nil {
		return false, err
	}
	if p.JSON {
		encode(p, newAnswer(t, a))
		return a.Exists(), p.err
	}
	p.heading(t)
	p.line(place(t, n))
	p.line(words.Existence(a))
	v := voice(t)
	if a.Exists() {
		rows := [][]string{{"job", "least", "greatest"}}
		for j := range a.Least {
			least, greatest := v.Range(a, j)
			rows = append(rows, []string{v.Name(j), least, greatest})
		}
		p.table(rows, 1)
		return true, p.err
	}
	reasons, sum := v.Refutation(a)
	var rows [][]string
	for _, r := range reasons {
		rows = append(rows, []string{r.Step, r.Why})
	}
	p.table(rows, 2)
	p.line(sum)
	return false, p.err
}

func newAnswer(t *model.Timeline, a *certify.Answer) answerJSON {
	out := answerJSON{Claim: claimLetters[a.Claim], Exists: a.Exists()}
	clock := func(time float64) number { return number(t.Instance.Clock(time)) }
	bound := func(kind string, b certify.Bound, other int) {
		out.Chain = append(out.Chain, boundJSON{kind, t.ID(b.Job), id(t, other), clock(b.Time), number(b.Value)})
	}
	switch {
	case a.Exchange != nil:
		for _, m := range a.Exchange.Moves {
			out.Exchange = append(out.Exchange, moveJSON{t.ID(m.Job), clock(m.From), clock(m.To)})
		}
		out.Saving = number(a.Exchange.Saving)
	case a.Chain != nil:
		bound("floor", a.Chain.Floor, schedule.None)
		for _, step := range a.Chain.Steps {
			bound("level", step.Bound, step.Runner)
		}
		bound("cap", a.Chain.Cap, schedule.None)
		out.Miss = number(a.Chain.Floor.Value - a.Chain.Most())
	default:
		out.Jobs = []rangeJSON{}
		for j, least := range a.Least {
			out.Jobs = append(out.Jobs, rangeJSON{t.ID(j), number(least), number(a.Greatest[j])})
		}
	}
	return out
}
