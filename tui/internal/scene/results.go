package scene

import (
	"context"
	"errors"

	"dualstep/model"
	"dualstep/model/certify"
	"dualstep/model/check"
)

// Kind is a kind of background result.
type Kind int

// The kinds, the most useful first. What Fetching and Probing work out goes into the timeline's own cache.
const (
	Checking Kind = iota
	Comparing
	Solving
	Slowing    // the optimum and the best dual on ever slower machines
	Proving    // the lemmas at this step
	Certifying // whether any λ exists
	Retracing  // the checks of the last few steps
	Preceding  // the checks of the step before
	Fetching   // the next or the previous arrival
	Probing    // a point of a plot by arrival
	Surveying  // the queue at every arrival
	Scanning   // the arrivals at which a check fails
	kinds
)

// Label says what work of this kind is doing.
func (k Kind) Label() string {
	return [...]string{Checking: "Checking", Comparing: "Comparing the policies", Solving: "Finding the optimum", Proving: "Trying the lemmas",
		Slowing: "Solving on slower machines", Certifying: "Deciding whether a λ exists", Retracing: "Checking earlier steps",
		Preceding: "Checking the step before",
		Surveying: "Measuring the queue", Scanning: "Looking for failures", Fetching: "Looking ahead", Probing: "Plotting"}[k]
}

// Awaited reports whether the screen has a hole until such a result comes, and so shows its progress.
func (k Kind) Awaited() bool { return k > Checking && k < Fetching }

// Need names a result that the screen would like to have.
type Need struct {
	Kind     Kind
	Timeline *model.Timeline
	At       model.Cursor
	Job      int
}

// Result answers a Need. Only the field of its kind is set.
type Result struct {
	Need
	Report     *check.Report
	Comparison *model.Comparison
	Optimum    *model.Optimum
	Optima     *model.Optima
	Lemmas     []model.Lemma
	Answer     *certify.Answer
	Steps      []CheckedStep
	Queue      []int32 // its greatest length in each of some even stretches of arrivals
	Failures   []int   // arrivals, ascending
}

// Results holds what has come.
type Results struct {
	latest   [kinds]Result
	onScreen Result         // the check of this step, while the latest is of the next
	tried    map[Need]error // since the arrival changed
}

// Add keeps a result, or the error that came in its place. It never drops the check that is showing.
func (r *Results) Add(result Result, err error, showing Need) {
	if r.latest[Checking].Need == showing {
		r.onScreen = r.latest[Checking]
	}
	if err != nil || result.Kind == Fetching {
		r.tried[result.Need] = err
	} else {
		r.latest[result.Kind] = result
	}
}

// GiveUp puts a need down as failed, so that it is not worked on again.
func (r *Results) GiveUp(n Need) { r.tried[n] = errors.New("cancelled") }

// Forget lets all that has failed be tried again.
func (r *Results) Forget() { r.tried = map[Need]error{} }

// Faults lists the errors since the last Forget.
func (r Results) Faults() (faults []error) {
	for _, err := range r.tried {
		if err != nil {
			faults = append(faults, err)
		}
	}
	return faults
}

// Need returns the need of a kind for this frame.
func (s Scene) Need(kind Kind) Need {
	n := Need{Kind: kind, Timeline: s.Timeline, At: model.Cursor{Arrival: s.Arrival}}
	switch {
	case kind == Checking:
		n.At = s.Version()
	case kind == Certifying || kind == Slowing:
		n.At.Arrival = s.Plan().N
	case kind == Retracing || kind == Preceding || kind == Proving:
		n.At = s.Cursor
	case kind == Surveying || kind == Scanning || kind == Comparing && s.Arrival == 0:
		n.At.Arrival = s.Len()
	}
	return n
}

// Has reports whether a need wants no more work: it is met, or known to fail.
func (s Scene) Has(n Need) bool {
	if _, tried := s.Results.tried[n]; tried {
		return true
	}
	if n.Kind == Probing {
		_, taken := s.Reading(n.probe())
		return taken
	}
	return s.Results.latest[n.Kind].Need == n || s.Results.onScreen.Need == n
}

// Meet works out a need of this scene. It may take long.
func (s Scene) Meet(ctx context.Context, n Need) (Result, error) {
	r := Result{Need: n}
	var err error
	switch n.Kind {
	case Checking:
		if n != s.Need(Checking) { // it is of the next step
			s.Frame = s.At(s.Step + 1)
		}
		r.Report, err = s.ReportContext(ctx)
	case Comparing:
		r.Comparison, err = s.CompareContext(ctx, n.At.Arrival)
	case Solving:
		r.Optimum, err = s.OptimumContext(ctx, n.At.Arrival)
	case Slowing:
		r.Optima, err = s.OptimaContext(ctx, n.At.Arrival)
	case Proving:
		r.Lemmas = s.Lemmas()
	case Certifying:
		r.Answer, err = certify.Decide(ctx, certify.Question{Plan: s.Plan(), Claim: s.Method.Claim})
	case Retracing:
		r.Steps, err = s.retrace(ctx)
	case Preceding:
		s.Frame = s.At(s.Step - 1)
		r.Report = s.Checked()
		if r.Report == nil {
			r.Report, err = s.ReportContext(ctx)
		}
	case Surveying:
		r.Queue, err = s.survey(ctx)
	case Scanning:
		r.Failures, err = s.scan(ctx)
	case Fetching:
		_, err = s.Timeline.FrameContext(ctx, n.At)
	case Probing:
		err = s.TakeContext(ctx, n.probe())
	}
	return r, err
}

// result returns this frame's result of a kind, which is empty while it is pending.
func (s Scene) result(kind Kind) Result {
	if r := s.Results.latest[kind]; r.Need == s.Need(kind) {
		return r
	}
	if r := s.Results.onScreen; r.Need == s.Need(kind) {
		return r
	}
	return Result{}
}

// Fault returns why this frame has no result of a kind, if the work failed.
func (s Scene) Fault(kind Kind) error { return s.Results.tried[s.Need(kind)] }

// Checked returns the checks of the step, or nil while they are pending.
func (s Scene) Checked() *check.Report { return s.result(Checking).Report }

// Compared returns the policies side by side, or nil while that is pending.
func (s Scene) Compared() *model.Comparison { return s.result(Comparing).Comparison }

// Solved returns the exact optimum, or nil while it is pending.
func (s Scene) Solved() *model.Optimum { return s.result(Solving).Optimum }

// Slowed returns the optimum of the plan's jobs on ever slower machines, or nil while that is pending.
func (s Scene) Slowed() *model.Optima { return s.result(Slowing).Optima }

// Proved returns how the lemmas fare at this step, or nil while that is pending or if there are none.
func (s Scene) Proved() []model.Lemma { return s.result(Proving).Lemmas }

// Certified returns whether any λ exists for the plan in force, or nil while that is pending.
func (s Scene) Certified() *certify.Answer { return s.result(Certifying).Answer }

// CanMend reports whether some λ is known to meet the method's claim on the plan in force.
func (s Scene) CanMend() bool {
	a := s.Certified()
	return a != nil && a.Exists()
}

// Disputed reports whether a check fails at the end of an arrival, where it can be decided if any λ would do.
func (s Scene) Disputed() bool {
	r := s.Checked()
	return r != nil && s.AtEnd() && r.Failure() != nil && s.Profile().NoCertificate == nil && certify.AppliesTo(s.Instance) == nil
}
