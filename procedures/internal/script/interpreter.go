package script

import (
	"fmt"
	"sync/atomic"

	"go.starlark.net/lib/math"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/cost"
)

// interpreter runs the script that the child last loaded.
type interpreter struct {
	path             string
	arrive, priority *starlark.Function

	g       *cost.Func // the last cost, since a formula is slow to prepare
	horizon float64

	// The guard shares these two.
	running atomic.Pointer[call] // nil between requests
	heap    heap
}

func (p *interpreter) answer(q request) reply {
	defer p.running.Store(nil)
	var r reply
	if err := p.fill(&r, q); err != nil {
		r.Fault = err.Error()
	}
	return r
}

// fill does what a request asks, up to the first fault.
func (p *interpreter) fill(r *reply, q request) (err error) {
	if q.Load != nil {
		r.Traits, err = p.load(*q.Load)
		if err != nil {
			return err
		}
	}
	for i := range q.Priorities {
		priorities, err := p.priorities(&q.Priorities[i])
		if err != nil {
			return err
		}
		r.Priorities = append(r.Priorities, priorities...)
	}
	for i := range q.Arrive {
		outcomes, err := p.arrivals(&q.Arrive[i])
		r.Outcomes = append(r.Outcomes, outcomes...)
		if err != nil {
			return err
		}
	}
	return nil
}

// runTopLevel returns the script's globals, frozen.
func (p *interpreter) runTopLevel(text string) (starlark.StringDict, error) {
	options := &syntax.FileOptions{Set: true, While: true, TopLevelControl: true, GlobalReassign: true}
	given := starlark.StringDict{"g": builtinG, "gamma": builtinGamma, "set_lambda": builtinSet, "range": builtinRange, "math": math.Module}
	c := p.begin(nil)
	file, err := options.Parse(p.path, text, 0)
	if err != nil {
		return nil, c.explain(err)
	}
	syntax.Walk(file, markFactors)
	program, err := starlark.FileProgram(file, given.Has)
	if err != nil {
		return nil, c.explain(err)
	}
	globals, err := program.Init(&c.thread, given)
	if err != nil {
		return nil, c.explain(err)
	}
	globals.Freeze()
	return globals, nil
}

func (p *interpreter) load(s source) (t Traits, err error) {
	p.path = s.Path
	p.arrive, p.priority = nil, nil // the last script's values must not count against this one
	globals, err := p.runTopLevel(s.Text)
	if err != nil {
		return t, err
	}
	p.arrive, _ = globals["arrive"].(*starlark.Function)
	if p.arrive == nil {
		return t, fmt.Errorf("%s:1: the rule must have def arrive(plan); dualstep rule prints a starter", s.Path)
	}
	t.HasPriority = globals.Has("priority")
	p.priority, _ = globals["priority"].(*starlark.Function)
	if t.HasPriority && p.priority == nil {
		return t, fmt.Errorf("%s:1: priority must be a function of one job", s.Path)
	}
	t.Check, _ = starlark.AsString(globals["check"])
	if t.Check != "P" && t.Check != "Q" && t.Check != "bound" {
		return t, fmt.Errorf(`%s:1: the rule must say check = "P", check = "Q" or check = "bound"`, s.Path)
	}
	return t, nil
}

func (p *interpreter) run(f *starlark.Function, argument starlark.Value, a *arrival) (starlark.Value, error) {
	c := p.begin(a)
	v, err := starlark.Call(&c.thread, f, starlark.Tuple{argument}, nil)
	if err != nil {
		return nil, c.explain(err)
	}
	return v, nil
}

func (p *interpreter) priorities(b *batchData) ([]float64, error) {
	in := b.instance(nil)
	all := make([]float64, len(in.Jobs))
	for j := range all {
		v, err := p.run(p.priority, jobValue{in: in, j: j}, nil)
		if err != nil {
			return nil, err
		}
		all[j], err = toNumber(v)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: priority of job %s: %w", p.path, p.priority.Position().Line, in.Jobs[j].ID, err)
		}
	}
	return all, nil
}

// arrivals calls arrive for each new job, on the current busy period alone. It builds no state: the parent does, from the outcomes.
func (p *interpreter) arrivals(b *batchData) ([]Outcome, error) {
	if err := p.prepareCost(b); err != nil {
		return nil, err
	}
	policy, err := b.policy()
	if err != nil {
		return nil, err
	}
	in := b.instance(p.g).Under(policy)
	lambda := b.Before
	completion := schedule.NewPlan(in, len(lambda)).Completion
	var outcomes []Outcome
	for len(lambda) < len(in.Jobs) {
		plan := schedule.NewPlan(in, len(lambda)+1)
		a := newArrival(plan, lambda, completion, b.Record)
		if _, err := p.run(p.arrive, newPlanValue(a), a); err != nil {
			return outcomes, err
		}
		in = in.From(plan.First)
		lambda = a.lambda[plan.First:]
		completion = plan.Completion[plan.First:]
		outcomes = append(outcomes, Outcome{lambda, a.steps})
	}
	return outcomes, nil
}

func (p *interpreter) prepareCost(b *batchData) error {
	if p.g != nil && p.g.Name == b.Cost && (!p.g.Sampled || p.horizon == b.Horizon) {
		return nil
	}
	g, err := cost.Parse(b.Cost)
	if err != nil {
		return err
	}
	p.g, err = g.Over(b.Horizon)
	p.horizon = b.Horizon
	return err
}
