package pane

import (
	"slices"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Header gives up the program's name, then τ, then "(auto)" and the rest of the setting, then z and the step, but never the arrival.
func Header(s scene.Scene, c canvas.Canvas) {
	name, place := words.Clean(s.Scenario.Name), s.Voice().Place()
	if s.Edited {
		name += " (edited)"
	}
	setting := " · " + words.Setting(&s.Setup)
	method := " · " + s.Method.Name
	sameAsPolicy := strings.HasPrefix(setting, method+strings.ToUpper(method))
	if name == s.Method.Name || sameAsPolicy {
		setting = strings.TrimPrefix(setting, method)
	}
	right := func() string { return strings.Join(place, " · ") }
	x := 0
	if c.Width(name+setting)+max(c.Width(right()), 36)+12 <= c.W {
		x = c.Text(0, 0, "dualstep", canvas.Bright) + 2
	}
	if len(place) == 4 && c.Width(name+setting+right())+2 > c.W {
		place = slices.Delete(place, 2, 3)
	}
	if c.Width(name+setting+right())+2 > c.W {
		setting = strings.Replace(setting, " (auto)", "", 1)
	}
	for len(place) > 1 && c.Width(right()) > c.W {
		place = place[:len(place)-1]
	}
	left := c.Part(0, 0, c.W-c.Width(right())-2, 1)
	x = left.Text(x, 0, name, canvas.Strong)
	left.Text(x, 0, setting, canvas.Style{})
	c.Right(c.W, 0, right(), canvas.Strong)
}

// Banner stands in for the header while no scenario is on show.
func Banner(c canvas.Canvas) {
	x := c.Text(0, 0, "dualstep", canvas.Bright)
	c.Text(x+2, 0, "step through the primal-dual analysis of online scheduling", canvas.Faint)
}
