package check_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

const none = schedule.None

type runs = []schedule.Run

func run(job int, start, end float64) schedule.Run {
	return schedule.Run{Job: job, Start: start, End: end}
}

func witness(job, other int, time, low, high float64) check.Witness {
	return check.Witness{Job: job, Other: other, Time: time, Low: low, High: high}
}

// slice shares a stretch of time among the jobs from first on.
func slice(start, end float64, first int32, work ...float64) schedule.Slice {
	s := schedule.Slice{Start: start, End: end, Work: work}
	for i := range work {
		s.Jobs = append(s.Jobs, first+int32(i))
	}
	return s
}

func near(a, b float64) bool { return a == b || math.Abs(a-b) <= 1e-12*math.Abs(b)+1e-14 }

func sameWitness(a, b check.Witness) bool {
	return a.Job == b.Job && a.Other == b.Other && near(a.Time, b.Time) && near(a.Low, b.Low) && near(a.High, b.High)
}

// wantFlaw holds the last verdict to a flaw, or to none if that is 0.
func wantFlaw(t *testing.T, name string, r *check.Report, flaw check.Flaw, w check.Witness) {
	t.Helper()
	v := r.Verdicts[len(r.Verdicts)-1]
	if v.Name != "feasible" || v.Failed != (flaw != 0) || v.Flaw != flaw || !sameWitness(v.Witness, w) {
		t.Errorf("%s: %+v, want flaw %d at %+v", name, v, flaw, w)
	}
}

func TestFeasibleJudgesRuns(t *testing.T) {
	const lost, seen = 0x1p-50, 0x1p-42 // in the rounding of a time near 4, and not
	for _, c := range []struct {
		name       string
		runs       runs
		completion []float64
		flaw       check.Flaw
		witness    check.Witness
	}{
		{"in turn", runs{run(0, 0, 4), run(1, 4, 6)}, []float64{4, 6}, 0, check.Witness{}},
		{"preempted, with idle time", runs{run(0, 0, 2), run(1, 2, 4), run(0, 5, 7)}, []float64{7, 4}, 0, check.Witness{}},
		{"early within rounding", runs{run(0, 0, 1), run(1, 2-lost, 4), run(0, 4, 7)}, []float64{7, 4}, 0, check.Witness{}},
		{"just early", runs{run(0, 0, 1), run(1, 2-seen, 4-seen), run(0, 4, 7)}, []float64{7, 4 - seen}, check.EarlyStart, witness(1, none, 2-seen, 2, 2-seen)},
		{"before any release", runs{run(0, -4, 0), run(1, 2, 4)}, []float64{0, 4}, check.EarlyStart, witness(0, none, -4, 0, -4)},
		{"overlap within rounding", runs{run(0, 0, 4), run(1, 4-lost, 6)}, []float64{4, 6}, 0, check.Witness{}},
		{"just overlapping", runs{run(0, 0, 4), run(1, 4-seen, 6-seen)}, []float64{4, 6 - seen}, check.Overlap, witness(1, 0, 4-seen, 4, 4-seen)},
		{"two at once", runs{run(1, 2, 4), run(0, 2, 6)}, []float64{6, 4}, check.Overlap, witness(0, 1, 2, 4, 2)},
		{"half of each job", runs{run(0, 0, 2), run(1, 2, 3)}, []float64{2, 3}, check.TooLittleWork, witness(0, none, 2, 4, 2)},
		{"the worst flaw comes last", runs{run(0, 0, 3), run(1, 3, 8)}, []float64{3, 8}, check.TooMuchWork, witness(1, none, 8, 5, 2)},
		{"of equal flaws, the first", runs{run(0, 0, 3), run(1, 3, 6)}, []float64{3, 6}, check.TooLittleWork, witness(0, none, 3, 4, 3)},
		{"never run", runs{run(0, 0, 4)}, []float64{4, 6}, check.TooLittleWork, witness(1, none, 6, 2, 0)},
		{"short within rounding", runs{run(0, 0, 4), run(1, 4+64*lost, 6)}, []float64{4, 6}, 0, check.Witness{}},
		{"just short", runs{run(0, 0, 4), run(1, 4+80*lost, 6)}, []float64{4, 6}, check.TooLittleWork, witness(1, none, 6, 2, 2-80*lost)},
		{"just long", runs{run(0, 0, 4), run(1, 4, 6+seen)}, []float64{4, 6 + seen}, check.TooMuchWork, witness(1, none, 6+seen, 2+seen, 2)},
		{"completion within rounding", runs{run(0, 0, 4), run(1, 4, 6)}, []float64{4 + lost, 6}, 0, check.Witness{}},
		{"completion just late", runs{run(0, 0, 4), run(1, 4, 6)}, []float64{4 + seen, 6}, check.WrongCompletion, witness(0, none, 4, 4+seen, 4)},
		{"completion early", runs{run(0, 0, 4), run(1, 4, 6)}, []float64{4, 5}, check.WrongCompletion, witness(1, none, 6, 6, 5)},
		{"backwards", runs{run(0, 0, 4), run(1, 5, 4), run(1, 4, 7)}, []float64{4, 7}, check.NegativeWork, witness(1, none, 5, 0, -1)},
	} {
		for _, method := range []string{"hdf", "completion", "equal-density"} {
			in := solved(t, method, "linear", 0.5, sample.Jobs(0, 4, 4, 2, 2, 2))
			in.Plan.Runs = c.runs
			in.Plan.Completion = c.completion
			wantFlaw(t, method+", "+c.name, check.Run(in), c.flaw, c.witness)
		}
	}
}

