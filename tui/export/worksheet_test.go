package export

import (
	"regexp"
	"strings"
	"testing"

	"dualstep/scenarios"
)

func worksheetOf(t *testing.T, sc scenarios.Scenario) string {
	t.Helper()
	var out strings.Builder
	c := Command{Format: "html", Arrival: len(sc.Jobs), Worksheet: true}
	if err := c.RunContext(t.Context(), request(t, sc).Frame.Timeline, &out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func lessonOf(t *testing.T, pages string) scenarios.Scenario {
	t.Helper()
	sc, err := scenarios.Read("lesson.yaml", strings.NewReader(twoJobs+pages))
	if err != nil {
		t.Fatal(err)
	}
	return sc
}

// If no byte depends on the answers, then nothing in the file can give them away.
func TestAWorksheetIsTheSameWhateverTheAnswers(t *testing.T) {
	const pages = `  - {arrival: 2, question: How much, answer: lambda(1), working: Because.}
  - {question: Which, choices: [this, that], right: 1}
`
	others := strings.NewReplacer("lambda(1), working: Because.", "p(1) + 70", "right: 1", "right: 2, working: Since.").Replace(pages)
	if deckOf(t, pages) == deckOf(t, others) {
		t.Fatal("the two lessons have the same answers")
	}
	if worksheetOf(t, lessonOf(t, pages)) != worksheetOf(t, lessonOf(t, others)) {
		t.Error("the worksheet depends on the answers")
	}
}

func TestEachLessonsWorksheetHasRoomForEachQuestion(t *testing.T) {
	solution := regexp.MustCompile(`class="(answer|correct|reveal)"|Answer:|Show the answer|\.correct`)
	for _, name := range scenarios.Lessons {
		sc := builtin(name)
		sheet := worksheetOf(t, sc)
		if found := solution.FindString(sheet); found != "" {
			t.Errorf("%s has %s", name, found)
		}
		slides := slidesOf(sheet)
		if len(slides) != len(sc.Pages) {
			t.Fatalf("%s has %d pages and %d slides", name, len(sc.Pages), len(slides))
		}
		for i, slide := range slides {
			if strings.Contains(slide, `class="room"`) != (sc.Pages[i].Question != "") {
				t.Errorf("%s, page %d: it must have room to write if and only if it asks", name, i+1)
			}
		}
	}
}

func TestOneKeyTurnsAWorksheetsQuestion(t *testing.T) {
	const press = `<script>
	dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
	document.body.textContent = location.hash;
	</script>`
	sheet := worksheetOf(t, lessonOf(t, strings.Repeat("  - {question: How much, answer: p(1)}\n", 2)))
	if got := inBrowser(t, sheet+press); got != "#2" {
		t.Errorf("it is at %.600s", got)
	}
}

func TestAWorksheetThatCannotBeMadeIsRefused(t *testing.T) {
	for _, c := range []struct {
		scenario string
		Command
		want string
	}{
		{"figure2", Command{Format: "html", Arrival: 5}, "--worksheet is for a lesson that asks questions, and figure2 has none"},
		{"tour", Command{Format: "csv", Arrival: 3}, "--worksheet is for --format html"},
		{"tour", Command{Format: "html", Arrival: 2}, "leave out --areas, --slack, --job and --at"},
		{"tour", Command{Format: "html", Arrival: 3, Areas: true}, "leave out --areas"},
	} {
		c.Worksheet = true
		out, err := run(t, c.scenario, c.Command)
		if out != "" || err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestAListOnASlideIsAList(t *testing.T) {
	slide := slidesOf(deckOf(t, `  - {view: text, text: "Take:\n- a\n- <b>\n- [[Press r.]]\n1. c\n2. d\n\nDone."}`))[0]
	const want = "<p>Take:</p>\n<ul><li>a</li><li>&lt;b&gt;</li></ul>\n" + `<ol><li value="1">c</li><li value="2">d</li></ol>` + "\n<p>Done.</p>"
	if !strings.Contains(slide, want) {
		t.Error(slide)
	}
}
