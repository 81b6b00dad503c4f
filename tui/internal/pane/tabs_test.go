package pane

import (
	"io"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"

	"dualstep/tui/internal/canvas"
)

func TestTheBarHasRoomBetweenTabsAndKeepsTheCurrentOneInSight(t *testing.T) {
	names := strings.Fields("lines details proof areas slack program theorem compare results speed")
	bar := func(current, width int) string {
		var tabs []Tab
		for i, name := range names {
			tabs = append(tabs, Tab{Name: name, Key: (i + 1) % 10, Current: i == current})
		}
		c := canvas.New(width, 1, canvas.NewTheme(lipgloss.NewRenderer(io.Discard), "auto", false))
		Tabs(tabs, c)
		return c.Render()
	}
	for current, want := range map[int]string{
		0: "[1 lines] 2 details  3 proof  4 areas  5 slack  6 program  7 theorem  …",
		6: " 1 lines  2 details  3 proof  4 areas  5 slack  6 program [7 theorem] …",
		9: " …  4 areas  5 slack  6 program  7 theorem  8 compare  9 results [speed]",
	} {
		if got := bar(current, 80); got != want {
			t.Errorf("at 80 columns the bar is %q", got)
		}
	}
	for current, name := range names {
		for width := 14; width < 100; width++ {
			if got := bar(current, width); !strings.Contains(got, name+"]") {
				t.Fatalf("at %d columns %q does not mark %s", width, got, name)
			}
		}
	}
}
