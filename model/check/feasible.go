package check

import (
	"math"
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/bulk"
)

// Flaw is the way in which a schedule fails the check named feasible.
type Flaw int

// The flaws, each with what its witness holds. The zero Flaw is none.
const (
	EarlyStart      Flaw = iota + 1 // Job starts at High, before its release at Low
	TooLittleWork                   // Job has the size Low, and gets High
	TooMuchWork                     // Job gets Low, and has the size High
	NegativeWork                    // Job gets High, which is below 0, from Time on
	WrongCompletion                 // Job's work ends at Time; its completion is the other of Low and High
	Overlap                         // Job starts at High, before Other stops at Low
	Overfilled                      // from Time on, the jobs share the work Low in the time High
)

// exceeds reports whether low passes high by more than is allowed, or either is NaN.
func exceeds(low, high, allowed float64) bool { return !(low-high <= allowed) }

// flaw records a failure of feasible.
func (v *Verdict) flaw(kind Flaw, w Witness) {
	if !v.Failed || w.Margin() > v.Witness.Margin() {
		*v = Verdict{Failed: true, Flaw: kind, Witness: w}
	}
}

// service is what one job has had of the machine.
type service struct {
	time     float64 // at the full rate
	rounding float64 // what the rounding of the clock may have done to time
	end      float64 // when its work ends
}

// audit checks the schedule of the jobs from lo on, in one pass through time and one through the jobs.
type audit struct {
	curves
	verdict *Verdict
	lo      int
	served  []service
	lastJob int     // the job that had the machine last,
	lastEnd float64 // and when it stopped
}

func (c *curves) newAudit(v *Verdict, lo, hi int) *audit {
	return &audit{curves: *c, verdict: v, lo: lo, served: bulk.Make[service](hi-lo, hi-lo), lastEnd: math.Inf(-1)}
}

// feasibleRuns checks a schedule in which the jobs lo to hi−1 run one at a time.
func (c *curves) feasibleRuns(v *Verdict, lo, hi int, runs []schedule.Run) {
	a := c.newAudit(v, lo, hi)
	for i, run := range runs {
		if c.progress.stopped(i) {
			return
		}
		a.occupy(run.Job, run.Start, run.End)
		a.serve(run, run.End-run.Start)
	}
	for j := lo; j < hi && !c.progress.stopped(j); j++ {
		// A plan moves a completion to an arrival that is within rounding of it.
		a.settle(j, min(computedTimeError*c.Completion[j], roundedLength*c.Length[j]), 0)
	}
}

// feasibleSlices checks a schedule in which the jobs lo to hi−1 share the machine.
func (c *curves) feasibleSlices(v *Verdict, lo, hi int, shared []schedule.Slice) {
	a := c.newAudit(v, lo, hi)
	for i, s := range shared {
		if c.progress.stopped(i) {
			return
		}
		a.occupy(int(s.Jobs[0]), s.Start, s.End)
		total := 0.0
		for k, work := range s.Work {
			total += work
			a.serve(schedule.Run{Job: int(s.Jobs[k]), Start: s.Start, End: s.End}, work)
		}
		if exceeds(total, s.End-s.Start, c.overfill(s)) {
			v.flaw(Overfilled, Witness{schedule.None, schedule.None, s.Start, total, s.End - s.Start})
		}
	}
	for lo < hi {
		next, end := c.period(lo)
		usual, steep := c.inherited(lo, next, end)
		for j := lo; j < min(next, hi); j++ {
			a.settle(j, integrated*c.Length[j]+usual, steep)
		}
		lo = next
	}
}

// occupy checks that the machine is free when job j takes it.
func (a *audit) occupy(j int, start, end float64) {
	if exceeds(a.lastEnd, start, clockError*math.Abs(start)) {
		a.verdict.flaw(Overlap, Witness{j, a.lastJob, start, a.lastEnd, start})
	}
	a.lastJob = j
	a.lastEnd = end
}

// serve books the work that a job gets during a run.
func (a *audit) serve(run schedule.Run, work float64) {
	j := run.Job
	if exceeds(0, work, 0) {
		a.verdict.flaw(NegativeWork, Witness{j, schedule.None, run.Start, 0, work})
	}
	if work > 0 && exceeds(a.Release[j], run.Start, clockError*a.Release[j]) {
		a.verdict.flaw(EarlyStart, Witness{j, schedule.None, run.Start, a.Release[j], run.Start})
	}
	if j < a.lo { // its busy period has ended
		a.endsAt(j, run.End)
		return
	}
	if j-a.lo >= len(a.served) { // its busy period has not begun, so it starts early
		return
	}
	s := &a.served[j-a.lo]
	if work > 0 || s.time < a.Length[j] { // a job may wait for a last piece of work that is lost in rounding
		s.end = run.End
	}
	s.time += work
	s.rounding += 4 * clockError * run.End
}

// settle checks that job j has had its size, give or take the time allowed, and completes where its work ends.
// A miss that passes the allowance by no more than doubtful is undecided.
func (a *audit) settle(j int, allowed, doubtful float64) {
	s := a.served[j-a.lo]
	job := &a.Jobs[j]
	rate := 1.0
	if a.Objective == schedule.Packing {
		rate = 1 / slices.Max(job.Demands)
	}
	work := rate * s.time
	allowed = rate * (allowed + s.rounding)
	switch {
	case exceeds(job.Size, work, allowed+doubtful):
		a.verdict.flaw(TooLittleWork, Witness{j, schedule.None, a.Completion[j], job.Size, work})
	case exceeds(work, job.Size, allowed+doubtful):
		a.verdict.flaw(TooMuchWork, Witness{j, schedule.None, a.Completion[j], work, job.Size})
	case math.Abs(work-job.Size) > allowed:
		a.verdict.doubt(math.Abs(work - job.Size))
	}
	if s.time > 0 {
		a.endsAt(j, s.end)
	}
}

// endsAt checks that job j, whose work ends at this time, completes then.
func (a *audit) endsAt(j int, end float64) {
	later, earlier := max(end, a.Completion[j]), min(end, a.Completion[j])
	if exceeds(later, earlier, clockError*end) {
		a.verdict.flaw(WrongCompletion, Witness{j, schedule.None, end, later, earlier})
	}
}
