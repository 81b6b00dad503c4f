package view

import (
	"slices"
	"strconv"

	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/scene"
)

// Digit returns the key from 1 to 9 that goes to the view, or 0. It is the same under every method.
func (v *View) Digit() int {
	digit := 0
	for _, other := range All {
		if other.Tab {
			digit++
		}
		if other == v && v.Tab && digit <= 9 {
			return digit
		}
	}
	return 0
}

// ForKey returns the view that a key goes to, or nil.
func ForKey(key string) *View {
	for _, v := range All {
		if v.Digit() > 0 && key == strconv.Itoa(v.Digit()) {
			return v
		}
	}
	return nil
}

// WhyEmpty says why the view has nothing to show for a scene's method. If it has something, it returns "".
func (v *View) WhyEmpty(s scene.Scene) string {
	if v.Empty == nil {
		return ""
	}
	return v.Empty(s)
}

// offered lists the views of one kind that have something to show.
func offered(s scene.Scene, ofKind func(*View) bool) (views []*View) {
	for _, v := range All {
		if ofKind(v) && v.WhyEmpty(s) == "" {
			views = append(views, v)
		}
	}
	return views
}

func isTab(v *View) bool  { return v.Tab }
func isFill(v *View) bool { return v.Fill }

// Bar returns the tab bar while this view is on show. A view that has no tab of its own comes last.
func (v *View) Bar(s scene.Scene) (tabs []pane.Tab) {
	views := offered(s, isTab)
	if !slices.Contains(views, v) {
		views = append(views, v)
	}
	for _, other := range views {
		tabs = append(tabs, pane.Tab{Name: other.Name, Key: other.Digit(), Current: other == v})
	}
	return tabs
}

// NextTab returns the view that is by presses of tab away.
func (v *View) NextTab(s scene.Scene, by int) *View { return v.turn(by, offered(s, isTab)) }

// NextFill returns the view that f comes to next.
func (v *View) NextFill(s scene.Scene) *View { return v.turn(1, offered(s, isFill)) }

// turn goes round a ring of views. From outside the ring, it counts from the first.
func (v *View) turn(by int, ring []*View) *View {
	at := max(0, slices.Index(ring, v))
	return ring[(at+by+len(ring))%len(ring)]
}

func noAreas(s scene.Scene) string       { return s.Profile().NoAreas.Text() }
func noSlack(s scene.Scene) string       { return s.Profile().NoSlack.Text() }
func noCertificate(s scene.Scene) string { return s.Profile().NoCertificate.Text() }

func noCosts(s scene.Scene) string {
	switch {
	case !s.Profile().FromRelease || !s.Instance.G.Unit:
		return "The costs can be drawn as areas only for weighted flow time, with g(x) = x."
	case s.After.Shared():
		return "The costs can be drawn as areas only if one job runs at a time, and here the jobs share the machine."
	}
	return ""
}
