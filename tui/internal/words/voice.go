package words

import (
	"fmt"
	"iter"
	"math"
	"strings"

	"dualstep/model"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/profile"
)

// Voice describes one frame.
type Voice struct {
	*model.Frame
	Fractions bool // write numbers as fractions where a small one fits
	Summing   bool // the arrival's steps are over, and it is being summed up
}

// Name is job j's id, fit to show.
func (v Voice) Name(j int) string { return short(Clean(v.ID(j))) }

// Sub gives a symbol job j's subscript: λ₃, or λ[P1].
func (v Voice) Sub(symbol string, j int) string { return Subscript(symbol, v.Name(j)) }

// Subscript lowers an index of a few digits, and puts any other in brackets.
func Subscript(symbol, index string) string {
	if len(index) > 3 || strings.Trim(index, "0123456789") != "" {
		return symbol + "[" + index + "]"
	}
	return symbol + strings.Map(func(c rune) rune { return c - '0' + '₀' }, index)
}

// Profile says what the method in use shows.
func (v Voice) Profile() *profile.Profile { return profile.Of(v.Method) }

// Lambda names job j's height.
func (v Voice) Lambda(j int) string { return v.Sub(v.Profile().Lambda, j) }

// GammaAt names job j's curve at time t.
func (v Voice) GammaAt(j int, t float64) string {
	return v.Sub(v.Profile().Gamma, j) + "(" + v.Time(t) + ")"
}

func (v Voice) delta(j int) string { return v.Sub(v.Profile().Delta, j) }

// Setting names the method, the policy and the cost.
func Setting(s *model.Setup) string {
	method, remark, rest := SettingParts(s)
	return method + remark + rest
}

// SettingParts is Setting in three parts, for a line that may have to leave out the method or the remark on it.
func SettingParts(s *model.Setup) (method, remark, rest string) {
	method = s.Method.Name
	switch {
	case s.Rule != nil:
		method = Clean(s.Method.Listing[len(s.Method.Listing)-1].Part)
	case s.Method.Theorem == 0:
		remark = NotFromThePaper
	case s.Chosen && s.Method.Name != "hdf":
		remark = " (auto)"
	}
	if s.Scenario.AsPrinted && s.Method.HasRepair() {
		rest = " as printed"
	}
	if profile.Of(s.Method).Ceiling {
		rest += fmt.Sprintf(" · ε=%s, k=%s", Number(s.Eps), Number(schedule.Exponent(s.Eps)))
	} else {
		rest += " · " + s.Instance.Policy.Name + " · g(x)=" + Clean(s.Instance.G.Formula)
	}
	return method, remark, rest
}

// Place says where the frame is: arrival, step, τ and z.
func (v Voice) Place() []string {
	parts := []string{fmt.Sprintf("arrival %d/%d", v.Arrival, v.Len())}
	if v.Arrival > 0 {
		step := fmt.Sprintf("step %d/%d", v.Step, v.Steps())
		if v.Summing {
			step = "summary"
		}
		parts = append(parts, step, "τ="+v.Time(v.After.Now), "z="+v.Name(v.Arrival-1))
	}
	return parts
}

// Change writes job j's height, with its value before this arrival if that differs.
func (v Voice) Change(j int) string {
	if !v.HasLambda(j) {
		return "?"
	}
	text := v.Num(v.Height(j))
	if j < v.Arrival-1 && v.Changed(j) {
		was, now := v.Apart(v.Before.Lambda[j], v.Height(j))
		text = was + " → " + now
	}
	if v.Nudged(j) {
		text += "*"
	}
	return text
}

// Changed reports whether an earlier job's height differs from that before this arrival.
func (v Voice) Changed(j int) bool {
	was := v.Before.Lambda[j]
	return math.Abs(v.Height(j)-was) > v.Profile().Rounding*math.Abs(was)
}

// SumsUpChange reports whether this is the summary of an arrival that has changed the λ of job j, an earlier job.
func (v Voice) SumsUpChange(j int) bool { return v.Summing && j < v.Arrival-1 && v.Changed(j) }

// Target returns the job whose λ Procedure 5 is lowering A to, or schedule.None outside that loop.
func (v Voice) Target() int {
	for i := v.Step; i > 0; i-- {
		switch v.Walk.Kind(i) {
		case procedures.Gather:
			return v.Walk.Step(i).Job
		case procedures.Join, procedures.Leave:
		default:
			return schedule.None
		}
	}
	return schedule.None
}

// SetA writes Procedure 5's set A after this step.
func (v Voice) SetA() string {
	return v.Set(func(yield func(int) bool) {
		for _, j := range v.After.Queue() {
			if v.Walk.Falling(v.Step, int(j)) && !yield(int(j)) {
				return
			}
		}
	})
}

// Set writes jobs in braces, and no more than the first few.
func (v Voice) Set(jobs iter.Seq[int]) string {
	var names []string
	for j := range jobs {
		if len(names) == 8 {
			names = append(names, "…")
			break
		}
		names = append(names, v.Name(j))
	}
	return "{" + strings.Join(names, ",") + "}"
}

// Concerns reports whether the step is about job j. A summary is about z.
func (v Voice) Concerns(j int) bool {
	if v.Summing {
		return j == v.Arrival-1
	}
	step := v.Current()
	namesOther := step.Kind == procedures.File || step.Kind == procedures.Delay
	return j == step.Job || namesOther && j == step.Other || v.Walk.Moves(v.Step, j)
}

// NoteLines returns the lines of the lesson's note. If the note no longer applies, they say so, and aside is set.
func (v Voice) NoteLines() (lines []string, aside bool) {
	note := v.Note()
	if note == nil {
		return nil, false
	}
	if other := v.Scenario.Departure(v.Arrival); other != "" {
		return []string{"Note set aside: it was written for " + other + "."}, true
	}
	return Lines(note.Text), false
}

// NoteInForce returns the lesson's note. It is empty if there is none, or if it is set aside.
func (v Voice) NoteInForce() scenarios.Note {
	if v.Note() == nil || v.Scenario.Departure(v.Arrival) != "" {
		return scenarios.Note{}
	}
	return *v.Note()
}
