package figure

import (
	"cmp"
	"math"
	"slices"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/words"
)

// View is a frame, with the choices of whoever looks at it.
type View struct {
	words.Voice
	Checked  *check.Report // nil while it is pending
	Window   Window
	Selected int // or schedule.None
	Columns  int // how finely the figure will be drawn
	Optimum  *model.Optimum
	Settled  bool // show the state alone, and not what the step did
	Picture  Picture
	Pose     *Pose // where Lines puts the axes and the curves in mid-glide; nil at rest
}

// sketch is a figure in the making. Its work depends on the columns, not on the number of jobs.
type sketch struct {
	View
	Figure
	runs       []schedule.Run // in the window
	jobs       []int          // see Present
	about      Subject
	lit        []int // see pointedAt
	userZoomed bool
}

func (v View) sketch() *sketch {
	userZoomed := v.Window != Window{}
	v.Window = v.Span()
	s := &sketch{View: v, userZoomed: userZoomed, Figure: Figure{From: v.Window.From, To: v.Window.To, Origin: v.Instance.Origin, Now: math.NaN(), High: 10}}
	if v.Arrival > 0 {
		s.Now, s.runs = v.After.Now, thin(v.Plan().Runs, v.Window, v.Columns)
		s.jobs = s.present()
		s.Rules = v.Picture.Times
		for _, t := range s.Rules {
			s.nameTime(t)
		}
	}
	return s
}

// Lines describes the dual curves at the view's step.
func (v View) Lines() Figure {
	if v.Pose != nil {
		return v.linesInPose()
	}
	s := v.sketch()
	s.Title = "dual " + v.Shape() + "s"
	if v.Arrival == 0 {
		s.strips()
		return s.Figure
	}
	s.about = v.subject()
	s.lit = s.pointedAt()
	zoomedIn := s.frameHeights()
	s.addSetting()
	s.addCurves()
	if v.Picture.Shows("failures") {
		s.addFaults()
		s.breaches()
	}
	s.Note = s.note(zoomedIn)
	return s.Figure
}

// addSetting adds the parts that stay where they are while the curves glide.
func (s *sketch) addSetting() {
	s.markPoints()
	for _, point := range s.about.Points {
		s.nameTime(point.T)
	}
	s.strips()
	s.ghosts()
	if s.Picture.asksFor(pendingPart) {
		s.addPending()
	}
}

// addCurves adds the jobs' curves, and every part that moves with their heights.
func (s *sketch) addCurves() {
	s.jobCurves()
	if s.Profile().Ceiling {
		s.ceiling()
	} else {
		s.envelope()
	}
	if s.Profile().Levels {
		s.blocks()
	}
	slices.SortStableFunc(s.Curves, func(a, b Curve) int { return cmp.Compare(layer(a), layer(b)) })
}

func layer(c Curve) int {
	n := [...]int{Ghost: 0, Jump: 2, Plain: 4, Level: 6, Ceiling: 8, Envelope: 8, Trend: 8}[c.Role]
	if c.Lit {
		n++
	}
	return n
}

// Present lists the jobs that are worth a curve in the window.
func (v View) Present() []int { return v.sketch().jobs }

func (s *sketch) present() (jobs []int) {
	if s.Arrival <= few {
		for j := range s.Arrival {
			jobs = append(jobs, j)
		}
		return jobs
	}
	for _, run := range thin(s.After.Runs, s.Window, s.Columns) {
		jobs = append(jobs, run.Job)
	}
	for _, share := range s.shares(s.After.Plan) {
		jobs = append(jobs, slices.MaxFunc(share.Parts, func(a, b Part) int { return cmp.Compare(a.Rate, b.Rate) }).Job)
	}
	jobs = append(jobs, s.Arrival-1)
	slices.Sort(jobs)
	return slices.Compact(jobs)
}

// reaches returns the time at which job j's curve, if it starts at the given height, comes down to y.
func (v View) reaches(j int, height, y float64) float64 {
	in := v.Instance
	return in.Birth(j) + in.Cost(j).Reach((height-y)/in.Slope[j])
}

