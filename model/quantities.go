package model

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// quantity is a name that a lesson's formula may use.
type quantity struct {
	parameters string                            // as in "j, t". A j is a job, and comes first
	needs      func(*evaluation, operands) error // says why it has no value here, or gets ready what value reads; may be nil
	value      func(*evaluation, operands) float64
	pure       bool // it does not read the state
}

// operands are what a quantity is given.
type operands struct {
	job     int
	numbers []float64
}

const twoOrMore = "x, y, …"

func (q quantity) ofJob() bool { return strings.HasPrefix(q.parameters, "j") }

func (q quantity) takes(count int) bool {
	if q.parameters == twoOrMore {
		return count >= 2
	}
	return count == len(strings.Fields(q.parameters))
}

func (q quantity) usage(name string) string {
	if q.parameters == "" {
		return "with no brackets"
	}
	return name + "(" + q.parameters + ")"
}

var operators = map[string]func(a, b float64) float64{
	"+": func(a, b float64) float64 { return less(a, -b) },
	"-": less,
	"*": func(a, b float64) float64 { return a * b },
	"/": func(a, b float64) float64 { return a / b },
	"^": math.Pow,
}

// less is a − b, and 0 where only rounding tells them apart.
func less(a, b float64) float64 {
	if num.Finite(a) && num.Same(a, b) {
		return 0
	}
	return num.Sub(a, b)
}

var quantities = map[string]quantity{
	"sqrt": function(math.Sqrt),
	"ln":   function(math.Log),
	"exp":  function(math.Exp),
	"abs":  function(math.Abs),
	"min":  {parameters: twoOrMore, pure: true, value: func(_ *evaluation, at operands) float64 { return slices.Min(at.numbers) }},
	"max":  {parameters: twoOrMore, pure: true, value: func(_ *evaluation, at operands) float64 { return slices.Max(at.numbers) }},

	"r":       ofJob(nil, func(e *evaluation, j int) float64 { return e.Scenario.Jobs[j].Release }),
	"p":       ofJob(nil, func(e *evaluation, j int) float64 { return e.Scenario.Jobs[j].Size }),
	"w":       ofJob(nil, func(e *evaluation, j int) float64 { return e.Scenario.Jobs[j].Weight }),
	"density": ofJob(nil, func(e *evaluation, j int) float64 { return num.Div(e.Scenario.Jobs[j].Weight, e.Scenario.Jobs[j].Size) }),
	"b":       ofJob(needDemands, func(e *evaluation, j int) float64 { return slices.Min(e.Scenario.Jobs[j].Demands) }),
	"B":       ofJob(needDemands, func(e *evaluation, j int) float64 { return slices.Max(e.Scenario.Jobs[j].Demands) }),
	"C":       ofJob(needPlanned, func(e *evaluation, j int) float64 { return e.Instance.Clock(e.Plan().Completion[j]) }),
	"height":  ofJob(needLambda, (*evaluation).Height),
	"lambda":  ofJob(needLambda, (*evaluation).lambda),
	"before":  ofJob(needReleased, (*evaluation).before),
	"final":   ofJob(needReleased, func(e *evaluation, j int) float64 { return e.At(End).Height(j) * e.Instance.Scale(j) }),
	"rise":    ofJob(needLambda, func(e *evaluation, j int) float64 { return less(e.lambda(j), e.before(j)) }),

	"g":        {parameters: "x", needs: needAge, value: func(e *evaluation, at operands) float64 { return e.Instance.G.At(at.numbers[0]) }},
	"gamma":    {parameters: "j, t", needs: needCurve, value: (*evaluation).gamma},
	"envelope": {parameters: "t", needs: needReport, value: func(e *evaluation, at operands) float64 { return e.envelopeAt(e.report, e.time(at)) }},
	"rate":     {parameters: "j, t", needs: needPlanned, value: func(e *evaluation, at operands) float64 { return e.rate(at.job, e.time(at)) }},
	"G":        {parameters: "t", needs: needLagrange, value: (*evaluation).totalUrgency},

	"tau":          ofState(needArrival, func(e *evaluation) float64 { return e.Scenario.Jobs[e.Arrival-1].Release }),
	"cmax":         ofState(needArrival, func(e *evaluation) float64 { return e.Instance.Clock(e.Plan().End()) }),
	"eps":          ofState(nil, func(e *evaluation) float64 { return e.Eps }),
	"k":            ofState(needLagrange, func(e *evaluation) float64 { return schedule.Exponent(e.Eps) }),
	"beta":         ofState(needReport, func(e *evaluation) float64 { return e.report.Beta }),
	"alpha":        ofState(needReport, func(e *evaluation) float64 { return e.report.Alpha }),
	"fractional":   ofState(needReport, func(e *evaluation) float64 { return e.report.Fractional }),
	"integral":     ofState(needReport, func(e *evaluation) float64 { return e.report.Integral }),
	"dual":         ofState(needReport, func(e *evaluation) float64 { return e.report.Dual }),
	"augmented":    ofState(needReport, func(e *evaluation) float64 { return e.report.Augmented }),
	"payment":      ofState(needReport, func(e *evaluation) float64 { return e.report.Payment }),
	"speed_needed": ofState(needReport, func(e *evaluation) float64 { return e.report.Proof.Speed }),
	"area":         ofState(needReport, (*evaluation).area),
	"optimum":      ofState(needOptimum, func(e *evaluation) float64 { return e.best.Cost }),
	"slow_optimum": ofState(needOptimum, func(e *evaluation) float64 { return e.best.SlowCost }),
	"best_dual":    ofState(needBestDual, func(e *evaluation) float64 { return e.bestDual }),
}

