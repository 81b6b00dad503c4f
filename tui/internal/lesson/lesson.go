// Package lesson turns the pages of a scenario file into pages that are ready to show:
// each has its frame, its texts parsed and filled in with the state's numbers, and its question's answer.
// A Reader keeps a student's place among them.
package lesson

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/words"
)

// Page is one screen of a lesson.
type Page struct {
	Frame    *model.Frame   // its state, under the page's own options
	Summing  bool           // it is after the last step of an arrival, at the summary
	View     string         // one of scenarios.Views, or "text"
	Picture  figure.Picture // what it lights, and the parts of the screen that it asks for
	Text     Text           // may be empty if there is a question
	Question *Question      // or nil
	Notices  []string       // the author's slips that do not stop it from being shown
}

// Open works out a scenario's pages, if it has any. They are about the jobs and options of its file,
// so no flag or edit changes them. An error names the file's line.
func Open(ctx context.Context, sc scenarios.Scenario) ([]*Page, error) {
	if len(sc.Pages) == 0 {
		return nil, nil
	}
	sc, err := sc.AsWritten()
	if err != nil {
		return nil, err
	}
	timelines, err := OpenTimelines(ctx, sc)
	if err != nil {
		return nil, err
	}
	pages := make([]*Page, len(sc.Pages))
	for i, written := range sc.Pages {
		pages[i], err = timelines.Resolve(ctx, written)
		if err != nil {
			return nil, err
		}
	}
	return pages, nil
}

// resolver works out one page. It keeps the first fault.
type resolver struct {
	ctx     context.Context
	written scenarios.Page
	frame   *model.Frame
	err     error
	notices []string
	printed []float64 // the values of the formulas in its texts so far
}

// Resolve works out one page on the timelines of its lesson.
func (all Timelines) Resolve(ctx context.Context, written scenarios.Page) (*Page, error) {
	frame, err := frameOf(ctx, all, written)
	if err != nil {
		return nil, err
	}
	r := &resolver{ctx: ctx, written: written, frame: frame}
	page := &Page{Frame: frame, View: cmp.Or(written.View, "lines")}
	page.Summing = written.Step == "end" && written.Arrival > 0
	page.Picture = r.picture()
	page.Text = r.text("text", written.Text)
	page.Question = r.question()
	page.Notices = r.notices
	if r.err != nil {
		return nil, r.err
	}
	return page, nil
}

func frameOf(ctx context.Context, all Timelines, p scenarios.Page) (*model.Frame, error) {
	t, err := all.ofPage(ctx, p)
	if err != nil {
		return nil, p.At("", 0, err)
	}
	if p.Arrival > t.Len() {
		return nil, p.At("arrival", 0, fmt.Errorf("arrival is %d, but first leaves only %s", p.Arrival, words.Count(t.Len(), "job")))
	}
	f, err := t.FrameContext(ctx, model.Cursor{Arrival: p.Arrival})
	if err != nil {
		return nil, p.At("arrival", 0, err)
	}
	step, found := f.StepNamed(p.Step)
	if !found {
		return nil, p.At("step", 0, fmt.Errorf("arrival %d has no step %s; %s", p.Arrival, num.Quote(p.Step), stepsOf(f)))
	}
	return f.At(step), nil
}

// stepsOf lists the steps of a frame's arrival, by kind.
func stepsOf(f *model.Frame) string {
	if f.Steps() == 0 {
		return "it has none"
	}
	var kinds []string
	counts := map[string]int{}
	for i := 1; i <= f.Steps(); i++ {
		kind := f.Walk.Kind(i).String()
		if counts[kind] == 0 {
			kinds = append(kinds, kind)
		}
		counts[kind]++
	}
	for i, kind := range kinds {
		if counts[kind] > 1 {
			kinds[i] = fmt.Sprintf("%s 1 to %d", kind, counts[kind])
		}
	}
	return fmt.Sprintf("its %s are %s", words.Count(f.Steps(), "step"), strings.Join(kinds, ", "))
}

// check notes a fault in the value of a key.
func (r *resolver) check(key string, err error) {
	if r.err != nil || err == nil {
		return
	}
	var fault textFault
	errors.As(err, &fault)
	r.err = r.written.At(key, fault.line, err)
}

func (r *resolver) picture() figure.Picture {
	written := r.written.Light
	picture := figure.Picture{Link: written.Link, Row: written.Row, Only: true, Show: r.written.Show}
	for _, id := range written.Jobs {
		j := r.frame.Scenario.Index(id)
		// At arrival 0, the table of jobs has them all.
		if j == schedule.None || j >= r.frame.Arrival && r.frame.Arrival > 0 {
			r.check("jobs", fmt.Errorf("job %s cannot be lit, since it is not released by arrival %d", num.Quote(id), r.frame.Arrival))
		}
		picture.Jobs = append(picture.Jobs, j)
	}
	if written.Time != "" {
		clock, _, err := r.frame.EvaluateContext(r.ctx, written.Time)
		r.check("time", err)
		picture.Times = []float64{num.Sub(clock, r.frame.Instance.Origin)}
	}
	return picture
}

func (r *resolver) text(key, source string) Text {
	filled, err := fill(source, func(formula string) (string, error) {
		value, _, err := r.frame.EvaluateContext(r.ctx, formula)
		r.printed = append(r.printed, value)
		return words.Number(value), err
	})
	r.check(key, err)
	r.noteSingleBraces(key, source)
	text, err := Parse(filled)
	r.check(key, err)
	return text
}

func (r *resolver) question() *Question {
	written := r.written
	if written.Question == "" {
		return nil
	}
	q := &Question{Prompt: r.text("question", written.Question), Right: written.Right, frame: r.frame}
	for i, choice := range written.Choices {
		q.Choices = append(q.Choices, r.text(fmt.Sprint("choice ", i+1), choice))
	}
	if q.Choices == nil {
		value, _, err := r.frame.EvaluateContext(r.ctx, written.Answer)
		r.check("answer", err)
		q.Value = value
	}
	q.Working = r.text("working", written.Working)
	q.tolerance = words.Tolerance(q.Value, append(r.printed, q.Value)...)
	return q
}
