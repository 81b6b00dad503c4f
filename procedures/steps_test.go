package procedures

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

func within(got, want, share float64) bool { return math.Abs(got-want) <= share*math.Abs(want) }

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-9*max(1, math.Abs(want)) }

// table reads jobs written as release,size,weight, with any demands after them.
func table(t *testing.T, text string) []scenarios.Job {
	t.Helper()
	rows := strings.Fields(text)
	heading := []string{"r", "p", "w", "b1", "b2"}[:strings.Count(rows[0], ",")+1]
	sc, err := scenarios.Read("a.csv", strings.NewReader(strings.Join(heading, ",")+"\n"+strings.Join(rows, "\n")))
	if err != nil {
		t.Fatal(err)
	}
	return sc.Jobs
}

func walkAt(t *testing.T, s *Solver, n int) *Walk {
	t.Helper()
	w, err := s.WalkContext(t.Context(), stateAt(t, s, n-1), stateAt(t, s, n))
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// trace writes each step as its kind, its jobs, its value unless that is 0, and each λ that it moves. Jobs count from 1.
func trace(w *Walk) (lines []string) {
	for i := 1; i <= w.Len(); i++ {
		step := w.Step(i)
		text := step.Kind.String()
		for _, j := range []int{step.Job, step.Other} {
			if j != schedule.None {
				text += fmt.Sprint(" ", j+1)
			}
		}
		if step.Value != 0 {
			text += fmt.Sprintf(" (%.6g)", step.Value)
		}
		for j := range w.Moved(i) {
			text += fmt.Sprintf(" λ%d=%.6g", j+1, w.Lambda(i, j))
		}
		lines = append(lines, text)
	}
	return lines
}

func TestTheStepsOfArrivalsWorkedByHand(t *testing.T) {
	for _, c := range []struct{ name, method, cost, jobs, want string }{
		{"a completed job is lifted with its successor", "hdf", "linear", "0,4,4 1,1,3 3,1,2",
			// Before job 3, λ = 5, 6. It delays job 1 by 1.
			"release 3; reorder 3; anchor 1 λ1=6; meet 3 1 λ3=4; sets; file 2 1; lift 1 (1) λ2=7"},
		{"a completed job is set afresh", "completion", "pow:2", "0,4,4 1,1,3 3,1,2",
			// λ₃ = 2·4² + 36 − 4², and λ₂ = 3·2² + 36 − 2².
			"release 3; reorder 3; anchor 1 λ1=36; meet 3 1 λ3=52; meet 2 1 λ2=44"},
		{"packing", "packing", "linear", "0,2,2,1,2 1,1,1,2,2",
			// The runs last 4 and 2, and the slopes are 1 and 1/2.
			"release 2; reorder 2 1; anchor 2 λ2=2.5; meet 1 2 λ1=5; sets; convert 2; price 1"},
		{"a convex gap is least at once", "equal-density", "pow:2", "0,2,2 1,2,2",
			"release 2; reorder 2 1; anchor 2 λ2=9; touch 1 2 (2) λ1=12"},
		{"a concave gap is least in the limit", "equal-density", "sqrt", "0,9,9 8,3,3",
			"release 2; reorder 2 1; anchor 2 λ2=2; touch 1 2 (+Inf) λ1=2; floor 1 2 (-1) λ1=3"},
		{"a gap that falls for ever", "equal-density", "linear", "0,2,2 1,1,3",
			"release 2; reorder 2 1; anchor 2 λ2=6; touch 1 2 (NaN); floor 1 2 (-Inf) λ1=2"},
		{"Procedure 5 lowers a curve to the next level", "concave", "linear", "0,2,6 0,2,2",
			// λ₁ starts at 12, so γ₁(2) = 6, which is 2 over λ₂.
			"release 2; reorder 2 1; cap 1 λ1=12; cap 2 λ2=4; gather 2 (2); leave 1 2 (2) λ1=10; sets"},
		{"Procedure 5 leaves curves at 0 alone", "concave", "tardy:9", "0,2,6 0,2,2",
			"release 2; reorder 2 1; cap 1 λ1=0; cap 2 λ2=0; gather 2 (2); sets"},
	} {
		jobs := table(t, c.jobs)
		w := walkAt(t, solver(t, named(t, c.method), c.cost, jobs), len(jobs))
		if got := strings.Join(trace(w), "; "); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

func TestTheRepairMovesOnlyWhatBreaksQ(t *testing.T) {
	s := solver(t, named(t, "concave"), "sqrt", table(t, "0,3,4 2,4,5 4,3,3"))
	steps := trace(walkAt(t, s, 3))
	if got, want := steps[len(steps)-1], fmt.Sprintf("repair λ1=%.6g", 4*math.Sqrt(10)/3); got != want {
		t.Errorf("the last step is %q, want %q", got, want)
	}
	w := walkAt(t, s, 2)
	if w.Kind(w.Len()) == Repair {
		t.Errorf("arrival 2 needs no repair: %q", trace(w))
	}
}

// setsOf returns the sets after the last step, each sorted, by the names of the jobs.
func setsOf(w *Walk) map[string][]string {
	sets := map[string][]string{}
	for _, j := range w.Queue() {
		name := w.Jobs[j].ID
		for _, member := range slices.Sorted(w.Members(w.Len(), int(j))) {
			sets[name] = append(sets[name], w.Jobs[member].ID)
		}
	}
	return sets
}

// TestWorkedCases holds every arrival to values that a separate program computed.
func TestWorkedCases(t *testing.T) {
	var cases []struct {
		Name, Method, Cost string
		AsPrinted          bool `json:"as_printed"`
		Jobs               []scenarios.Job
		Arrivals           []struct {
			Lambda []float64
			Sets   map[string][]string
		}
	}
	data, err := os.ReadFile("../testdata/cases.json")
	if err == nil {
		err = json.Unmarshal(data, &cases)
	}
	if err != nil || len(cases) == 0 {
		t.Fatal("no cases:", err)
	}
	for _, c := range cases {
		m := named(t, c.Method)
		if c.AsPrinted {
			m = m.AsPrinted()
		}
		share := 1e-8
		if m.Objective == schedule.OwnCosts {
			share = 1e-6
		}
		s := solver(t, m, c.Cost, c.Jobs)
		for z, want := range c.Arrivals {
			state, w := stateAt(t, s, z+1), walkAt(t, s, z+1)
			for j, lambda := range want.Lambda {
				direct, stepped := state.Lambda[j]*w.Scale(j), w.Lambda(w.Len(), j)*w.Scale(j)
				if !within(direct, lambda, share) || !within(stepped, lambda, share) {
					t.Errorf("%s, arrival %d: λ[%d] is %v, and %v by steps, want %v", c.Name, z+1, j, direct, stepped, lambda)
				}
			}
			if got := setsOf(w); !maps.EqualFunc(got, want.Sets, slices.Equal) {
				t.Errorf("%s, arrival %d: the sets are %v, want %v", c.Name, z+1, got, want.Sets)
			}
		}
	}
}

func TestTheStepsEndAtTheState(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for round := range 12 {
		for _, m := range Methods {
			recipe := scenarios.Recipe{Jobs: 9, Load: 0.8 + float64(round%3), Whole: round%2 == 0}
			if m.Objective == schedule.Packing {
				recipe.Resources = 2
			}
			s := solver(t, m, []string{"linear", "sqrt", "log", "linear"}[round%4], recipe.Generate(rng))
			for n := 1; n <= recipe.Jobs; n++ {
				state, w := stateAt(t, s, n), walkAt(t, s, n)
				for j, want := range state.Lambda {
					if got := w.Lambda(w.Len(), j); !near(got, want) {
						t.Fatalf("%s, round %d, arrival %d: the steps leave λ[%d] = %v, want %v", m.Name, round, n, j, got, want)
					}
				}
				if m.HasSets {
					expectSets(t, w)
				}
			}
		}
	}
}

// expectSets checks that each job is in its set from the step that puts it there, and in none before.
func expectSets(t *testing.T, w *Walk) {
	t.Helper()
	final := Representatives(w.Plan)
	want := slices.Repeat([]int{schedule.None}, w.N)
	for i := 1; i <= w.Len(); i++ {
		step := w.Step(i)
		switch step.Kind {
		case Sets:
			for _, j := range w.Queue() {
				want[j] = int(j)
			}
		case File:
			want[step.Job] = want[w.Successor[step.Job]]
		}
		for j := range want {
			if got := w.SetOf(i, j); got != want[j] {
				t.Fatalf("%q: after step %d job %d is in set %d, want %d", trace(w), i, j, got, want[j])
			}
		}
	}
	if !slices.Equal(final, want) {
		t.Fatalf("%q: the representatives are %v, want %v", trace(w), final, want)
	}
}
