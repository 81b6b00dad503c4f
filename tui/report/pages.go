package report

import (
	"context"
	"fmt"
	"io"

	"github.com/charmbracelet/lipgloss"

	"dualstep/procedures/progress"
	"dualstep/scenarios"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/display"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

// The smallest window that a lesson is written for.
const leastColumns, leastRows = 80, 24

// pagesTested is what check finds of a lesson's pages.
type pagesTested struct {
	Tested    int        `json:"tested"`
	Overflows []overflow `json:"overflows"`
}

// overflow is a page whose text must be scrolled in the smallest window.
type overflow struct {
	Page int `json:"page"` // from 1
	Rows int `json:"rows"` // too many

	written scenarios.Page
	when    string // the state of its question in which it is longest, as the end of a sentence
}

// questionStates are what a student can make of a question. The longest verdict is that of two wrong answers.
var questionStates = []struct {
	reply lesson.Reply
	when  string
}{
	{lesson.Reply{}, ""},
	{lesson.Reply{Tries: []string{"1"}}, " after a wrong answer"},
	{lesson.Reply{Tries: []string{"1", "2"}, Outcome: lesson.Shown}, " once its answer is shown"},
}

// testPages lays out each page as the app does. It returns nil if there are no pages.
func (p *Printer) testPages(sc scenarios.Scenario) (*pagesTested, error) {
	pages, err := lesson.Open(p.ctx, sc)
	if err != nil || pages == nil {
		return nil, err
	}
	theme := canvas.NewTheme(lipgloss.NewRenderer(io.Discard), "auto", p.ASCII)
	body := view.PageBody(canvas.New(leastColumns, leastRows, theme))
	result := &pagesTested{Tested: len(pages), Overflows: []overflow{}}
	for i, page := range pages {
		shown := atRest(progress.Part(p.ctx, i, len(pages)), page)
		worst := overflow{Page: i + 1, written: page.Frame.Scenario.Pages[i]}
		for _, state := range questionStates {
			layout := shown.View.LayOutPage(shown.Scene, state.reply, body)
			if rows := len(layout.Lines) - layout.Text.H; rows > worst.Rows {
				worst.Rows, worst.when = rows, state.when
			}
		}
		if worst.Rows > 0 {
			result.Overflows = append(result.Overflows, worst)
		}
		if err := progress.Report(p.ctx, i+1, len(pages)); err != nil {
			return nil, err
		}
	}
	return result, nil
}

// atRest returns a page as it is on screen once its background results have come.
func atRest(ctx context.Context, page *lesson.Page) *display.Display {
	d := new(display.Display)
	d.ShowPage(page)
	d.Samples = d.View.Samples(leastColumns)
	needs := append(d.StepNeeds(), d.View.OwnNeeds(d.Scene)...)
	_ = d.Await(ctx, needs...) // if a result fails, the page says so, and is measured with that text
	return d
}

// pages says how many pages were tested, and which overflow.
func (p *Printer) pages(result *pagesTested) {
	tested := "Tested " + words.Count(result.Tested, "page")
	window := fmt.Sprintf("a window of %d×%d", leastColumns, leastRows)
	if len(result.Overflows) == 0 {
		p.line(fmt.Sprintf("%s. No text overflows %s.", tested, window))
		return
	}
	p.line(fmt.Sprintf("%s. In %s, students must scroll the text of %d:", tested, window, len(result.Overflows)))
	for _, o := range result.Overflows {
		fault := fmt.Errorf("page %d is %s too long%s", o.Page, words.Count(o.Rows, "row"), o.when)
		p.line("  " + words.Clean(o.written.At("", 0, fault).Error()))
	}
}
