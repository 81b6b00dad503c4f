package script

import (
	"fmt"

	"go.starlark.net/lib/math"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/cost"
)

// machine is the child's interpreter, with the script that it last loaded.
type machine struct {
	guard            *guard
	path             string
	arrive, priority *starlark.Function

	g       *cost.Func // the last cost, since a formula is slow to prepare
	horizon float64
}

func (m *machine) answer(q request, r *reply) (err error) {
	if q.Load != nil {
		r.Traits, err = m.load(*q.Load)
		if err != nil {
			r.Spent = true // it holds no script now
			return err
		}
	}
	for i := range q.Rank {
		priorities, err := m.priorities(&q.Rank[i])
		if err != nil {
			return err
		}
		r.Priorities = append(r.Priorities, priorities...)
	}
	for i := range q.Arrive {
		outcomes, err := m.arrivals(&q.Arrive[i])
		r.Outcomes = append(r.Outcomes, outcomes...)
		if err != nil {
			return err
		}
	}
	return nil
}

func (m *machine) load(s source) (t Traits, err error) {
	*m = machine{guard: m.guard, path: s.Path}
	options := &syntax.FileOptions{Set: true, While: true, TopLevelControl: true, GlobalReassign: true}
	given := starlark.StringDict{"g": builtinG, "gamma": builtinGamma, "set_lambda": builtinSet, "range": builtinRange, "math": math.Module}
	c := m.begin(nil)
	globals, err := starlark.ExecFileOptions(options, &c.thread, s.Path, s.Text, given)
	if err != nil {
		return t, c.explain(err)
	}
	m.arrive, _ = globals["arrive"].(*starlark.Function)
	if m.arrive == nil {
		return t, fmt.Errorf("%s:1: the rule must have def arrive(plan); dualstep rule prints a starter", s.Path)
	}
	t.HasPriority = globals.Has("priority")
	m.priority, _ = globals["priority"].(*starlark.Function)
	if t.HasPriority && m.priority == nil {
		return t, fmt.Errorf("%s:1: priority must be a function of one job", s.Path)
	}
	t.Check, _ = starlark.AsString(globals["check"])
	if t.Check != "P" && t.Check != "Q" {
		return t, fmt.Errorf(`%s:1: the rule must say check = "P" or check = "Q"`, s.Path)
	}
	return t, nil
}

// begin makes a call and puts it under the guard.
func (m *machine) begin(a *arrival) *call {
	c := newCall(m.path, a, &m.guard.heap)
	m.guard.current.Store(c)
	return c
}

func (m *machine) run(f *starlark.Function, argument starlark.Value, a *arrival) (starlark.Value, error) {
	c := m.begin(a)
	v, err := starlark.Call(&c.thread, f, starlark.Tuple{argument}, nil)
	if err != nil {
		return nil, c.explain(err)
	}
	return v, nil
}

func (m *machine) priorities(p *part) ([]float64, error) {
	in := p.instance(nil)
	all := make([]float64, len(in.Jobs))
	for j := range all {
		v, err := m.run(m.priority, jobValue{in: in, j: j}, nil)
		if err != nil {
			return nil, err
		}
		all[j], err = toNumber(v)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: priority of job %s: %w", m.path, m.priority.Position().Line, in.Jobs[j].ID, err)
		}
	}
	return all, nil
}

// arrivals runs each arrival on the current busy period alone.
func (m *machine) arrivals(q *arrivals) ([]Outcome, error) {
	if err := m.prepareCost(&q.Part); err != nil {
		return nil, err
	}
	in := q.Part.instance(m.g)
	lambda := q.Before
	var outcomes []Outcome
	for len(lambda) < len(in.Jobs) {
		plan := schedule.NewPlan(in, len(lambda)+1)
		a := newArrival(plan, lambda, q.Record)
		if _, err := m.run(m.arrive, newPlanValue(a), a); err != nil {
			return outcomes, err
		}
		in = in.From(plan.First)
		lambda = a.lambda[plan.First:]
		outcomes = append(outcomes, Outcome{lambda, a.steps})
	}
	return outcomes, nil
}

func (m *machine) prepareCost(p *part) error {
	if m.g != nil && m.g.Name == p.Cost && (!m.g.Sampled || m.horizon == p.Horizon) {
		return nil
	}
	g, err := cost.Parse(p.Cost)
	if err != nil {
		return err
	}
	m.g, err = g.Over(p.Horizon)
	m.horizon = p.Horizon
	return err
}
