package tui

import (
	"fmt"
	"io"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"dualstep/procedures/progress"
	"dualstep/scenarios"
	"dualstep/tui/internal/lesson"
)

// lessonOfOptima has so many jobs, and so many pages that each give the optimum. Half of them have a policy of their own.
func lessonOfOptima(jobs, pages int) string {
	var text strings.Builder
	text.WriteString("version: 2\njobs:\n")
	for j := range jobs {
		fmt.Fprintf(&text, "  - {id: %d, release: %d, size: %d}\n", j+1, j, 1+j%4)
	}
	text.WriteString("pages:\n")
	for i := range pages {
		own := []string{"", ", policy: fifo"}[i%2]
		fmt.Fprintf(&text, "  - {arrival: %d, text: 'It is {{optimum}}, or {{slow_optimum}}.'%s}\n", jobs, own)
	}
	return text.String()
}

func TestMorePagesWithTheOptimumTakeNoMoreWork(t *testing.T) {
	reports := func(pages int) (count int) {
		sc, err := scenarios.Read("a.yaml", strings.NewReader(lessonOfOptima(15, pages)))
		if err != nil {
			t.Fatal(err)
		}
		ctx := progress.Observe(t.Context(), func(_, total int) error {
			if total >= 1<<15 { // only the optimum has so many parts
				count++
			}
			return nil
		})
		_, err = lesson.Open(ctx, sc)
		if err != nil {
			t.Fatal(err)
		}
		return count
	}
	if few, many := reports(2), reports(10); few == 0 || many != few {
		t.Errorf("the optimum reported %d times for 2 pages, and %d times for 10", few, many)
	}
}

func TestASlowLessonShowsProgressAtTheStartAndCanBeCancelled(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir()) // the list starts at the first lesson that is not finished
	t.Chdir(t.TempDir())
	rewrite(t, "a.yaml", lessonOfOptima(20, 10))
	c := Config{Timeline: timeline(t, "a.yaml", scenarios.Options{})}
	d := &driver{app: newApp(c, lipgloss.NewRenderer(io.Discard)), t: t, inbox: make(chan tea.Msg, 100)}
	d.send(tea.WindowSizeMsg{Width: 80, Height: 24})
	d.shows("Opening a.yaml…", "esc cancels").lacks("lesson-duality")
	d.press("esc").shows("Cancelled.", "lesson-duality").press("enter").shows("tour of the app", "page 1/")
}

func TestAFaultyPageEndsTheAppAtTheStartWithItsError(t *testing.T) {
	t.Chdir(t.TempDir())
	rewrite(t, "a.yaml", strings.Replace(threePages, "one", "'{{C(7)}}'", 1))
	a := newApp(Config{Timeline: timeline(t, "a.yaml", scenarios.Options{})}, lipgloss.NewRenderer(io.Discard))
	err := a.run(t.Context(), nil, tea.WithInput(nil), tea.WithOutput(io.Discard))
	if err == nil || !strings.Contains(err.Error(), "a.yaml:6") {
		t.Errorf("the error is %v", err)
	}
}
