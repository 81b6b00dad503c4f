package document

import (
	"bytes"
	"context"
	"slices"

	"dualstep/scenarios"
	"dualstep/tui/internal/lesson"
)

// isScratch reports whether the scenario is a built-in lesson that has never been saved or restored.
// Edits of one are experiments, which nobody need be asked about.
func (d *Document) isScratch() bool {
	builtin := d.scenario.Path == "" && slices.Contains(scenarios.Lessons, d.identity)
	return builtin && d.restored == nil
}

// HasExperiment reports whether there are edits that leaving would drop with no question.
func (d *Document) HasExperiment() bool { return d.history.Unsaved() && d.isScratch() }

// savablePages returns the pages that would still work in a file saved at path. An edit may have taken away
// a page's step or a job of its formulas, and a file with such a page does not open.
func savablePages(ctx context.Context, sc scenarios.Scenario, path string) ([]scenarios.Page, error) {
	if len(sc.Pages) == 0 || scenarios.IsCSV(path) {
		return sc.Pages, nil
	}
	write, err := sc.Writer(path)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = write(&text)
	if err != nil {
		return nil, err
	}
	saved, err := scenarios.Read(path, &text)
	if err != nil {
		return nil, err
	}
	saved.Rule = sc.Rule // the file names it from its own folder
	return pagesThatWork(ctx, sc.Pages, saved)
}

// pagesThatWork returns those of some pages whose counterparts in a scenario can be worked out on its jobs as they stand.
func pagesThatWork(ctx context.Context, pages []scenarios.Page, sc scenarios.Scenario) (working []scenarios.Page, err error) {
	shown, err := sc.With(scenarios.Options{})
	if err != nil {
		return nil, err
	}
	timelines, err := lesson.OpenTimelines(ctx, shown)
	if err != nil {
		return nil, err
	}
	for i, page := range shown.Pages {
		_, err := timelines.Resolve(ctx, page)
		if err == nil && pages[i].Arrival <= len(sc.Jobs) { // a file moves a later page to its last arrival
			working = append(working, pages[i])
		}
	}
	return working, ctx.Err() // a page that was cancelled is not broken
}

// pagesLeftOut counts the pages of the scenario as it was opened that a saved file lacks.
func (d *Document) pagesLeftOut(path string) int {
	written, _ := d.scenario.AsWritten() // it has its pages even if its load cannot be applied
	if len(written.Pages) == 0 {
		return 0
	}
	saved, err := scenarios.Open(path, nil)
	if err != nil {
		return 0
	}
	return len(written.Pages) - len(saved.Pages)
}
