package dialog

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/words"
)

// editPrompt asks for text that makes an edit, and hands that to change.
func editPrompt(label, help string, change func(edit.Edit), read func(text string) (edit.Edit, error)) *Prompt {
	return NewPrompt(label, help, func(text string) error {
		e, err := read(text)
		if err == nil {
			change(e)
		}
		return err
	})
}

// unlessAuto returns text, or nothing if it asks for the default.
func unlessAuto(text string) string {
	if strings.EqualFold(text, "auto") {
		return ""
	}
	return text
}

// Method asks for a method.
func Method(s scene.Scene, change func(edit.Edit)) *Prompt {
	var options []widget.Option
	for _, m := range procedures.Methods {
		help := m.Setting + ": " + m.Algorithm
		if m.Theorem == 0 {
			help = m.Setting + words.NotFromThePaper
		}
		options = append(options, widget.Option{Value: m.Name, Help: help})
	}
	options = append(options, widget.Option{Value: "auto", Help: "the first that fits the jobs and the cost"})
	p := editPrompt("Method", "", change, func(text string) (edit.Edit, error) {
		o := s.Scenario.Options
		o.Method = unlessAuto(text)
		m, err := procedures.MethodNamed(o.Method)
		ruleFollows := s.Rule != nil && s.Method.AnyPolicy
		if err != nil || m.AnyPolicy || ruleFollows || !lacksQueue(o.Policy) {
			return edit.Options(s, "method", o), nil
		}
		o.Policy = ""
		e := edit.Options(s, "method", o)
		e.Say = m.Name + " cannot follow " + s.Instance.Policy.Name + ", so it uses its own policy. u goes back."
		return e, nil
	})
	p.Restrict(options, s.Method.Name)
	return p
}

// lacksQueue reports whether a name is that of a policy which the paper's procedures cannot follow.
func lacksQueue(name string) bool {
	policy, err := schedule.PolicyNamed(name)
	return err == nil && !policy.HasQueue()
}

// Policy asks for a policy.
func Policy(s scene.Scene, change func(edit.Edit)) *Prompt {
	var options []widget.Option
	for _, p := range schedule.Policies {
		help := strings.TrimSuffix(p.Summary+"; "+p.Alias, "; ")
		if p == schedule.RR {
			help = "round robin; type rr:Q for turns of length Q"
		}
		if p.Spelling() == s.Instance.Policy.Spelling() { // keep the quantum in use
			p = s.Instance.Policy
		}
		options = append(options, widget.Option{Value: strings.ToLower(p.Name), Help: help})
	}
	options = append(options, widget.Option{Value: "auto", Help: "the method's own"})
	p := editPrompt("Policy", "", change, func(text string) (edit.Edit, error) { return policyEdit(s, unlessAuto(text)), nil })
	p.Restrict(options, s.Instance.Policy.Name)
	p.Unlisted = func(text string) string {
		policy, err := schedule.PolicyNamed(text)
		if err != nil {
			return ""
		}
		return policy.Summary
	}
	return p
}

// policyEdit changes the policy. If the method or the rule cannot follow the new one, marginal takes its place.
func policyEdit(s scene.Scene, name string) edit.Edit {
	o := s.Scenario.Options
	o.Policy = name
	if s.Voice().IsMarginal() && name != "" { // it may have been picked for the old policy, and should stay
		o.Method = s.Method.Name
	}
	if !lacksQueue(name) || s.Method.AnyPolicy {
		return edit.Options(s, "policy", o)
	}
	former := s.Method.Name
	if s.Rule != nil {
		former = "The rule"
		o.Rule = ""
	}
	if o.Method != "" {
		o.Method = "marginal"
	}
	e := edit.Options(s, "policy", o)
	e.Say = former + " cannot follow " + strings.ToUpper(name) + ", so marginal" + words.NotFromThePaper + " sets λ."
	return e
}

// Cost asks for a cost function.
func Cost(s scene.Scene, change func(edit.Edit)) *Prompt {
	var options []widget.Option
	for _, form := range cost.Forms {
		options = append(options, widget.Option{Value: form[0], Help: form[1]})
	}
	help := "It is now " + s.Instance.G.Name + ". Put numbers in place of the capital letters."
	p := editPrompt("Cost", help, change, func(text string) (edit.Edit, error) {
		o := s.Scenario.Options
		o.Cost = cmp.Or(text, o.Cost)
		return edit.Options(s, "cost", o), nil
	})
	p.Suggest(options)
	p.Preview = func() string { return cmp.Or(p.Text(), s.Instance.G.Name) }
	return p
}

// Eps asks for ε.
func Eps(s scene.Scene, change func(edit.Edit)) *Prompt {
	help := "It is now " + num.Text(s.Eps) + ". The algorithm is 1+ε times as fast as the optimum that it is held against."
	return editPrompt("ε", help, change, func(text string) (edit.Edit, error) {
		eps, err := num.Parse(text)
		if err != nil {
			return edit.Edit{}, fmt.Errorf("ε %w", err)
		} else if eps <= 0 {
			return edit.Edit{}, errors.New("ε must be above 0")
		}
		o := s.Scenario.Options
		o.Eps = eps
		return edit.Options(s, "ε", o), nil
	})
}

// Rule asks for a rule's file.
func Rule(s scene.Scene, change func(edit.Edit)) *Prompt {
	help := "A Starlark file; \"dualstep rule\" prints a starter. Leave it empty for the method's own procedure."
	p := editPrompt("Rule file", help, change, func(text string) (edit.Edit, error) {
		o := s.Scenario.Options
		o.Rule = ExpandHome(text)
		return edit.Options(s, "rule", o), nil
	})
	p.Set(s.Scenario.Rule)
	return p
}

// Lambda asks for the selected job's λ.
func Lambda(s scene.Scene, change func(edit.Edit)) *Prompt {
	own := edit.OwnLambda(s)
	help := "A number or a sum, for this arrival only. Leave it empty for the method's own value, " + s.Voice().Num(own) + "."
	return editPrompt(s.Voice().Sub("λ", s.Selected), help, change, func(text string) (edit.Edit, error) {
		if text == "" {
			return edit.Nudge(s, own)
		}
		lambda, err := cost.Evaluate(text)
		if err != nil {
			return edit.Edit{}, err
		}
		return edit.Nudge(s, lambda)
	})
}
