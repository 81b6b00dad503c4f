package figure

import (
	"maps"

	"dualstep/scenarios/num"
)

// Pose is all that can glide in a figure of the dual curves: its axes, and the height of each job's curve.
// A figure is cut at its bounds, so one in mid-glide is drawn afresh from a pose, and not blended from two others.
type Pose struct {
	window    Window
	low, high float64
	heights   map[int]float64 // by job, for those that have a λ
}

// CanGlide reports whether the view has curves, and few enough jobs for the eye to follow them.
func (v View) CanGlide() bool { return v.Arrival > 0 && v.Len() <= few }

// AtRest returns the pose in which the view's figure comes to rest.
func (v View) AtRest() Pose {
	v.Pose = nil
	f := v.Lines()
	p := Pose{window: Window{f.From, f.To}, low: f.Low, high: f.High, heights: map[int]float64{}}
	for j := range v.Arrival {
		if v.HasLambda(j) && num.Finite(v.Height(j)) {
			p.heights[j] = v.Height(j)
		}
	}
	return p
}

// Towards returns the pose that is a share of the way from p to end.
// A curve that only one of the two has does not glide: it comes or goes at once.
func (p Pose) Towards(end Pose, share float64) Pose {
	between := func(from, to float64) float64 { return from + share*(to-from) }
	mid := Pose{
		window:  Window{between(p.window.From, end.window.From), between(p.window.To, end.window.To)},
		low:     between(p.low, end.low),
		high:    between(p.high, end.high),
		heights: maps.Clone(end.heights),
	}
	for j, to := range end.heights {
		if from, ok := p.heights[j]; ok {
			mid.heights[j] = between(from, to)
		}
	}
	return mid
}

// MovesTo reports whether anything would move on the way from p to end.
func (p Pose) MovesTo(end Pose) bool {
	for j, to := range end.heights {
		if from, ok := p.heights[j]; ok && !num.Same(from, to) {
			return true
		}
	}
	return p.window != end.window || p.low != end.low || p.high != end.high
}

// linesInPose describes the dual curves in mid-glide. What the figure marks and says is as it will be at rest.
func (v View) linesInPose() Figure {
	pose := *v.Pose
	v.Pose = nil
	rest := v.Lines()

	v.Window = pose.window
	s := v.sketch()
	s.Title, s.Note, s.Faults = rest.Title, rest.Note, rest.Faults
	s.Low, s.High = pose.low, pose.high
	s.about = v.subject()
	s.lit = s.pointedAt()
	s.addSetting()

	moving := maps.Clone(pose.heights)
	maps.DeleteFunc(moving, func(j int, height float64) bool { return height == v.Height(j) })
	if len(moving) > 0 {
		s.Frame = s.WithHeights(moving)
		s.Checked = nil // its envelope is that of the curves at rest
	}
	s.addCurves()
	return s.Figure
}
