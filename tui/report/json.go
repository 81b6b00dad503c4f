package report

import (
	"context"
	"encoding/json"
	"strconv"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/words"
)

// number is null in JSON if it is not finite.
type number float64

func (x number) MarshalJSON() ([]byte, error) {
	switch f := float64(x); {
	case !num.Finite(f):
		return []byte("null"), nil
	case f == 0 || max(f, -f) >= 1e-6 && max(f, -f) < 1e21:
		return strconv.AppendFloat(nil, f+0, 'f', -1, 64), nil
	}
	return strconv.AppendFloat(nil, float64(x), 'g', -1, 64), nil
}

type stateJSON struct {
	Arrival int          `json:"arrival"`
	Time    number       `json:"time"`
	Job     *string      `json:"job"`
	Method  string       `json:"method"`
	Jobs    []jobJSON    `json:"jobs,omitzero"`
	Totals  totalsJSON   `json:"totals"`
	Rough   bool         `json:"rough,omitzero"`
	Checks  []checkJSON  `json:"checks"`
	Lemmas  []lemmaJSON  `json:"lemmas"`
	Steps   []stepJSON   `json:"steps,omitzero"`
	Pages   *pagesTested `json:"pages,omitzero"`
}

type jobJSON struct {
	ID         string  `json:"id"`
	Release    number  `json:"release"`
	Size       number  `json:"size"`
	Weight     number  `json:"weight"`
	Completion number  `json:"completion"`
	Pending    bool    `json:"pending"`
	Lambda     number  `json:"lambda"`
	Increase   number  `json:"increase"`
	Set        *string `json:"set"`
	Nudged     bool    `json:"nudged,omitzero"`
}

type totalsJSON struct {
	Fractional    number  `json:"fractional"`
	Integral      number  `json:"integral"`
	Dual          number  `json:"dual"`
	Augmented     number  `json:"dual_augmented"`
	Beta          number  `json:"beta"`
	Alpha         number  `json:"alpha"`
	SpeedNeeded   number  `json:"speed_needed"`
	Covered       number  `json:"covered"`
	ProvesNothing string  `json:"proves_nothing,omitzero"`
	DualBest      *number `json:"dual_best,omitzero"`
	Optimum       *number `json:"optimum,omitzero"`
	OptimumSlow   *number `json:"optimum_slow,omitzero"`
}

type checkJSON struct {
	Name      string       `json:"name"`
	OK        bool         `json:"ok"`
	Sampled   bool         `json:"sampled,omitzero"`
	Undecided bool         `json:"undecided,omitzero"`
	Doubt     number       `json:"doubt,omitzero"`
	Witness   *witnessJSON `json:"witness,omitzero"`
}

type lemmaJSON struct {
	Name string `json:"name"`
	OK   bool   `json:"ok"`
}

type witnessJSON struct {
	Job    *string `json:"job"`
	Other  *string `json:"other"`
	Time   number  `json:"time"`
	Margin number  `json:"margin"`
}

type stepJSON struct {
	Kind  string  `json:"kind"`
	Job   *string `json:"job"`
	Other *string `json:"other"`
	Text  string  `json:"text"`
}

type comparisonJSON struct {
	Jobs     int           `json:"jobs"`
	Base     number        `json:"base"`
	BaseName string        `json:"base_name"`
	Policies []outcomeJSON `json:"policies"`
}

type outcomeJSON struct {
	Name     string `json:"name"`
	Cost     number `json:"cost"`
	MeanFlow number `json:"mean_flow"`
	MeanWait number `json:"mean_wait"`
	Ratio    number `json:"ratio"`
	Skipped  string `json:"skipped,omitzero"`
}

func encode[T stateJSON | comparisonJSON | answerJSON](p *Printer, value T) {
	p.err = json.NewEncoder(p.out).Encode(value)
}

func id(t *model.Timeline, j int) *string {
	if j == schedule.None {
		return nil
	}
	return &t.Scenario.Jobs[j].ID
}

// obstacleJSON names what keeps a dual from proving a ratio, or is empty.
func obstacleJSON(p check.Proof) string {
	names := map[check.Obstacle]string{check.FailedCheck: p.Check.String(), check.NoPayment: "no_payment", check.EndlessPrice: "infinite_area"}
	return names[p.Obstacle]
}

func newState(ctx context.Context, t *model.Timeline, at model.Visit) (stateJSON, error) {
	n, r := at.Arrival, at.Report
	s := stateJSON{Arrival: n, Job: id(t, n-1), Method: t.Method.Name, Totals: totalsJSON{Fractional: number(r.Fractional),
		Integral: number(r.Integral), Dual: number(r.Dual), Augmented: number(r.Augmented), Beta: number(r.Beta), Alpha: number(r.Alpha),
		SpeedNeeded: number(r.Proof.Speed), Covered: number(r.Proof.Covered), ProvesNothing: obstacleJSON(r.Proof)}}
	s.Rough = r.Rough
	if n > 0 {
		s.Time = number(t.Scenario.Jobs[n-1].Release)
	}
	for _, v := range r.Verdicts {
		c := checkJSON{Name: v.Name, OK: !v.Failed, Sampled: v.Sampled, Undecided: v.Undecided, Doubt: number(v.Doubt)}
		if w := v.Witness; v.Failed {
			c.Witness = &witnessJSON{id(t, w.Job), id(t, w.Other), number(t.Instance.Clock(w.Time)), number(w.Margin())}
		}
		s.Checks = append(s.Checks, c)
	}
	lemmas, err := at.LemmasContext(ctx)
	s.Lemmas = []lemmaJSON{}
	for _, lemma := range lemmas {
		s.Lemmas = append(s.Lemmas, lemmaJSON{lemma.Name, !lemma.Failed})
	}
	return s, err
}

func jobsJSON(t *model.Timeline, rows []model.Row) []jobJSON {
	jobs := make([]jobJSON, len(rows))
	for j, r := range rows {
		job := &t.Scenario.Jobs[j]
		jobs[j] = jobJSON{job.ID, number(job.Release), number(job.Size), number(job.Weight), number(r.Completion),
			r.Pending, number(r.Lambda), number(r.Increase), id(t, r.Set), r.Nudged}
	}
	return jobs
}

func stepsJSON(f *model.Frame) (steps []stepJSON) {
	for i := 1; i <= f.Steps(); i++ {
		s := f.Walk.Step(i)
		steps = append(steps, stepJSON{s.Kind.String(), id(f.Timeline, s.Job), id(f.Timeline, s.Other), words.Voice{Frame: f.At(i)}.Sentence()})
	}
	return steps
}
