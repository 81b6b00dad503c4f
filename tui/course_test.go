package tui

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"dualstep/scenarios"
	"dualstep/tui/internal/lesson"
)

func pagesOf(name string) []scenarios.Page {
	sc, _ := scenarios.Builtin(name)
	return sc.Pages
}

func TestTheCourseIsShort(t *testing.T) {
	const most = 175
	pages := 0
	for _, name := range scenarios.Lessons {
		pages += len(pagesOf(name))
	}
	if pages > most {
		t.Errorf("the course has %d pages, which is more than %d", pages, most)
	}
}

// hasPicture reports whether a page shows more than text and a table of jobs, which is what the plot is before the first arrival.
func hasPicture(p scenarios.Page) bool {
	switch p.View {
	case "text", "jobs":
		return false
	case "", "lines", "plot":
		return p.Arrival > 0
	}
	return true
}

func TestTheCourseNeverGoesFourPagesWithoutAPicture(t *testing.T) {
	for _, name := range scenarios.Lessons {
		without := 0
		for i, page := range pagesOf(name) {
			without++
			if hasPicture(page) {
				without = 0
			}
			if without == 4 {
				t.Errorf("%s has no picture on pages %d to %d", name, i-2, i+1)
			}
		}
	}
}

func TestTheCourseSpreadsItsRightChoices(t *testing.T) {
	questions := 0
	atPosition := map[int]int{}
	for _, name := range scenarios.Lessons {
		for _, page := range pagesOf(name) {
			if len(page.Choices) > 0 {
				questions++
				atPosition[page.Right]++
			}
		}
	}
	if questions == 0 {
		t.Fatal("no question has choices")
	}
	for position, count := range atPosition {
		if 100*count > 45*questions {
			t.Errorf("choice %d is right in %d of %d questions: %v", position, count, questions, atPosition)
		}
	}
}

func TestTheCourseShowsNoRawSyntax(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes the whole course")
	}
	raw := regexp.MustCompile(`pwl|\b(pow|tardy|step|rr):\d|\d,\d+;\d|\{\{|dualstep [a-z]+ \S*-`)
	for _, name := range scenarios.Lessons {
		d := start(t, name)
		for number := 1; number <= d.reader.Len(); number++ {
			if d.reader.Asking() {
				d.press("enter") // for the working
			}
			if found := raw.FindString(d.View()); found != "" {
				t.Errorf("%s shows %q:\n%s", name, found, d.View())
			}
			d.press("right")
		}
	}
}

func TestTheCourseHasItsTableInTheManual(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join(testdata, "..", "docs", "teaching.md"))
	if err != nil {
		t.Fatal(err)
	}
	for number, name := range scenarios.Lessons {
		needs := strings.Join(lesson.Needs(name), ", ")
		if needs == "" {
			needs = "core"
		}
		row := fmt.Sprintf("| %d | `%s` | %s | %d |", number, name, needs, lesson.Minutes(pagesOf(name)))
		if !strings.Contains(string(manual), row) {
			t.Errorf("docs/teaching.md has no row that starts %s", row)
		}
	}
}
