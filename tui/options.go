package tui

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/widget"
)

// setOptions analyses the same jobs in another way, and keeps the user's place.
func (a *app) setOptions(what string, set func(*scenarios.Options)) {
	sc := a.frame.Scenario
	o := sc.Options
	set(&o)
	nudges := sc.Nudges
	sc.Nudges = nil
	sc, _ = sc.With(o) // only a load can be refused
	sc.Options = o     // With leaves cleared options as they were
	e := edit{scenario: sc, what: "the change of " + what, optionsOnly: true, at: a.here()}
	o.Eps = a.frame.Scenario.Eps // no λ depends on it
	if o == a.frame.Scenario.Options {
		e.scenario.Nudges = nudges
	} else if len(nudges) > 0 {
		e.say = "The nudges belonged to the old " + what + "; u brings both back."
	}
	a.change(e)
}

// unless returns text, or nothing if it is the word for the default.
func unless(text, word string) string {
	if strings.EqualFold(text, word) {
		return ""
	}
	return text
}

func (a *app) askMethod() *prompt {
	var options []widget.Option
	for _, m := range procedures.Methods {
		options = append(options, widget.Option{Value: m.Name, Help: m.Setting + ": " + m.Algorithm})
	}
	options = append(options, widget.Option{Value: "auto", Help: "the first that fits the jobs and the cost"})
	p := newPrompt("Method", "", func(text string) error {
		a.setOptions("method", func(o *scenarios.Options) { o.Method = unless(text, "auto") })
		return nil
	})
	p.Restrict(options, a.frame.Method.Name)
	return p
}

func (a *app) askPolicy() *prompt {
	var options []widget.Option
	for _, p := range schedule.Policies {
		options = append(options, widget.Option{Value: strings.ToLower(p.Name), Help: strings.TrimSuffix(p.Summary+"; "+p.Alias, "; ")})
	}
	options = append(options, widget.Option{Value: "auto", Help: "the method's own"})
	p := newPrompt("Policy", "", func(text string) error {
		a.setOptions("policy", func(o *scenarios.Options) { o.Policy = unless(text, "auto") })
		return nil
	})
	p.Restrict(options, a.frame.Instance.Policy.Name)
	return p
}

func (a *app) askCost() *prompt {
	var options []widget.Option
	for _, form := range cost.Forms {
		options = append(options, widget.Option{Value: form[0], Help: form[1]})
	}
	p := newPrompt("Cost", "", func(text string) error {
		a.setOptions("cost", func(o *scenarios.Options) { o.Cost = cmp.Or(text, o.Cost) })
		return nil
	})
	p.Help = "It is now " + a.frame.Instance.G.Name + ". Put numbers in place of the capital letters."
	p.Suggest(options)
	return p
}

func (a *app) askEps() *prompt {
	p := newPrompt("ε", "", func(text string) error {
		eps, err := num.Parse(text)
		if err != nil {
			return fmt.Errorf("ε %w", err)
		} else if eps <= 0 {
			return errors.New("ε must be above 0")
		}
		a.setOptions("ε", func(o *scenarios.Options) { o.Eps = eps })
		return nil
	})
	p.Help = "It is now " + num.Text(a.frame.Eps) + ". The algorithm is 1+ε times as fast as the optimum that it is held against."
	return p
}

func (a *app) askRule() *prompt {
	p := newPrompt("Rule file", a.frame.Scenario.Rule, func(text string) error {
		a.setOptions("rule", func(o *scenarios.Options) { o.Rule = expandHome(text) })
		return nil
	})
	p.Help = "A Starlark file; \"dualstep rule\" prints a starter. Leave it empty for the method's own procedure."
	return p
}

func (a *app) toggleAsPrinted() {
	if a.frame.Method.Name != "concave" || a.frame.Rule != nil {
		a.say("Only the method concave has a repair to leave out.")
		return
	}
	a.setOptions("repair", func(o *scenarios.Options) { o.AsPrinted = !o.AsPrinted })
}
