package scenarios

import (
	"reflect"
	"slices"
	"strings"
	"testing"
)

func withoutPlaces(pages []Page) []Page {
	pages = slices.Clone(pages)
	for i := range pages {
		pages[i].file, pages[i].places = "", nil
	}
	return pages
}

func TestVersion2OpensWholeAndIsWrittenWhole(t *testing.T) {
	want := []Page{
		{Step: "end", Continues: true, View: "text", Text: "Two paragraphs, with $λ_j$ and {{eps}}. [[Press r.]]\n\n$$ γ_j(t) = λ_j − δ_j·t $$\n"},
		{Arrival: 2, Step: "meet 1", View: "program", Light: Light{[]string{"a", "2"}, "tau + 1", 2, "dual"},
			Show:   []string{"sentence", "checks", "bound", "failures", "side", "sets", "totals", "lemmas"},
			Method: "hdf", Cost: "sqrt", Policy: "fifo", Eps: 1, AsPrinted: new(false),
			Text: "Look again.", Question: "How high?", Answer: `lambda("a")`, Working: "So high."},
		{Arrival: 2, Step: "meet 1", Continues: true, Question: "Which?", Choices: []string{"this", "that"}, Right: 2},
	}
	first, _ := Open("../testdata/version1.yaml", nil)
	got, err := Open("../testdata/version2.yaml", nil)
	if err != nil || !reflect.DeepEqual(withoutPlaces(got.Pages), want) {
		t.Fatalf("read %+v, %v", got.Pages, err)
	}
	if got.Options != first.Options || !reflect.DeepEqual(got.Jobs, first.Jobs) || !slices.Equal(got.Notes, first.Notes) || !slices.Equal(got.Nudges, first.Nudges) {
		t.Errorf("the keys of version 1 read as %+v", got)
	}
	var text strings.Builder
	_ = got.WriteYAML(&text)
	again, err := Read("a.yaml", strings.NewReader(text.String()))
	if err != nil || !reflect.DeepEqual(withoutPlaces(again.Pages), want) || !strings.Contains(text.String(), "text: |\n      Two") {
		t.Errorf("wrote %s: %v", text.String(), err)
	}
	got.Pages = nil
	text.Reset()
	_ = got.WriteYAML(&text)
	if !strings.HasPrefix(text.String(), "version: 1\n") {
		t.Errorf("with no pages, wrote %s", text.String())
	}
}

func TestABadPageNamesItsLine(t *testing.T) {
	const start = "version: 2\njobs: [{id: a, release: 0, size: 1}]\npages:\n  - text: Hello.\n"
	const asks = start + "    question: Which?\n"
	for text, want := range map[string]string{
		strings.Replace(start, "2", "1", 1):           `:1: this file has pages, which need "version: 2"`,
		start + "    veiw: text":                      `:5: unknown key "veiw"`,
		start + "    view: txt":                       `:5: unknown view "txt"`,
		start + "    arrival: 2":                      ":5: arrival is 2",
		start + "    step: lifts 2":                   `:5: unknown step "lifts"`,
		start + "    step: lift two":                  `:5: the step is "lift two"`,
		start + "    light: {jobs: [b]}":              `:5: no job has the id "b"`,
		start + "    light: {row: duel}":              `:5: unknown row "duel"`,
		start + "    light: {link: 4}":                ":5: link is 4",
		start + "    show: [sides]":                   `:5: unknown part to show "sides"`,
		start + "    as_printed: 3":                   ":5: as_printed must be",
		start + "    answer: tau":                     `:5: this page has the key "answer", but asks no question`,
		start + "  - view: text":                      ":5: text is missing",
		asks:                                          ":5: this question needs an answer",
		asks + "    right: 1":                         ":6: right numbers a choice",
		asks + "    choices: [x]":                     ":6: a question has from 2 to 4",
		asks + "    choices: [x, y]":                  ":6: right is missing",
		asks + "    choices: [x, y]\n    right: 3":    ":7: right is 3",
		asks + "    choices: [x, y]\n    answer: tau": ":7: a question with choices takes no answer",
	} {
		_, err := Read("a.yaml", strings.NewReader(text))
		if err == nil || !strings.Contains(err.Error(), "a.yaml"+want) {
			t.Errorf("%s\ngave %v, want %s", text, err, want)
		}
	}
}