func TestFeasibleJudgesPackingAtEachJobsRate(t *testing.T) {
	jobs := sample.Jobs(0, 2, 2)
	jobs[0].Demands = []float64{1, 4}
	in := solved(t, "packing", "linear", 0.5, jobs)
	endAt := func(end float64) *check.Report {
		in.Plan.Runs[0].End = end
		in.Plan.Completion[0] = end
		return check.Run(in)
	}
	wantFlaw(t, "2 of work at rate 1/4", endAt(8), 0, check.Witness{})
	wantFlaw(t, "long within rounding", endAt(8+0x1p-44), 0, check.Witness{})
	wantFlaw(t, "just long", endAt(8+0x1p-43), check.TooMuchWork, witness(0, none, 8, 2, 2))
	wantFlaw(t, "as if at rate 1", endAt(2), check.TooLittleWork, witness(0, none, 2, 2, 0.5))
}

func TestFeasibleJudgesSharedRates(t *testing.T) {
	type shares = []schedule.Slice
	for _, c := range []struct {
		name       string
		slices     shares
		completion []float64
		flaw       check.Flaw
		witness    check.Witness
	}{
		{"shared", shares{slice(0, 2, 0, 2), slice(2, 6, 0, 2, 2)}, []float64{6, 6}, 0, check.Witness{}},
		{"no work before the release", shares{slice(0, 2, 0, 2, 0), slice(2, 6, 0, 2, 2)}, []float64{6, 6}, 0, check.Witness{}},
		{"early", shares{slice(0, 2, 0, 1, 1), slice(2, 6, 0, 3, 1)}, []float64{6, 6}, check.EarlyStart, witness(1, none, 0, 2, 0)},
		{"before any release", shares{slice(-2, 0, 0, 2), slice(2, 6, 0, 2, 2)}, []float64{6, 6}, check.EarlyStart, witness(0, none, -2, 0, -2)},
		{"full within quadrature", shares{slice(0, 2, 0, 2), slice(2+3e-6, 6, 0, 2, 2)}, []float64{6, 6}, 0, check.Witness{}},
		{"just overfilled", shares{slice(0, 2, 0, 2), slice(2+5e-6, 6, 0, 2, 2)}, []float64{6, 6}, check.Overfilled, witness(none, none, 2+5e-6, 4, 4-5e-6)},
		{"two slices at once", shares{slice(0, 4, 0, 4), slice(3, 5, 1, 2)}, []float64{4, 5}, check.Overlap, witness(1, 0, 3, 4, 3)},
		{"short within quadrature", shares{slice(0, 2, 0, 2), slice(2, 6, 0, 2, 2-1.9e-6)}, []float64{6, 6}, 0, check.Witness{}},
		{"just short", shares{slice(0, 2, 0, 2), slice(2, 6, 0, 2, 2-2.1e-6)}, []float64{6, 6}, check.TooLittleWork, witness(1, none, 6, 2, 2-2.1e-6)},
		{"just long", shares{slice(0, 2, 0, 2), slice(2, 7, 0, 2, 2+2.1e-6)}, []float64{7, 7}, check.TooMuchWork, witness(1, none, 7, 2+2.1e-6, 2)},
		{"negative", shares{slice(0, 2, 0, 2), slice(2, 3, 0, 2, -1), slice(3, 6, 1, 3)}, []float64{3, 6}, check.NegativeWork, witness(1, none, 2, 0, -1)},
		{"complete, yet pending", shares{slice(0, 4, 0, 4), slice(4, 6, 0, 0, 2)}, []float64{6, 6}, check.WrongCompletion, witness(0, none, 4, 6, 4)},
		{"starved of its last digits", shares{slice(0, 4, 0, 4-1e-13), slice(4, 6, 0, 0, 2)}, []float64{6, 6}, 0, check.Witness{}},
	} {
		in := solved(t, "job-costs", "linear", 0.5, sample.Jobs(0, 4, 4, 2, 2, 2))
		in.Plan.Slices = c.slices
		in.Plan.Completion = c.completion
		wantFlaw(t, c.name, check.Run(in), c.flaw, c.witness)
	}
}

