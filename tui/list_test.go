package tui

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"dualstep/scenarios"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/lesson"
)

func TestAFirstStartIsOnTheTourWithEveryLessonInSight(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	d := drive(t, Config{}, termenv.Ascii, 80, 24)
	d.shows("▸ tour", "examples", "tab next group", "o open a file").shows(scenarios.Lessons...)
}

func TestALaterStartIsOnTheNextLessonToRead(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	for _, name := range slices.Concat(lesson.Core(), lesson.Optional()) {
		drive(t, Config{}, termenv.Ascii, 80, 24).shows("▸ " + name)
		document.MarkFinished(name)
	}
	drive(t, Config{}, termenv.Ascii, 80, 24).shows("▸ figure2")
}

func TestTheListGivesEachLessonsMinutesAndWhatItNeeds(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	d := drive(t, Config{}, termenv.Ascii, 80, 24).shows("estimated minutes", "needs min")
	for _, name := range scenarios.Lessons {
		sc, _ := scenarios.Builtin(name)
		row := fmt.Sprintln(name, sc.Title, strings.Join(lesson.Needs(name), ", "), lesson.Minutes(sc.Pages))
		d.shows(strings.Join(strings.Fields(row), " "))
	}
	core, _, _ := strings.Cut(d.text(), "optional lessons")
	if !strings.Contains(core, "lesson-lower") || strings.Contains(core, "lesson-shape") {
		t.Errorf("the core is %s", core)
	}
}

func TestEachResultLeadsAlongItsPathAndTheListMarksIt(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	follow := func(first int, numbers ...int) *driver {
		d := start(t, scenarios.Lessons[first])
		for _, number := range numbers {
			d.press("end", "right").shows(fmt.Sprintf("Go on to lesson %d,", number)).press("right").shows("page 1/")
			if d.display.Scenario.Name != scenarios.Lessons[number] {
				t.Fatalf("%s opens in place of lesson %d", d.display.Scenario.Name, number)
			}
		}
		return d.press("end", "right")
	}
	drive(t, Config{}, termenv.Ascii, 80, 24).lacks("✓")
	d := follow(0, 1, 2, 3, 4, 5, 9, 10).shows("The core of the course is done. Go to the list of lessons and examples.")
	d.press("right").shows("is done. O lists")
	follow(6, 7, 8, 11, 12, 13, 14, 15).shows("The course ends here.")
	follow(13).shows("needs lessons 10 and 13.")
	list := drive(t, Config{}, termenv.Ascii, 80, 45).text()
	if strings.Count(list, "✓") != len(scenarios.Lessons) {
		t.Errorf("not every lesson is marked: %s", list)
	}
}
