package procedures

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// moment is Procedure 5 after one of its steps, read from the walk alone. Jobs go by their place in the queue.
type moment struct {
	walk *Walk
	step int
}

func (m moment) job(place int) int { return int(m.walk.Queue()[place]) }

func (m moment) lambda(place int) float64 { return m.walk.Lambda(m.step, m.job(place)) }

func (m moment) falling(place int) bool { return m.walk.Falling(m.step, m.job(place)) }

// room is how far b's curve is under a's level when a starts.
func (m moment) room(a, b int) float64 {
	return m.lambda(a) - m.lambda(b) + m.walk.Paid(m.job(b), m.walk.Turn(m.job(a)))
}

// nextEvent finds the first event as A falls towards j's level. In a tie a job leaves before one joins, and the later job goes first.
func (m moment) nextEvent(j int) (kind Kind, place int, fall float64) {
	fall = math.Inf(1)
	for _, event := range []Kind{Leave, Join} {
		for b := j - 1; b >= 0; b-- {
			untilPulled := math.Inf(1)
			for a := b + 1; a < j; a++ {
				if m.falling(a) {
					untilPulled = min(untilPulled, m.room(a, b))
				}
			}
			if event == Leave && m.falling(b) && untilPulled > 0 && -m.room(j, b) < fall {
				kind, place, fall = Leave, b, -m.room(j, b)
			}
			if event == Join && !m.falling(b) && untilPulled < fall {
				kind, place, fall = Join, b, untilPulled
			}
		}
	}
	return kind, place, fall
}

// Whole jobs and slopes make every value exact, and ties common. A power of two as the unit of weight keeps them so.
func TestEachEventOfProcedure5IsTheNextOne(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	seen := map[string]int{}
	for round := range 300 {
		jobs := scenarios.Recipe{Jobs: 4 + rng.IntN(7), Load: 5, Whole: true}.Generate(rng)
		for j := range jobs {
			jobs[j].Weight *= []float64{1, 0x1p-70}[round%2]
		}
		cost := []string{"pwl:2,8;5,14;9,18", "pwl:3,9;12,18;13,18", "pwl:6,24;8,26", "tardy:4", "pow:2"}[round%5]
		expectEvents(t, cost, jobs, seen)
	}
	if len(seen) != 3 {
		t.Errorf("only %v came up", seen)
	}
}

func TestTheRareEventsOfProcedure5(t *testing.T) {
	for _, jobs := range []string{
		"0,1,1 1,2,8 1,2,6 2,3,9 3,1,3 3,4,16 4,2,6", // a job joins before an earlier one leaves
		"0,3,6 1,3,3 1,1,4 2,1,5 2,3,6 3,2,2",        // one job holds another at 0
		"0,2,4 0,1,5 1,2,10 1,2,2 1,1,2 2,4,8",       // three jobs reach 0 together
	} {
		expectEvents(t, "tardy:10", table(t, jobs), map[string]int{})
	}
}

// expectEvents checks each step of Procedure 5 at the last arrival, and counts the kinds of event in seen.
func expectEvents(t *testing.T, cost string, jobs []scenarios.Job, seen map[string]int) {
	t.Helper()
	w := walkAt(t, solver(t, named(t, "concave").AsPrinted(), cost, jobs), len(jobs))
	j := 0
	for i := 1; i <= w.Len(); i++ {
		step := w.Step(i)
		right := true
		switch step.Kind {
		case Gather:
			j++
			right = gathersRightly(moment{w, i}, j)
		case Join, Leave:
			right = fallsRightly(moment{w, i}, j)
			if step.Other == schedule.None {
				seen["stop"]++
			} else {
				seen[step.Kind.String()]++
			}
		}
		if !right {
			t.Fatalf("%s, %v: step %d is wrong: %q", cost, jobs, i, trace(w))
		}
	}
	if j != len(w.Queue())-1 {
		t.Fatalf("%s, %v: some job has no turn: %q", cost, jobs, trace(w))
	}
}

// gathersRightly reports whether the step makes A of just the curves that pass over j's level.
func gathersRightly(after moment, j int) bool {
	step := after.walk.Step(after.step)
	for b := range j {
		if after.falling(b) != (after.room(j, b) < 0) {
			return false
		}
	}
	return step.Job == after.job(j) && step.Value == after.walk.Turn(step.Job)
}

// fallsRightly reports whether the step is the next event, lowers just A, and names the job that causes it.
func fallsRightly(after moment, j int) bool {
	before := moment{after.walk, after.step - 1}
	step := after.walk.Step(after.step)
	kind, place, fall := before.nextEvent(j)
	if step.Kind != kind || step.Job != after.job(place) || step.Value != max(0, fall) {
		return false
	}
	for b := range j {
		want := before.lambda(b)
		if before.falling(b) {
			want -= step.Value
		}
		changesSide := after.falling(b) != before.falling(b)
		if after.lambda(b) != want || changesSide != (b == place) {
			return false
		}
	}
	other := slices.Index(after.walk.Queue(), int32(step.Other))
	switch {
	case kind == Join:
		return other > place && after.falling(other) && after.room(other, place) == 0
	case fall < 0:
		return step.Other == schedule.None
	}
	return other == j
}
