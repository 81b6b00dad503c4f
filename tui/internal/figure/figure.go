// Package figure describes a plot of dual curves without drawing it. The
// terminal and every export draw the same description.
package figure

import (
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
)

// Figure is a plot over time, with strips under it on the same axis. Times are those of the plan.
type Figure struct {
	Title     string
	Note      string // says that the figure has zoomed, or what is out of sight; often empty
	From, To  float64
	Low, High float64
	Origin    float64 // what the user's clock reads at time 0
	Now       float64 // τ, or NaN
	Whole     bool    // only whole times mean anything

	NamedTimes []Tick    // the times of the points that the sentence names, which the axis gives before any round one
	Rules      []float64 // the times that a page lights, each with an upright line
	Regions    []Region
	Captions   []Caption

	Blocks   []Block // under Q1–Q3, in place of the Bands; otherwise nil
	Breaches []Breach

	Bands  []Shade // the area under the envelope, which a drawing may show in place of the Envelope curves; nil if there is no envelope
	Shades []Shade
	Faults []Fault
	Pairs  []Pair
	Curves []Curve // later ones lie on top
	Marks  []Mark
	Strips []Strip
	Shared bool // the machine is shared, and Shares is a stacked strip above the others
	Shares []Share
}

// clip holds a height within the figure's bounds.
func (f *Figure) clip(y float64) float64 { return min(max(y, f.Low), f.High) }

// Role says what a curve stands for, and so how it is drawn.
type Role int

// The roles.
const (
	Plain    Role = iota // a job's curve
	Envelope             // the part of it that is on top
	Ghost                // where it was before this step
	Level                // λ_j, as the upper edge of a dual area
	Ceiling              // G(t)/k, or N(t)
	Trend                // a value by arrival
	Jump                 // upright at From, from At(0) to At(1)
)

// Tone is the colour of a curve that stands for no job.
type Tone int

// The tones.
const (
	OfJob Tone = iota
	Primal
	Good
	Open
	Bad
	Neutral
)

// Curve is one continuous stretch, within the figure's bounds.
type Curve struct {
	Job      int // or schedule.None
	Role     Role
	Born     bool // it starts at its job's release
	Tone     Tone
	Lit      bool
	Label    string // to stand at its start
	From, To float64
	At       func(t float64) float64
	Straight bool // between its kinks
	Kinks    []float64
}

// Point is a time and a height.
type Point struct{ T, Y float64 }

// Points returns the curve as a polyline that is smooth at print size.
func (c Curve) Points() []Point {
	if c.Role == Jump {
		return []Point{{c.From, c.At(0)}, {c.From, c.At(1)}}
	}
	times := append([]float64{c.From, c.To}, c.Kinks...)
	const samples = 28
	for i := 1.0; i < samples && !c.Straight; i++ {
		times = append(times, c.From+(c.To-c.From)*math.Pow(i/samples, 1.6)) // √ bends most at its start
	}
	slices.Sort(times)
	points := make([]Point, len(times))
	for i, t := range times {
		points[i] = Point{t, c.At(t)}
	}
	return points
}

// Shade is the area between two curves over the same times, in the colour of the Top.
type Shade struct {
	Top, Bottom Curve
}

// Block stands on one run of a job, from 0 up to the job's λ. Its height may be beyond the figure's bounds.
type Block struct {
	Job      int
	From, To float64
	Height   float64
	Label    string // names its height, if the sentence is about that
}

// Breach is a stretch of a curve that sticks out of the blocks, or that sinks through the floor of its own.
// Its tone is Open or Bad, and it may have no length.
type Breach struct {
	Curve
	Sinks bool
}

// Caption is a text inside the plot, centred on a point.
type Caption struct {
	Point
	Text string
}

// Mark points at the place that a step or a failure is about.
type Mark struct {
	Point
	Failed bool
}

// Fault is a stretch of time in which a check fails. It may have no length.
type Fault struct {
	Window
	Check check.ID
	Label string
	Tone  Tone // Open or Bad
}

// Strip is one row of runs.
type Strip struct {
	Name    string
	Caption string // a line above it, in an export
	Meaning string // for an export's key, if the name does not speak for itself
	Runs    []Run
	Thin    bool    // drawn as brackets, and not as blocks
	Past    float64 // the runs before this time have happened
}

// Extend adds a run. If it follows one of the same job with no more than a gap between them, the two become one.
func (s *Strip) Extend(run Run, gap float64) {
	last := len(s.Runs) - 1
	if last < 0 || s.Runs[last].Job != run.Job || run.Start-s.Runs[last].End > gap {
		s.Runs = append(s.Runs, run)
		return
	}
	s.Runs[last].End = run.End
	s.Runs[last].Lit = s.Runs[last].Lit || run.Lit
}

// Run is a run with its label.
type Run struct {
	schedule.Run
	Label string
	Lit   bool
}

// Share is how the machine is divided for a short time, the earliest job first.
type Share struct {
	Start, End float64
	Parts      []Part
}

// Part is one job's rate.
type Part struct {
	Job   int
	Label string
	Rate  float64
}
