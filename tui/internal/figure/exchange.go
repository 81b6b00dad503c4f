package figure

import "dualstep/model/certify"

// Exchange describes the strip of runs, over the times that an exchange moves work between.
func (v View) Exchange(e *certify.Exchange) Figure {
	p := v.Plan()
	w := Window{From: p.End()}
	for _, m := range e.Moves {
		w.From = min(w.From, p.Release[m.Job])
		w.To = max(w.To, p.Completion[m.Job])
	}
	v.Window = w
	s := v.sketch()
	s.runsStrip()
	return s.Figure
}
