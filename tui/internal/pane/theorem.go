package pane

import (
	"fmt"
	"slices"
	"strings"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// chainWidth keeps each link's checks near its reason in a wide window.
const chainWidth = 96

// Theorem shows the method's theorem as a chain of inequalities, and under it the lemmas behind P2.
// A page has the chain alone, and the lemmas if it asks for them.
func Theorem(s scene.Scene, c canvas.Canvas) {
	r, v := s.Checked(), s.Voice()
	if r == nil {
		explain(c, "pending…")
		return
	}
	_, rest := c.Above(1)
	gap := min(rest.H/14, 1)
	if s.Picture.Shows(figure.Notes) {
		gap = min(c.H/18, 1)
		rest = paragraph(c, v.Statement(r), canvas.Strong, gap)
	}
	rest, _ = rest.Beside(min(rest.W, chainWidth))
	rows := chain(s, rest, v.Theorem(r, s.Solved()))
	_, rest = rest.Above(rows + gap)
	if link, ok := v.Optimality(r); ok && s.Picture.Shows(figure.Notes) {
		reason(s, rest, 1, 0, link, linkStyle(s, link))
		_, rest = rest.Above(1 + gap)
	}
	if s.Picture.Shows("lemmas") {
		lemmas(s, rest)
	}
}

func linkStyle(s scene.Scene, l words.Link) canvas.Style {
	switch l.Standing {
	case words.Broken:
		style := faultStyle(s)
		style.Reverse = true
		return style
	case words.Unsupported:
		return canvas.Style{Colour: canvas.Warn}
	}
	return canvas.Style{}
}

// chain draws each value on a row, and between them the sign with its reason. It returns the rows that it takes.
func chain(s scene.Scene, c canvas.Canvas, links []words.Link) int {
	width := widest(c, links, func(l words.Link) string { return l.Value })
	lit := s.Picture.Link
	for i, l := range links {
		valueStyle, termStyle := canvas.Bright, canvas.Strong
		if lit > 0 && i != lit && i != lit-1 {
			valueStyle, termStyle = canvas.Faint, canvas.Faint
		}
		c.Right(width+2, 2*i, l.Value, valueStyle)
		c.Text(width+4, 2*i, l.Term, termStyle)
		if i == 0 {
			continue
		}
		style := linkStyle(s, l)
		if lit > 0 && i != lit && l.Standing != words.Broken {
			style = canvas.Faint
		}
		if i == lit {
			marked := c.Marker(2*i-1, true)
			if l.Standing == words.Holds {
				style = marked
			}
		}
		if l.Standing == words.Broken {
			c.Text(0, 2*i-1, "✗", faultStyle(s))
		}
		c.Right(width+2, 2*i-1, l.Sign, style)
		reason(s, c, width+6, 2*i-1, l, style)
	}
	return 2*len(links) - 1
}

// reason writes why a link holds, and at the right the checks that it rests on.
func reason(s scene.Scene, c canvas.Canvas, x, y int, l words.Link, style canvas.Style) {
	right := c.W - 1
	if !s.Picture.Shows("checks") {
		l.RestsOn = nil
	}
	for _, verdict := range slices.Backward(l.RestsOn) {
		m := s.Seen(c.W).MarkOf(verdict)
		text := m.Check.Label() + " " + m.Sign
		c.Right(right, y, text, markStyle(m))
		right -= c.Width(text) + 1
	}
	c.Part(0, 0, right, c.H).Text(x, y, l.Reason, style)
}

// lemmas lists them with their statements if there is room. Otherwise it counts them, and lists those that fail first.
func lemmas(s scene.Scene, c canvas.Canvas) {
	all := s.Proved()
	if len(all) == 0 {
		return
	}
	heading := "Lemmas that prove P2 (P2 can hold without them)."
	if critical := criticalSets(s); critical != "" {
		heading += " Critical sets: " + critical
	}
	if c.H < len(all) {
		failed := slices.DeleteFunc(slices.Clone(all), func(l model.Lemma) bool { return !l.Failed })
		held := slices.DeleteFunc(slices.Clone(all), func(l model.Lemma) bool { return l.Failed })
		c.Text(1, 0, fmt.Sprintf("%d of the %d lemmas behind P2 hold; a taller window lists them all.", len(held), len(all)), canvas.Faint)
		all = slices.Concat(failed, held)[:max(c.H-1, 0)]
		_, c = c.Above(1)
	} else if c.H > len(all) {
		c.Text(1, 0, heading, canvas.Faint)
		_, c = c.Above(1)
	}
	for y, l := range all {
		m := s.Seen(c.W).MarkOf(check.Verdict{Failed: l.Failed})
		c.Text(1, y, m.Sign, markStyle(m))
		style := canvas.Style{}
		if l.Failed {
			style = markStyle(m)
			style.Reverse = false
		}
		c.Text(6, y, s.Voice().Lemma(l), style)
	}
}

func criticalSets(s scene.Scene) string {
	v, queue := s.Voice(), s.After.Queue()
	var names []string
	for _, j := range queue[:min(len(queue), 1000)] {
		if len(names) == 4 {
			return strings.Join(names, " ") + " …"
		}
		if v.Critical(int(j)) {
			names = append(names, v.Sub("S", int(j)))
		}
	}
	return strings.Join(names, " ")
}
