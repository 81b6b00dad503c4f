package procedures

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

func named(t *testing.T, name string) *Method {
	t.Helper()
	m, err := MethodNamed(name)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func solver(t *testing.T, m *Method, costText string, jobs []scenarios.Job) *Solver {
	t.Helper()
	g, err := cost.Parse(costText)
	if err != nil {
		t.Fatal(err)
	}
	in, err := schedule.NewInstance(jobs, m.Objective, m.Policy, g)
	if err != nil {
		t.Fatal(err)
	}
	return NewSolver(m, in, 0.5)
}

func stateAt(t *testing.T, s *Solver, n int) *State {
	t.Helper()
	state, err := s.StateContext(t.Context(), n)
	if err != nil {
		t.Fatal(err)
	}
	return state
}

func TestFigure2IsThePapers(t *testing.T) {
	drawn := []float64{3.90, 2.10, 4.60, 2.91, 1.55}
	sc, _ := scenarios.Builtin("figure2")
	s := stateAt(t, solver(t, named(t, "hdf"), "linear", sc.Jobs), 5)
	for j, want := range drawn {
		if !(math.Abs(s.Lambda[j]-want) <= 0.02) {
			t.Errorf("job %d has λ = %v, want %v", j+1, s.Lambda[j], want)
		}
	}
	if got, want := Representatives(s.Plan), []int{1, 1, 3, 3, 4}; !slices.Equal(got, want) {
		t.Errorf("the sets are %v, want %v", got, want)
	}
}

func TestSuccessorIsChosenBeforeAnArrivalAtThatInstant(t *testing.T) {
	jobs := []scenarios.Job{{ID: "1", Size: 2, Weight: 2}, {ID: "2", Release: 2, Size: 1, Weight: 3}}
	s := stateAt(t, solver(t, named(t, "completion"), "linear", jobs), 2)
	if s.Lambda[0] != 2 {
		t.Errorf("λ₁ = %v, want 2", s.Lambda[0])
	}
}

// A solver resumes from checkpoints, so the order of the questions must not show in the answers.
func TestAStateIsTheSameInAnyOrderOfAsking(t *testing.T) {
	const n = 3*stride + 1
	for _, m := range Methods {
		t.Run(m.Name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(1, 0))
			recipe := scenarios.Recipe{Jobs: n, Load: 1, EqualDensity: slices.Contains(m.Needs, EqualDensities)}
			if m.Objective == schedule.Packing {
				recipe.Resources = 2
			}
			jobs := recipe.Generate(rng)
			shuffled := solver(t, m, "linear", jobs)
			for _, arrival := range rng.Perm(n + 1) {
				got := stateAt(t, shuffled, arrival).Lambda
				want := stateAt(t, solver(t, m, "linear", jobs), arrival).Lambda
				if len(got) != arrival || !slices.Equal(got, want) {
					t.Errorf("arrival %d: λ = %v, but %v from a new solver", arrival, got, want)
				}
			}
		})
	}
}