// A tiny job ends a busy period of length 8 at time 1032. It may inherit 8e-11 from quadrature, and 3·2⁻⁴⁸·1032 = 1.1e-11 from the clock.
func TestATinySharedJobMayInheritTheErrorOfItsBusyPeriod(t *testing.T) {
	const tiny = 0x1p-30
	in := solved(t, "job-costs", "linear", 0.5, sample.Jobs(0, 1, 1, 1024, 8-tiny, 1, 1024, tiny, 1))
	in.Plan.Completion = []float64{1, 1032, 1032}
	withExtra := func(extra float64) *check.Report {
		in.Plan.Slices = []schedule.Slice{slice(0, 1, 0, 1), slice(1024, 1032, 1, 8-tiny, tiny+extra)}
		return check.Run(in)
	}
	wantFlaw(t, "within the error", withExtra(9e-11), 0, check.Witness{})
	wantFlaw(t, "just beyond it", withExtra(9.2e-11), check.TooMuchWork, witness(2, none, 1032, tiny+9.2e-11, tiny))
}

// A ledger takes each busy period by itself, so it must notice a job in a period that is not its own.
func TestALedgerFindsAJobOutsideItsBusyPeriod(t *testing.T) {
	for _, method := range []string{"hdf", "packing", "job-costs"} {
		for _, c := range []struct {
			runs    runs
			flaw    check.Flaw
			witness check.Witness
		}{
			{runs{run(0, 0, 2), run(1, 10, 12)}, 0, check.Witness{}},
			{runs{run(0, 0, 2), run(1, 3, 4), run(1, 11, 12)}, check.EarlyStart, witness(1, none, 3, 10, 3)},
			{runs{run(0, 0, 1), run(1, 10, 12), run(0, 12, 13)}, check.WrongCompletion, witness(0, none, 13, 13, 2)},
		} {
			jobs := sample.Jobs(0, 2, 2, 10, 2, 2)
			jobs[0].Demands = []float64{1}
			jobs[1].Demands = []float64{1}
			in := solved(t, method, "linear", 0.5, jobs)
			in.Plan.Runs = c.runs
			in.Plan.Slices = nil
			for _, r := range c.runs {
				in.Plan.Slices = append(in.Plan.Slices, slice(r.Start, r.End, int32(r.Job), r.End-r.Start))
			}
			r, err := new(check.Ledger).RunContext(t.Context(), in)
			if err != nil {
				t.Fatal(err)
			}
			wantFlaw(t, method+", by a ledger", r, c.flaw, c.witness)
			wantFlaw(t, method, check.Run(in), c.flaw, c.witness)
		}
	}
}

func TestRoundingMakesNoScheduleInfeasible(t *testing.T) {
	for method, costs := range sample.Admitted {
		rng := rand.New(rand.NewPCG(uint64(len(method)), 18))
		for i := range rounds(200) {
			jobs := sample.Crowded(rng, method, 12)
			shift := []float64{0, 1.7e9}[i%2]
			for j := range jobs {
				jobs[j].Release += shift
				if i%3 == 0 {
					jobs[j].Size *= math.Pow(10, 8*rng.Float64()-6)
				}
			}
			g := costs[rng.IntN(len(costs))]
			if method == "completion" {
				g = "linear" // a formula is slow to survey up to a late clock
			}
			wantFeasible(t, method, g, []float64{0.5, 0.01}[rng.IntN(2)], jobs)
		}
	}
}

func wantFeasible(t *testing.T, method, g string, eps float64, jobs []scenarios.Job) {
	t.Helper()
	r := check.Run(solved(t, method, g, eps, jobs))
	if v := r.Verdicts[len(r.Verdicts)-1]; v.Failed {
		t.Fatalf("%s, %s, ε = %v on %v: %+v", method, g, eps, jobs, v)
	}
}

// rounds is how many seeded instances a test tries: few under -short, which mutation testing uses.
func rounds(all int) int {
	if testing.Short() {
		return max(1, all/40)
	}
	return all
}
