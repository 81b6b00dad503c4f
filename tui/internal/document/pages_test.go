package document

import (
	"os"
	"slices"
	"strings"
	"testing"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/lesson"
)

const paged = `version: 2
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}  # long
  - {id: 2, release: 1, size: 1, weight: 3}
  - {id: 3, release: 2, size: 2, weight: 1}
pages:
  # The start.
  - view: text
    text: |
      First, {{p(1) + sqrt(1)}}.

      $$ γ_j(t) = λ_j $$
  - arrival: 2  # the dense one
    step: reorder
    light: {jobs: [1, 2]}
    text: >
      Second,
      folded.
  - text: Third, in the same state.
  - arrival: 3
    question: "Fourth?"
    answer: lambda(2) + g(2)
`

func pagesOf(t *testing.T, path string) []*lesson.Page {
	t.Helper()
	pages, err := lesson.Open(t.Context(), must(scenarios.Open(path, nil)))
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func TestPagesFollowTheirJobsAndKeepTheirText(t *testing.T) {
	for name, c := range map[string]struct {
		job     int
		becomes scenarios.Job
		changes []string
	}{
		"resized":           {0, scenarios.Job{ID: "1", Size: 4, Weight: 3}, []string{"size: 3", "size: 4"}},
		"moved":             {1, scenarios.Job{ID: "2", Release: 0, Size: 1, Weight: 3}, []string{"release: 1", "release: 0"}},
		"renamed":           {1, scenarios.Job{ID: "7", Release: 1, Size: 1, Weight: 3}, []string{"id: 2", "id: 7", "[1, 2]", "[1, 7]", "lambda(2)", "lambda(7)"}},
		"renamed in a text": {0, scenarios.Job{ID: "a", Size: 3, Weight: 3}, []string{"id: 1", "id: a", "[1, 2]", "[a, 2]", "p(1)", `p("a")`}},
		"overtaken":         {0, scenarios.Job{ID: "1", Release: 1.5, Size: 3, Weight: 3}, []string{"release: 0", "release: 1.5", "arrival: 2", "arrival: 1", "[1, 2]", "[2]"}},
	} {
		t.Run(name, func(t *testing.T) {
			d := openText(t, "a.yaml", paged, scenarios.Options{})
			d.replaceJob(c.job, &c.becomes)
			objection := d.objectionTo("a.yaml")
			d.saveTo(t, "a.yaml")
			if got := textOf("a.yaml"); got != strings.NewReplacer(c.changes...).Replace(paged) || objection != "" {
				t.Errorf("%q\n%s", objection, got)
			}
			pagesOf(t, "a.yaml")
		})
	}
}

func TestAPageThatAnEditBreaksIsNamedAsLost(t *testing.T) {
	d := openText(t, "a.yaml", paged, scenarios.Options{})
	d.replaceJob(1, nil)
	if got := d.objectionTo("a.yaml"); !strings.Contains(got, `the pages "Second, folded." and 2 more`) {
		t.Errorf("the objection is %q", got)
	}
	report, _ := d.NoteSave(must(must(NewDraft(t.Context(), d.scenario, "b.yaml")).Write(t.Context())))
	if len(pagesOf(t, "b.yaml")) != 1 || !strings.Contains(report, "without 3 pages") {
		t.Errorf("%s\n%s", report, textOf("b.yaml"))
	}
}

func TestHiddenJobsKeepTheirPagesInTheirOwnFile(t *testing.T) {
	d := openText(t, "a.yaml", paged, scenarios.Options{First: 2})
	d.resize("1", 4)
	d.saveTo(t, "a.yaml")
	if got := textOf("a.yaml"); got != strings.Replace(paged, "size: 3", "size: 4", 1) {
		t.Error(got)
	}
	d.saveTo(t, "b.yaml")
	if pages := pagesOf(t, "b.yaml"); len(pages) != 3 {
		t.Errorf("the copy of two jobs has %d pages", len(pages))
	}
}

func TestPagesSurviveRecovery(t *testing.T) {
	d := openText(t, "a.yaml", paged, scenarios.Options{})
	d.resize("1", 4)
	must(d.Keep())
	restored, _, err := Recoveries()[0].Open()
	must(restored, err).saveTo(t, "b.yaml")
	if got := textOf("b.yaml"); got != strings.Replace(paged, "size: 3", "size: 4", 1) {
		t.Error(got)
	}

	d.replaceJob(1, nil)
	must(d.Keep())
	os.Remove("a.yaml")
	restored, report, err := Recoveries()[0].Open()
	pages := must(lesson.Open(t.Context(), must(restored, err).scenario))
	if len(pages) != 1 || pages[0].Text[0].Spans[0].Words != "First, 5." || !strings.Contains(report, "1 page") {
		t.Errorf("with no file, %d pages are restored: %s", len(pages), report)
	}
}

func TestExperimentsInABuiltInLessonAreScratchUntilSaved(t *testing.T) {
	openNew(t, table)
	example, d := open("figure2"), open("lesson-sets")
	example.addJob()
	d.addJob()
	if d.Unsaved() || !example.Unsaved() {
		t.Errorf("the lesson is unsaved: %v; the example: %v", d.Unsaved(), example.Unsaved())
	}
	d.saveTo(t, "mine.yaml")
	if len(open("mine.yaml").scenario.Jobs) != len(d.scenario.Jobs) {
		t.Error("the experiment was not saved")
	}
	d.addJob()
	if !d.Unsaved() {
		t.Error("an edit of the saved copy is scratch too")
	}
}

func TestACopyOfEachLessonKeepsItsTextAndOpens(t *testing.T) {
	openNew(t, table)
	for _, name := range scenarios.Lessons {
		d := open(name)
		d.saveTo(t, "copy.yaml")
		before, pages := textOf("copy.yaml"), len(pagesOf(t, "copy.yaml"))
		job := d.scenario.Jobs[len(d.scenario.Jobs)-1]
		job.ID = d.scenario.FreeID()
		d.replaceJob(schedule.None, &job)
		d.saveTo(t, "copy.yaml")
		after := textOf("copy.yaml")
		lost := slices.DeleteFunc(strings.Split(before, "\n"), func(line string) bool { return strings.Contains(after, line) })
		if pages != len(d.scenario.Pages) || len(pagesOf(t, "copy.yaml")) != pages || len(lost) > 0 {
			t.Errorf("%s has %d of its %d pages, and a new job loses the lines %q", name, pages, len(d.scenario.Pages), lost)
		}
	}
}
