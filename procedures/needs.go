package procedures

import (
	"cmp"
	"fmt"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
)

// Need is an assumption of a theorem.
type Need string

// The needs.
const (
	Linear         Need = "a linear cost"
	Convex         Need = "a convex cost"
	Concave        Need = "a concave cost"
	Smooth         Need = "a differentiable cost"
	EqualDensities Need = "equal densities"
)

func (n Need) admits(s cost.Shape) bool {
	return !(n == Linear && !s.Linear() || n == Convex && !s.Convex || n == Concave && !s.Concave || n == Smooth && !s.Smooth)
}

// fault says how an instance fails the need, or returns "".
func (n Need) fault(in *schedule.Instance) string {
	if n != EqualDensities && in.Objective != schedule.OwnCosts {
		if !n.admits(in.G.Shape) {
			return "g(x) = " + in.G.Formula + " is not one"
		}
		return ""
	}
	for j := range in.Jobs {
		if n == EqualDensities && !num.Same(in.Slope[j], in.Slope[0]) {
			return fmt.Sprintf("job %s has δ = %.6g and job %s has δ = %.6g", in.Jobs[0].ID, in.Slope[0], in.Jobs[j].ID, in.Slope[j])
		} else if !n.admits(in.Cost(j).Shape) {
			return fmt.Sprintf("job %s has g(x) = %s", in.Jobs[j].ID, in.Cost(j).Formula)
		}
	}
	return ""
}

// Unmet names each need of the method that the instance does not meet.
func (m *Method) Unmet(in *schedule.Instance) (notices []string) {
	for _, n := range m.Needs {
		if fault := n.fault(in); fault != "" {
			notices = append(notices, fmt.Sprintf("the method %s needs %s, but %s", m.Name, n, fault))
		}
	}
	return notices
}

// Choose picks the paper's strongest flow-time method whose needs the instance meets,
// under its policy if possible. If there is none, it picks completion, which has no needs.
func Choose(in *schedule.Instance) *Method {
	var best *Method
	for _, m := range Methods {
		if m.Theorem == 0 || m.Objective != schedule.Flow || len(m.Unmet(in)) > 0 {
			continue
		}
		if in.Policy == nil || in.Policy == m.Policy {
			return m
		}
		best = cmp.Or(best, m)
	}
	completion, _ := MethodNamed("completion")
	return cmp.Or(best, completion)
}
