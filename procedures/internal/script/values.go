package script

import (
	"errors"
	"fmt"

	"go.starlark.net/starlark"
	"go.starlark.net/starlarkstruct"
	"go.starlark.net/syntax"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// newPlanValue shows a script the current busy period.
func newPlanValue(a *arrival) starlark.Value {
	list := func(jobs []int32) *starlark.List {
		values := make([]starlark.Value, len(jobs))
		for i, j := range jobs {
			values[i] = jobValue{a.Instance, a, int(j)}
		}
		return starlark.NewList(values)
	}
	return starlarkstruct.FromStringDict(starlark.String("plan"), starlark.StringDict{
		"now": starlark.Float(a.Clock(a.Now)), "end": starlark.Float(a.Clock(a.End())), "z": jobValue{a.Instance, a, a.N - 1},
		"pending": list(a.Queue()), "completed": list(a.Completed()), "jobs": list(a.Order[a.First:]),
	})
}

// jobValue is a job as a script sees it. Outside an arrival, it has only its own data.
type jobValue struct {
	in *schedule.Instance
	a  *arrival
	j  int
}

func (v jobValue) String() string        { return "job " + v.in.Jobs[v.j].ID }
func (v jobValue) Type() string          { return "job" }
func (v jobValue) Freeze()               {}
func (v jobValue) Truth() starlark.Bool  { return true }
func (v jobValue) Hash() (uint32, error) { return uint32(v.j), nil }

func (v jobValue) CompareSameType(op syntax.Token, other starlark.Value, depth int) (bool, error) {
	return starlark.CompareDepth(op, starlark.MakeInt(v.j), starlark.MakeInt(other.(jobValue).j), depth)
}

func (v jobValue) AttrNames() []string {
	names := []string{"id", "release", "size", "weight", "density"}
	if v.a != nil {
		names = append(names, "completion", "old_completion", "pending", "successor", "lam", "old")
	}
	return names
}

func (v jobValue) Attr(name string) (starlark.Value, error) {
	switch job := &v.in.Jobs[v.j]; name {
	case "id":
		return starlark.String(job.ID), nil
	case "release":
		return starlark.Float(job.Release), nil
	case "size":
		return starlark.Float(job.Size), nil
	case "weight":
		return starlark.Float(job.Weight), nil
	case "density":
		return starlark.Float(v.in.Slope[v.j]), nil
	}
	if v.a == nil {
		return nil, nil
	}
	switch name {
	case "completion":
		return starlark.Float(v.in.Clock(v.a.Completion[v.j])), nil
	case "old_completion":
		if v.j == v.a.N-1 { // z was not in the last plan
			return starlark.None, nil
		}
		return starlark.Float(v.in.Clock(v.a.oldCompletion[v.j])), nil
	case "pending":
		return starlark.Bool(v.a.Pending(v.j)), nil
	case "successor":
		if !v.in.Policy.HasQueue() {
			return nil, fmt.Errorf("a job has no successor under %s, which keeps no queue in order of priority; plan.jobs lists them by completion time", v.in.Policy.Name)
		}
		if b := int(v.a.Successor[v.j]); b != schedule.None {
			return jobValue{v.in, v.a, b}, nil
		}
		return starlark.None, nil
	case "lam":
		return starlark.Float(v.a.lambda[v.j]), nil
	case "old":
		if v.j < len(v.a.before) {
			return starlark.Float(v.a.before[v.j]), nil
		}
		return starlark.Float(0), nil
	}
	return nil, nil
}

func toNumber(v starlark.Value) (float64, error) {
	x, ok := starlark.AsFloat(v)
	if !ok || !num.Finite(x) {
		return 0, fmt.Errorf("%.40s is not a finite number", v)
	}
	return x, nil
}

// number is an argument that may be an int or a float.
type number float64

func (n *number) Unpack(v starlark.Value) error {
	x, err := toNumber(v)
	*n = number(x)
	return err
}

// arrivalBuiltin makes a built-in function that works only inside arrive.
func arrivalBuiltin(name string, f func(*starlark.Thread, *arrival, starlark.Tuple, []starlark.Tuple) (starlark.Value, error)) *starlark.Builtin {
	return starlark.NewBuiltin(name, func(thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
		a := thread.Local("arrival").(*arrival)
		if a == nil {
			return nil, errors.New(name + " works only inside arrive")
		}
		return f(thread, a, args, named)
	})
}

var builtinG = arrivalBuiltin("g", func(_ *starlark.Thread, a *arrival, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
	var x number
	err := starlark.UnpackArgs("g", args, named, "x", &x)
	return starlark.Float(a.G.At(float64(x))), err
})

var builtinGamma = arrivalBuiltin("gamma", func(_ *starlark.Thread, a *arrival, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
	var job jobValue
	var t number
	if err := starlark.UnpackArgs("gamma", args, named, "job", &job, "t", &t); err != nil {
		return nil, err
	}
	return starlark.Float(a.gamma(job.j, num.Sub(float64(t), a.Origin))), nil
})

var builtinSet = arrivalBuiltin("set_lambda", func(thread *starlark.Thread, a *arrival, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
	var job jobValue
	var value number
	var reason string
	if err := starlark.UnpackArgs("set_lambda", args, named, "job", &job, "value", &value, "reason?", &reason); err != nil {
		return nil, err
	}
	if err := a.step(thread, job.j, float64(value), reason); err != nil {
		return nil, err
	}
	a.lambda[job.j] = float64(value)
	return starlark.None, nil
})

// builtinRange is range, refused where list(range(n)) would fill memory in a single step.
var builtinRange = starlark.NewBuiltin("range", func(thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
	r, err := starlark.Call(thread, starlark.Universe["range"], args, named)
	if err == nil && starlark.Len(r) > maxInstructions {
		return nil, fmt.Errorf("this range is longer than the step limit of %d", maxInstructions)
	}
	return r, err
})