// trace adds job j's curve at the given height, from one time to another. It
// cuts the curve at the figure's bounds, and at each jump. Only a lit curve or a ghost goes on below 0.
func (s *sketch) trace(c Curve, height float64) {
	in, j := s.Instance, c.Job
	g, birth := in.Cost(j), in.Birth(j)
	from, to := max(c.From, s.From, in.Release[j]), min(c.To, s.To)
	from = max(from, s.reaches(j, height, s.High))
	floor := s.Low
	if !c.Lit && c.Role != Ghost {
		floor = max(floor, 0)
	}
	if above := height - floor; above > 0 {
		to = min(to, birth+g.Reach(above/in.Slope[j]*(1-1e-12)))
	} else {
		to = min(to, s.After.Completion[j])
		if above < 0 || in.Paid(j, to) > 0 {
			to = from // it starts at the floor or under it
		}
	}
	if s.Profile().Levels && c.Role != Ghost {
		to = min(to, s.drawnUntil(j, height))
	}
	if !(from <= to) || from == to && (c.Label == "" || from != in.Release[j] || height < floor) {
		return
	}
	c.Born = from == in.Release[j]
	at := func(t float64) float64 { return s.clip(height - in.Paid(j, t)) }
	c.Straight = !g.Sampled && !g.Smooth || g.Linear()
	kinks := g.Kinks(nil, birth, from, to)
	if !g.Jumps || len(kinks) > s.Columns {
		c.From, c.To, c.At, c.Kinks = from, to, at, kinks[:min(len(kinks), 4*s.Columns)]
		s.Curves = append(s.Curves, c)
		return
	}
	offset := beside * (s.To - s.From)
	for _, end := range append(kinks, to) {
		first, last := from+offset, end-offset
		c.From, c.To, c.At = from, end, func(t float64) float64 { return at(max(first, min(t, last))) }
		s.Curves = append(s.Curves, c)
		if top, bottom := at(last), at(end+offset); c.Role == Plain && top-bottom > 1e-6*(s.High-s.Low) {
			s.Curves = append(s.Curves, Curve{Job: j, Role: Jump, Lit: c.Lit, From: end, To: end, At: func(u float64) float64 { return top + u*(bottom-top) }})
		}
		from, c.Label = end, ""
	}
}

// ghosts draws where the lit jobs' curves were. In a summary so many have moved that only the selected one has a ghost.
func (s *sketch) ghosts() {
	jobs := s.lit
	if s.Summing {
		jobs = s.selection()
	}
	for _, j := range jobs {
		if move := s.move(j); move != 0 {
			s.trace(Curve{Job: j, Role: Ghost, To: s.To}, s.Height(j)-move)
		}
	}
}

// labelled starts job j's curve. Among many jobs, one that comes in from earlier times has a label only if it is pointed at.
func (s *sketch) labelled(j int) Curve {
	c := Curve{Job: j, Lit: s.isLit(j), Label: s.Name(j), To: s.To}
	if s.Arrival > few && s.Instance.Release[j] < s.From && !slices.Contains(s.lit, j) {
		c.Label = ""
	}
	return c
}

// jobCurves draws the jobs in the window if they are few, or else z and the head of the queue, and always those that are pointed at.
func (s *sketch) jobCurves() {
	jobs := slices.Clone(s.jobs)
	if len(jobs) > 2*few {
		queue := s.After.Queue()
		jobs = []int{s.Arrival - 1}
		for _, j := range queue[:min(len(queue), 3)] {
			jobs = append(jobs, int(j))
		}
	}
	jobs = append(jobs, s.lit...)
	slices.Sort(jobs)
	for _, j := range slices.Compact(jobs) {
		if s.HasLambda(j) {
			s.trace(s.labelled(j), s.Height(j))
		}
	}
}

func flat(run schedule.Run, y float64) Curve {
	return Curve{Job: run.Job, From: run.Start, To: run.End, Straight: true, At: func(float64) float64 { return y }}
}
