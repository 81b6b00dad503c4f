package export

import (
	"math"
	"slices"
)

// Distances that place a label, in points.
const (
	clearance   = 1.0  // between a label and any ink
	besideStart = 4.0  // from a curve's start to its label
	besideCurve = 3.0  // from any other point of the curve
	ownRoom     = 5.0  // from a label along a curve to every other line, so that it is plain which one it names
	alongStep   = 5.0  // between the points of a curve that are tried
	leaderStep  = 6.0  // between the lengths of leader that are tried
	longLeader  = 96.0 // the longest leader
)

// directions are the sides of a point on which its label may stand, the best first. Up is −y.
var directions = []xy{{0.7, -0.7}, {-1, 0}, {0, -1}, {-0.7, -0.7}, {1, 0}, {-0.7, 0.7}, {0, 1}, {0.7, 0.7},
	{0.4, -0.9}, {-0.4, -0.9}, {0.9, -0.4}, {-0.9, -0.4}, {-0.9, 0.4}, {-0.4, 0.9}, {0.4, 0.9}, {0.9, 0.4}}

// labeller is a pen that remembers what it has drawn, so that it can put labels where there is no ink.
// A label may stand on a fill, since fills are pale.
type labeller struct {
	pen
	segments []segment
	dots     []rect
	texts    []rect
}

func (l *labeller) line(points []xy, s stroke) {
	l.pen.line(points, s)
	for i, to := range points[1:] {
		l.segments = append(l.segments, segment{points[i], to, s.width})
	}
}

func (l *labeller) dot(at xy, radius float64, colour ink) {
	l.pen.dot(at, radius, colour)
	l.dots = append(l.dots, square(at, radius))
}

func (l *labeller) text(at xy, text string, a anchor, colour ink) {
	if text != "" {
		l.pen.text(at, text, a, colour)
		l.texts = append(l.texts, textRect(at, text, a))
	}
}

// label is a text that names a curve.
type label struct {
	text  string
	curve []xy
	ink   ink
}

// spot is a place for a label, and the point of its curve that it stands by.
type spot struct {
	rect
	by xy
}

// beside returns the spot whose near edge or corner is at a distance from a point, in a direction.
func (b label) beside(p, direction xy, distance float64) spot {
	w, h := width(b.text), ascent+descent
	shift := func(d float64) float64 { return (min(max(d/0.7, -1), 1) - 1) / 2 } // from −1 to 0
	left := p.x + distance*direction.x + w*shift(direction.x)
	top := p.y + distance*direction.y + h*shift(direction.y)
	return spot{rect{left, top, left + w, top + h}, p}
}

// arrange writes labels within an area, once all else is drawn. Those that fit at the start of their curves go first.
// The others go further along, or else at the end of a thin line, their leader. A label that has no room at all is left out.
func (l *labeller) arrange(labels []label, area rect) {
	for _, find := range []func(label, rect) (spot, bool){l.atStart, l.alongCurve, l.onLeader} {
		var waiting []label
		for _, b := range labels {
			s, found := find(b, area)
			if found {
				l.write(b, s)
			} else {
				waiting = append(waiting, b)
			}
		}
		labels = waiting
	}
}

func (l *labeller) write(b label, s spot) {
	leader := s.leader()
	if distance(leader.from, leader.to) > leaderStep {
		l.line([]xy{leader.from, leader.to}, stroke{ink: grey, width: leader.width})
	}
	l.text(xy{(s.left + s.right) / 2, s.bottom - descent}, b.text, middle, b.ink)
}

func (s spot) leader() segment { return segment{s.by, s.grown(clearance).nearest(s.by), 0.4} }

func distance(a, b xy) float64 { return math.Hypot(b.x-a.x, b.y-a.y) }

// free reports whether a box is in the area, and clear of all ink.
func (l *labeller) free(r, area rect) bool {
	room := r.grown(clearance)
	return area.holds(r) && !slices.ContainsFunc(l.texts, room.grown(clearance).overlaps) && !slices.ContainsFunc(l.dots, room.overlaps) &&
		!slices.ContainsFunc(l.segments, func(s segment) bool { return s.crosses(room) })
}

// plain reports whether a spot cannot be taken for the label of another line, because none comes as near as a margin.
// A line through the spot's own point is the same curve, or a thick stretch of it.
func (l *labeller) plain(s spot, margin float64) bool {
	near, own := s.grown(margin), square(s.by, 0.1)
	return !slices.ContainsFunc(l.segments, func(g segment) bool { return g.crosses(near) && !g.crosses(own) })
}

func (l *labeller) atStart(b label, area rect) (spot, bool) {
	for _, direction := range directions {
		s := b.beside(b.curve[0], direction, besideStart+clearance)
		if l.free(s.rect, area) {
			return s, true
		}
	}
	return spot{}, false
}

func (l *labeller) alongCurve(b label, area rect) (spot, bool) {
	for _, p := range pointsAlong(b.curve) {
		for _, direction := range directions {
			s := b.beside(p, direction, besideCurve)
			if l.free(s.rect, area) && l.plain(s, ownRoom) {
				return s, true
			}
		}
	}
	return spot{}, false
}

func (l *labeller) onLeader(b label, area rect) (spot, bool) {
	points := slices.Concat(b.curve[:1], pointsAlong(b.curve))
	for _, p := range points {
		for length := 2 * leaderStep; length <= longLeader; length += leaderStep {
			for _, direction := range directions {
				s := b.beside(p, direction, length)
				if l.free(s.rect, area) && !slices.ContainsFunc(l.texts, s.leader().crosses) {
					return s, true
				}
			}
		}
	}
	return spot{}, false
}

// pointsAlong returns evenly spaced points of the first part of a curve, where the eye looks for its name.
func pointsAlong(curve []xy) (points []xy) {
	const most = 8
	next := alongStep
	for i, to := range curve[1:] {
		from := curve[i]
		length := distance(from, to)
		for ; next <= length && len(points) < most; next += alongStep {
			points = append(points, xy{from.x + (to.x-from.x)*next/length, from.y + (to.y-from.y)*next/length})
		}
		next -= length
	}
	return points
}
