package view

import (
	"os"
	"slices"
	"strings"
	"testing"

	"dualstep/scenarios"
)

func TestTheViewsAreThoseThatALessonMayName(t *testing.T) {
	var names []string
	for _, v := range All {
		names = append(names, v.Name)
	}
	slices.Sort(names)
	if allowed := slices.Sorted(slices.Values(scenarios.Views)); !slices.Equal(names, allowed) {
		t.Errorf("the table has %v, and a lesson may name %v", names, allowed)
	}
}

func TestTheManualHasEveryView(t *testing.T) {
	page, _ := os.ReadFile("../../../docs/app.md")
	for _, v := range All {
		if !strings.Contains(string(page), "`"+v.Name+"`") {
			t.Errorf("docs/app.md lacks %s", v.Name)
		}
	}
}
