package dialog

import (
	"fmt"
	"slices"
	"strings"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/widget"
)

// The groups of the list.
var (
	coreGroup     = widget.Group{Name: "the core of the course: start here", Columns: "estimated minutes"}
	optionalGroup = widget.Group{Name: "optional lessons, and the lessons that each needs first", Columns: "needs min"}
	exampleGroup  = widget.Group{Name: "examples"}
	keptGroup     = widget.Group{Name: "unsaved edits"}
)

// Picker lists the kept edits, some files and the built-in scenarios, at the scenario that a frame is of. If the frame is nil, it is at the next one to read.
func Picker(f *model.Frame, kept []*document.Recovery, files []widget.Item) *widget.Picker {
	var items []widget.Item
	for _, r := range kept {
		items = append(items, keptItem(r))
	}
	items = append(items, files...)
	add := func(group widget.Group, names []string) {
		for _, name := range names {
			items = append(items, builtinItem(group, name))
		}
	}
	add(coreGroup, lesson.Core())
	add(optionalGroup, lesson.Optional())
	add(exampleGroup, scenarios.Examples)
	current := nextToRead()
	if f != nil {
		current = f.Scenario.Name
	}
	if f != nil && slices.ContainsFunc(files, func(file widget.Item) bool { return file.Value == f.Scenario.Path }) {
		current = f.Scenario.Path
	}
	return widget.NewPicker("scenarios", items, current)
}

func builtinItem(group widget.Group, name string) widget.Item {
	sc, _ := scenarios.Builtin(name)
	item := widget.Item{Group: group, Name: name, Summary: sc.Title, Value: name, Done: document.Finished(name)}
	if len(sc.Pages) > 0 {
		needs := strings.Join(lesson.Needs(name), ", ")
		item.Columns = strings.TrimSpace(fmt.Sprintf("%s %3d", needs, lesson.Minutes(sc.Pages)))
	}
	return item
}

// nextToRead names the first lesson that is not finished, taking the core first. After the last, it names the first example.
func nextToRead() string {
	for _, name := range slices.Concat(lesson.Core(), lesson.Optional()) {
		if !document.Finished(name) {
			return name
		}
	}
	return scenarios.Examples[0]
}
