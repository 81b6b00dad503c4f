package words

import (
	"testing"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// lastVoice returns the voice at the end of a scenario's last arrival.
func lastVoice(t *testing.T, sc scenarios.Scenario) Voice {
	t.Helper()
	tl, err := model.Open(sc)
	if err != nil {
		t.Fatal(err)
	}
	f, err := tl.FrameContext(t.Context(), model.Cursor{Arrival: tl.Len(), Step: model.End})
	if err != nil {
		t.Fatal(err)
	}
	return Voice{Frame: f}
}

func TestFeasibleIsListedOnlyWhenItFails(t *testing.T) {
	v := lastVoice(t, scenarios.Scenario{Jobs: []scenarios.Job{{ID: "a", Size: 2, Weight: 1}}})
	in := v.Input()
	if listed := Listed(check.Run(in)); len(listed) != 6 || listed[5].Name != "bound" {
		t.Errorf("a right schedule lists %+v", listed)
	}
	in.Plan.Runs[0].End = 3
	if listed := Listed(check.Run(in)); len(listed) != 7 || listed[6].Name != "feasible" {
		t.Errorf("a wrong schedule lists %+v", listed)
	}
}

func TestEachFlawOfAScheduleIsWorded(t *testing.T) {
	v := lastVoice(t, scenarios.Scenario{Jobs: []scenarios.Job{{ID: "a", Release: 10, Size: 4, Weight: 4}, {ID: "b", Release: 12, Size: 2, Weight: 2}}})
	for _, c := range []struct {
		flaw    check.Flaw
		witness check.Witness
		want    string
	}{
		{check.EarlyStart, check.Witness{Job: 1, Time: 1, Low: 2, High: 1}, "job b runs at 11, before its release at 12"},
		{check.TooLittleWork, check.Witness{Time: 2, Low: 4, High: 2}, "job a gets only 2 of work, but its size is 4"},
		{check.TooMuchWork, check.Witness{Time: 5, Low: 5, High: 4}, "job a gets 5 of work, but its size is only 4"},
		{check.NegativeWork, check.Witness{Time: 2, High: -1}, "job a gets a negative amount of work, −1, at 12"},
		{check.WrongCompletion, check.Witness{Time: 4, Low: 5, High: 4}, "job a completes at 15, but its work ends at 14"},
		{check.WrongCompletion, check.Witness{Time: 4, Low: 4, High: 3}, "job a completes at 13, but its work goes on until 14"},
		{check.Overlap, check.Witness{Job: 1, Time: 3, Low: 4, High: 3}, "job b starts at 13, but job a has the machine until 14"},
		{check.Overfilled, check.Witness{Job: schedule.None, Time: 2, Low: 4, High: 3}, "from 12 on, the jobs get 4 of work in a time of only 3"},
	} {
		if got := v.Witness(check.Verdict{Check: check.Feasible, Failed: true, Flaw: c.flaw, Witness: c.witness}); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestAWitnessNamesTheSideOfAJump(t *testing.T) {
	for _, c := range []struct {
		cost   string
		lambda float64
		want   string
	}{
		{"x>=2?1:0", 0, "Q1 fails: curve 1 sinks below its block, with γ₁(2) = −1 < 0"},
		{"step:2", 1.5, "Q3 fails: curve 1 goes on past the blocks, with γ₁(just after 2) = 0.5 > 0"},
		{"step:1", 1.5, "Q3 fails: curve 1 goes on past the blocks, with γ₁(2) = 0.5 > 0"},
	} {
		sc := scenarios.Scenario{Jobs: []scenarios.Job{{ID: "1", Size: 2, Weight: 2}}}
		sc.Method = "equal-density"
		sc.Cost = c.cost
		v := lastVoice(t, sc)
		in := v.Input()
		in.Lambda = []float64{c.lambda}
		if got := v.Fails(*check.Run(in).Failure()); got != c.want {
			t.Errorf("%s: got %q, want %q", c.cost, got, c.want)
		}
	}
}
