package figure

import (
	"errors"
	"fmt"

	"dualstep/procedures/schedule"
)

// Kind says which figure a view of the app shows, and so which one is exported from it.
type Kind int

// The kinds. NoKind is for a view that is text.
const (
	NoKind Kind = iota
	KindLines
	KindAreas
	KindSlack
	KindCosts
	KindTotals
	KindLambda
	KindPolicies
	KindSpeed
)

func (k Kind) String() string {
	return [...]string{NoKind: "no figure", KindLines: "the dual curves", KindAreas: "the dual and primal areas", KindSlack: "the slack",
		KindCosts: "the costs as areas", KindTotals: "the totals by arrival", KindLambda: "one λ by arrival", KindPolicies: "the policies side by side",
		KindSpeed: "the ratio against the speed"}[k]
}

// CanDraw says why there is no figure of this kind at the view's step, if there is none.
func (v View) CanDraw(kind Kind) error {
	job := v.Selected
	switch {
	case kind == NoKind:
		return errors.New("this view has no figure")
	case kind == KindAreas && v.Profile().NoAreas != nil:
		return errors.New(v.Profile().NoAreas.Why)
	case kind == KindSlack && v.Profile().NoSlack != nil:
		return errors.New(v.Profile().NoSlack.Why)
	case kind == KindCosts && !v.CanWeigh():
		return fmt.Errorf("the costs are drawn only for g(x) = x, one job at a time, up to arrival %d", MostWeighed)
	case kind == KindLines, kind == KindTotals, kind == KindPolicies && v.Len() > 0:
		return nil
	case v.Arrival == 0:
		return errors.New("no job has arrived yet")
	case (kind == KindAreas || kind == KindSpeed) && v.Plan().N == 0:
		return errors.New("no job has a place in the plan yet")
	case kind == KindAreas && job >= v.Plan().N:
		return fmt.Errorf("job %s has no place in the plan yet", v.Name(job))
	case kind == KindLambda && (job == schedule.None || job >= v.Plan().N || !v.HasLambda(job)):
		return errors.New("this job has no λ yet")
	}
	return nil
}
