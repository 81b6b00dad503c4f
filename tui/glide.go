package tui

import (
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/display"
	"dualstep/tui/internal/figure"
)

const (
	glideTime  = 200 * time.Millisecond
	glideFrame = 20 * time.Millisecond
)

// glider moves the plot from one step's pose to the next one's. Nothing but drawing reads it, so no key waits for it.
type glider struct {
	enabled  bool
	now      func() time.Time
	pose     *figure.Pose // the one on screen; nil at rest
	from, to figure.Pose
	began    time.Time
	ticking  bool // a glideDue is on its way
}

// glideDue is the message that it is time for the next frame of a glide.
type glideDue struct{}

// motionOf reads the value of DUALSTEP_MOTION, and reports whether the plot may glide.
func motionOf(value string) (bool, error) {
	switch value {
	case "", "on":
		return true, nil
	case "off":
		return false, nil
	}
	return false, fmt.Errorf("the variable DUALSTEP_MOTION must be on or off, not %q", value)
}

func (g *glider) stop() { g.pose = nil }

// start sets out for a pose. If the last glide has not ended, the new one goes on from where that has come.
func (g *glider) start(from, to figure.Pose) {
	if g.pose != nil {
		from = *g.pose
	}
	if !from.MovesTo(to) {
		g.stop()
		return
	}
	g.from, g.to = from, to
	g.began = g.now().Add(-glideFrame) // so that the key's own frame has moved already
	g.advance()
}

// advance takes the pose from the clock, so that a slow machine shows fewer frames and does not take longer.
func (g *glider) advance() {
	left := 1 - float64(g.now().Sub(g.began))/float64(glideTime)
	if left <= 0 {
		g.stop()
		return
	}
	pose := g.from.Towards(g.to, 1-left*left) // it starts fast, to keep up with a held key, and slows to a halt
	g.pose = &pose
}

// glide brings the plot's pose up to date after a message, given the display as it was before.
func (a *app) glide(msg tea.Msg, before display.Display) {
	g := &a.glider
	_, isKey := msg.(tea.KeyMsg)
	_, isDue := msg.(glideDue)
	switch {
	case !g.enabled:
	case isDue:
		g.ticking = false
		if g.pose != nil {
			g.advance()
		}
	case a.display.IsOneStepFrom(before):
		from, to := before.Seen(a.window.W), a.display.Seen(a.window.W)
		if from.CanGlide() && to.CanGlide() {
			g.start(from.AtRest(), to.AtRest())
		} else {
			g.stop()
		}
	case isKey || a.display.Frame != before.Frame:
		g.stop()
	}
	if g.pose != nil && !g.ticking {
		g.ticking = true
		a.later(after(glideFrame, glideDue{}))
	}
}
