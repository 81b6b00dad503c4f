package figure

import (
	"slices"
	"sort"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
)

// few is how many jobs a plot can show whole.
const few = 14

// Window is a stretch of time. The zero Window follows τ.
type Window struct{ From, To float64 }

// Span returns the window's length.
func (w Window) Span() float64 { return w.To - w.From }

// Middle returns the time halfway along it.
func (w Window) Middle() float64 { return (w.From + w.To) / 2 }

// Holds reports whether time t is in the window.
func (w Window) Holds(t float64) bool { return t >= w.From && t <= w.To }

// Follow returns the window for a plan: all of it if that is readable, and otherwise the time round τ.
func Follow(p *schedule.Plan) Window {
	if p.N == 0 {
		return Window{0, 10}
	}
	w := Window{0, p.End()}
	if p.N > few {
		first := p.N - few/2
		if p.N-p.First <= few {
			first = min(first, p.First)
		}
		w.From = p.Release[first]
		if busy := w.To - p.Release[p.First]; p.Release[p.First]-w.From > 2*busy { // mostly idle time
			w.From = p.Release[p.First] - busy/2
		}
		if queue := p.Queue(); len(queue) > few/2 {
			w.To = p.Completion[queue[few/2-1]]
		}
	}
	w.To += (w.To - w.From) / 25
	return w
}

// thin returns the runs that overlap the window, cut to it. If there are more
// than the columns can show, the one at the middle of each column fills it.
func thin(runs []schedule.Run, w Window, columns int) (out []schedule.Run) {
	runs = check.Within(runs, w.From, w.To)
	if len(runs) <= 2*columns {
		out = slices.Clone(runs)
		for i := range out {
			out[i].Start, out[i].End = max(out[i].Start, w.From), min(out[i].End, w.To)
		}
		return out
	}
	width := (w.To - w.From) / float64(columns)
	for x := range columns {
		t := w.From + (float64(x)+0.5)*width
		if i := sort.Search(len(runs), func(i int) bool { return runs[i].End > t }); i < len(runs) && runs[i].Start <= t {
			if last := len(out) - 1; last >= 0 && out[last].Job == runs[i].Job && out[last].End > t-width {
				out[last].End = t + width/2
			} else {
				out = append(out, schedule.Run{Job: runs[i].Job, Start: t - width/2, End: t + width/2})
			}
		}
	}
	return out
}
