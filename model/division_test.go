package model

import (
	"math/rand/v2"
	"strings"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/scenarios"
)

// midpointSum integrates f from a to b.
func midpointSum(f func(float64) float64, a, b float64) (sum float64) {
	const parts = 400
	width := (b - a) / parts
	for i := range parts {
		sum += width * f(a+width*(float64(i)+0.5))
	}
	return sum
}

func divisionAt(t *testing.T, f *Frame, time float64) Division {
	t.Helper()
	d, err := f.DivisionAt(time)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// These are the claims that lesson 12 reads off its pictures.
func TestTheChargesDivideTheGrowthAndTheirLowerPartsMakeLambda(t *testing.T) {
	const sumError, rounding = 1e-3, 1 + 1e-9
	rng := rand.New(rand.NewPCG(12, 9))
	for range 30 {
		jobs := sample.Crowded(rng, "hdf", 5)
		options := scenarios.Options{Method: "job-costs", Cost: []string{"linear", "log"}[rng.IntN(2)], Eps: []float64{2, 1, 0.5}[rng.IntN(3)]}
		f := frame(t, open(t, options, jobs), len(jobs), End)
		paid := make([]float64, len(jobs))
		for _, slice := range f.Plan().Slices {
			d := divisionAt(t, f, (slice.Start+slice.End)/2)
			charged := 0.0
			for i, p := range d.Portions {
				charged += p.Charge
				if !near(p.Rate, d.Height(p.To)-d.Height(p.From), 1e-9) || !near(p.Lower, midpointSum(d.Height, p.From, p.To), sumError) {
					t.Errorf("%+v is not what the graph gains and has under it", p)
				}
				if p.Lower > (p.To-p.From)*rounding || p.Lower > p.Rate*p.To/d.K*rounding {
					t.Errorf("%+v passes a limit", p)
				}
				lower := func(time float64) float64 { return divisionAt(t, f, time).Portions[i].Lower }
				paid[p.Job] += midpointSum(lower, slice.Start, slice.End)
			}
			if !near(charged, d.G, 1e-9) {
				t.Errorf("the charges add up to %v, and G is %v", charged, d.G)
			}
		}
		for j, job := range jobs {
			if want := f.Height(j) * job.Size; !near(paid[j], want, sumError) {
				t.Errorf("the lower parts of job %d add up to %v, and λ·p is %v", j, paid[j], want)
			}
		}
		if t.Failed() {
			t.Fatalf("%+v, jobs %v", options, jobs)
		}
	}
}

func TestInLessonJobCostsTheOlderJobsGainAsJob3SlowsDown(t *testing.T) {
	f := frame(t, builtin(t, "lesson-job-costs", scenarios.Options{}), 3, End)
	first, later := divisionAt(t, f, 2).Portions, divisionAt(t, f, 3).Portions
	if len(later) != 3 || later[0].Rate <= first[0].Rate || later[1].Rate <= first[1].Rate {
		t.Errorf("the portions go from %+v to %+v", first, later)
	}
}

func TestWhereThereIsNoDivisionTheErrorSaysWhy(t *testing.T) {
	for _, c := range []struct {
		options scenarios.Options
		time    float64
		want    string
	}{
		{scenarios.Options{Method: "hdf"}, 1, "only the method job-costs"},
		{scenarios.Options{Method: "job-costs"}, 9, "no job's cost is growing"},
		{scenarios.Options{Method: "job-costs", Cost: "sqrt"}, 0, "infinitely fast"},
	} {
		_, err := frame(t, open(t, c.options, sample.Jobs(0, 2, 1)), 1, End).DivisionAt(c.time)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: the error is %v", c, err)
		}
	}
}
