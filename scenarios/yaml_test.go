package scenarios

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
)

func TestASyntaxErrorNamesItsLine(t *testing.T) {
	lines := []string{1: "version: 1", "title: T", "", "jobs:", "  - {id: a, release: 0, size: 3}", "  - {id: b, release: 1, size: 1}", "  # long",
		"  - id: c", "    release: 2", "    size: 2", "    demands: []", "notes:", `  - text: "Look."`, "    arrival: 1", "cost: 'sqrt'"}
	for _, c := range []struct {
		line int
		slip string
	}{
		{1, "version 1"}, {1, "version: 'one"}, {2, "title T"}, {2, "title:T"}, {2, `title: "T`}, {2, "title: 'T"}, {2, "title: a: b"},
		{2, "  title: T"}, {2, "\ttitle: T"}, {2, "title: @T"}, {2, `title: "a" b`}, {2, `title: "\q"`}, {2, "title: a\x01"}, {4, "jobs"}, {4, "jobs: ]"},
		{5, "  - {id: a, release: 0, size: 3"}, {6, "  - {id: b, release: 1, size: 1"}, {6, "  - {id: b, release: 1, size: 1}}"},
		{6, "  - {id: b, release: 1, size: 1]"}, {6, "  - {id: b release: 1, size: 1}"}, {6, "  - {id: b,, size: 1}"}, {6, `  - {id: "b, size: 1}`},
		{6, " - {id: b}"}, {6, "   - {id: b}"}, {6, "- {id: b}"}, {6, "\t- {id: b}"}, {6, "  {id: b}"}, {6, "  - {id: b, size: *none}"},
		{8, "  - id c"}, {9, "    release 2"}, {9, "   release: 2"}, {9, "      release: 2"}, {10, "\tsize: 2"}, {10, "  size: 2"},
		{11, "    demands: [1, 2"}, {13, `  - text: "Look.`}, {14, "      arrival: 1"}, {15, "cost sqrt"}, {15, "cost: 'sqrt"}, {15, "cost: {a"},
	} {
		text := strings.Join(lines[1:c.line], "\n") + "\n" + c.slip + "\n" + strings.Join(lines[c.line+1:], "\n")
		_, err := read("a.yaml", strings.TrimPrefix(text, "\n"))
		if err == nil || !strings.HasPrefix(err.Error(), fmt.Sprintf("a.yaml:%d: bad YAML", c.line)) {
			t.Errorf("%q on line %d: %v", c.slip, c.line, err)
		}
	}
	jobs := strings.Repeat("  - {release: 0, size: 1}\n", 500)
	_, err := read("a.yaml", "jobs:\n"+jobs+" - {release: 0, size: 1}\n"+jobs)
	if err == nil || !strings.HasPrefix(err.Error(), "a.yaml:502:") {
		t.Error(err)
	}
}

func TestTheEarliestOfSeveralMergesWins(t *testing.T) {
	s, err := read("a.yaml", "jobs:\n- &a {id: a, r: 0, p: 2}\n- &b {id: b, r: 1, p: 3, w: 4}\n- {id: c, r: 2, <<: [*a, *b]}\n- {<<: [*b, *a], id: d, r: 3}\n")
	want := []Job{{ID: "c", Release: 2, Size: 2, Weight: 4}, {ID: "d", Release: 3, Size: 3, Weight: 4}}
	if err != nil || !reflect.DeepEqual(s.Jobs[2:], want) {
		t.Error(s.Jobs, err)
	}
}