func function(f func(float64) float64) quantity {
	return quantity{parameters: "x", pure: true, value: func(_ *evaluation, at operands) float64 { return f(at.numbers[0]) }}
}

func ofJob(needs func(*evaluation, operands) error, value func(*evaluation, int) float64) quantity {
	return quantity{parameters: "j", needs: needs, value: func(e *evaluation, at operands) float64 { return value(e, at.job) }}
}

func ofState(needs func(*evaluation, operands) error, value func(*evaluation) float64) quantity {
	return quantity{needs: needs, value: func(e *evaluation, _ operands) float64 { return value(e) }}
}

// time takes the one number of some operands from the user's clock to the plan's.
func (e *evaluation) time(at operands) float64 { return num.Sub(at.numbers[0], e.Instance.Origin) }

func (e *evaluation) lambda(j int) float64 { return e.Height(j) * e.Instance.Scale(j) }

// before is λ_j before this arrival. That of the new job is 0.
func (e *evaluation) before(j int) float64 {
	if j >= e.Before.N {
		return 0
	}
	return e.Before.Lambda[j] * e.Instance.Scale(j)
}

func (e *evaluation) gamma(at operands) float64 {
	return less(e.Height(at.job), e.Instance.Paid(at.job, e.time(at)))
}

func (e *evaluation) totalUrgency(at operands) float64 {
	_, _, total := procedures.Shares(e.Plan(), e.Eps, e.time(at))
	return total
}

// area is ∫γ, from dual = Σ λ·p − ∫γ/α.
func (e *evaluation) area() float64 {
	return e.report.Alpha * less(e.report.Payment, e.report.Dual)
}

func needArrival(e *evaluation, _ operands) error {
	if e.Arrival == 0 {
		return errors.New("no job is released at arrival 0")
	}
	return nil
}

func needDemands(e *evaluation, at operands) error {
	if len(e.Scenario.Jobs[at.job].Demands) == 0 {
		return fmt.Errorf("job %s has no demands", num.Quote(e.ID(at.job)))
	}
	return nil
}

func needReleased(e *evaluation, at operands) error {
	if at.job >= e.Arrival {
		return fmt.Errorf("job %s is not released until arrival %d, and this is arrival %d", num.Quote(e.ID(at.job)), at.job+1, e.Arrival)
	}
	return nil
}

func needPlanned(e *evaluation, at operands) error {
	if at.job == e.Arrival-1 && at.job >= e.Plan().N {
		return fmt.Errorf("job %s is not in the plan until step 2", num.Quote(e.ID(at.job)))
	}
	return needReleased(e, at)
}

func needLambda(e *evaluation, at operands) error {
	if at.job == e.Arrival-1 && !e.HasLambda(at.job) {
		return fmt.Errorf("job %s has no λ yet at step %d; final gives the one that it ends with", num.Quote(e.ID(at.job)), e.Step)
	}
	return needReleased(e, at)
}

func needCurve(e *evaluation, at operands) error {
	if !(e.Instance.Age(at.job, e.time(at)) >= 0) {
		return fmt.Errorf("the curve of job %s has not started at time %g", num.Quote(e.ID(at.job)), at.numbers[0])
	}
	return needLambda(e, at)
}

func needAge(_ *evaluation, at operands) error {
	if !(at.numbers[0] >= 0) {
		return fmt.Errorf("g has no value at %g", at.numbers[0])
	}
	return nil
}

func needLagrange(e *evaluation, _ operands) error {
	if e.Method.Claim != procedures.Lagrange {
		return errors.New("only the method job-costs has G and k")
	}
	return nil
}

func needReport(e *evaluation, _ operands) (err error) {
	if e.report == nil {
		e.report, err = e.ReportContext(e.ctx)
	}
	return err
}

func needOptimum(e *evaluation, _ operands) (err error) {
	e.best, err = e.OptimumContext(e.ctx, e.Plan().N)
	return err
}

func needBestDual(e *evaluation, at operands) error {
	if err := needArrival(e, at); err != nil {
		return err
	}
	best, found, err := e.BestDualContext(e.ctx, e.Plan().N, 1+e.Eps)
	if err != nil {
		return err
	}
	if !found {
		return errors.New("the best dual is known only for one machine and one linear cost")
	}
	e.bestDual = best
	return nil
}
