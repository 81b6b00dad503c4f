package tui

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"dualstep/scenarios"
)

// reopen starts a second app that has the same stored progress. The first is not closed, as in a crash.
func (d *driver) reopen(name string) *driver {
	d.t.Helper()
	c := Config{Timeline: timeline(d.t, name, scenarios.Options{}), progressFolder: d.progressFolder}
	return drive(d.t, c, termenv.Ascii, 80, 24)
}

func (d *driver) progressPath() string {
	d.t.Helper()
	paths, _ := filepath.Glob(filepath.Join(d.progressFolder, "*"))
	if len(paths) != 1 {
		d.t.Fatalf("the folder holds %v", paths)
	}
	return paths[0]
}

func TestEachAnswerAndPageTurnOutlivesACrash(t *testing.T) {
	d, _ := startPages(t)
	d.reopen("a.yaml").shows("page 1/4").lacks("goes on")
	d.press("right").reopen("a.yaml").shows("page 2/4", "goes on where you left it", ":restart")
	d = d.press("7", "enter").reopen("a.yaml")
	d.press("3", "enter", "right", "enter").reopen("a.yaml").shows("page 3/4", "HDF goes by density.").
		press("end", "right").shows("page 2 right at the second try", "page 3 shown")

	start(t, "tour").press("right", "right").reopen("tour").shows("page 3/")
}

func TestAnAnswerFollowsItsQuestionUnlessThatChanges(t *testing.T) {
	d, text := startPages(t)
	d.press("right", "3", "enter", "right", "2", "enter")
	text = strings.Replace(text, "pages:\n", "pages:\n  - text: New.\n", 1)
	text = strings.Replace(text, "is alone", "is by itself", 1)
	rewrite(t, "a.yaml", text)
	d.reopen("a.yaml").shows("page 4/5").lacks("set aside").press("end", "right").shows("2 right at the first try")

	rewrite(t, "a.yaml", strings.Replace(text, "size: 3, weight: 3", "size: 4, weight: 4", 1))
	d.reopen("a.yaml").shows("One answer is set aside").press("right").shows("page 3 skipped", "page 4 right at the first try")
	d.reopen("a.yaml").lacks("set aside")
}

func TestAReloadSaysThatItSetsAnAnswerAside(t *testing.T) {
	d, text := startPages(t)
	d.press("right", "3", "enter")
	rewrite(t, "a.yaml", strings.Replace(text, "What is", "How high is", 1))
	d.await("How high is").shows("Reloaded", "One answer is set aside").lacks("Right.")
}

func TestTwoWindowsKeepEachOthersAnswers(t *testing.T) {
	first, _ := startPages(t)
	second := first.reopen("a.yaml")
	first.press("right", "3", "enter")
	second.press("end", "left", "2", "enter")
	first.reopen("a.yaml").press("end", "right").shows("2 right at the first try")
}

func TestProgressThatCannotBeReadIsKeptAndTheLessonGoesOn(t *testing.T) {
	for _, text := range []string{"", `{"version": 1, "pa`, "null", `{"version": 2}`,
		`{"version": 1, "pages": [{"outcome": "first"}]}`, `{"version": 1, "pages": [{"outcome": "third"}]}`} {
		d, _ := startPages(t)
		path := d.press("right").progressPath()
		rewrite(t, path, text)
		d.reopen("a.yaml").shows("page 1/4", "cannot be read").press("right").reopen("a.yaml").shows("page 2/4").lacks("cannot")
		kept, err := os.ReadFile(path + ".unreadable")
		if err != nil || string(kept) != text {
			t.Errorf("%q is kept as %q, %v", text, kept, err)
		}
	}
}

func TestProgressThatCannotBeStoredIsSaidOnce(t *testing.T) {
	d, _ := startPages(t)
	d.progressFolder = "a.yaml" // a file, so no folder can be made there
	d = d.reopen("a.yaml").lacks("cannot be stored")
	d.press("right").shows("page 2/4", "cannot be stored")
	d.press("3", "enter").shows("Right.").lacks("cannot be stored").press("end", "right").shows("1 right at the first try")
}

func TestStartingAfreshAsksFirst(t *testing.T) {
	d, _ := startPages(t)
	d.press("right", "3", "enter", ":", "restart", "enter").shows("Start afresh?").press("n").shows("page 2/4", "Right.")
	d.press("end", "right", ":", "restart", "enter", "y").shows("page 1/4")
	d.reopen("a.yaml").shows("page 1/4").lacks("goes on").press("end", "right").shows("2 skipped")
	start(t, "figure2").press(":", "restart", "enter").shows("no lesson")
}

// The files in testdata/state must never change. They are what an earlier version has stored, and the lesson that it was for.
func TestStoredProgressAndAReleasedMarkOpenWhole(t *testing.T) {
	stored := filepath.Join(testdata, "state")
	state := t.TempDir()
	t.Setenv("XDG_STATE_HOME", state)
	if err := os.CopyFS(filepath.Join(state, "dualstep"), os.DirFS(stored)); err != nil {
		t.Fatal(err)
	}
	finished, _ := scenarios.Builtin("lesson-sets")
	drive(t, Config{}, termenv.Ascii, 80, 45).shows(finished.Title + " ✓")
	d := start(t, "lesson-sets").press("right")
	if name := filepath.Base(d.progressPath()); name != "progress-8af5460691b7303f.json" {
		t.Errorf("the progress of lesson-sets is in %s", name)
	}
	d.press(":", "restart", "enter", "y", "O").lacks("✓")

	lesson := filepath.Join(stored, "lesson.yaml")
	d = start(t, lesson).press("right")
	progress, err := os.ReadFile(filepath.Join(stored, "progress.json"))
	if err != nil {
		t.Fatal(err)
	}
	rewrite(t, d.progressPath(), string(progress))
	d = d.reopen(lesson).shows("page 5/6").lacks("set aside")
	var got []string
	for _, asked := range d.reader.Result() {
		got = append(got, asked.Reply.Outcome.InResult()+": "+strings.Join(asked.Reply.Tries, " "))
	}
	want := []string{"right at the first try: 6/2", "right at the second try: 1 2", "shown: 7 8", "skipped: 9"}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("the answers are %q", got)
	}
}

func TestTheResultLeadsToEachSkippedQuestion(t *testing.T) {
	d, _ := startPages(t)
	d.press("end", "right").shows("out of 2 questions", "2 skipped", "▸ page 2 skipped What is λ₁?", "The lesson ends here.")
	d.press("d").shows("This is the lesson's result").lacks("edited")
	d.press("enter").shows("page 2/4", "press end").press("end", "right")
	d.press("down", "enter").shows("page 3/4").press("2", "enter", "end", "right").shows("1 skipped", "▸ page 2")
	d.press("enter", "3", "enter", "end", "right").shows("0 skipped", "▸ The lesson ends here.")
	d.press(":", "2", "enter").shows("back to page 4").press("esc").shows("page 4/4").press("right")
	d.press("left").shows("page 4/4").press("right", "enter").shows("figure2")
}

func TestEveryResultFits(t *testing.T) {
	for _, name := range scenarios.Lessons {
		d := start(t, name).press("end", "right").shows("Your result", "x write as CSV", ":restart", "q quit").lacks("scroll")
		d.fits()
		d.send(tea.WindowSizeMsg{Width: 40, Height: 5})
		for range d.reader.Result() {
			d.shows("▸ page").press("down").fits()
		}
	}
}

func TestTheResultIsWrittenAsCSV(t *testing.T) {
	_, text := startPages(t)
	rewrite(t, "a.yaml", strings.Replace(text, "Which job runs next?", "=1+1, or which?", 1))
	d := start(t, "a.yaml").press("right", "-1", "enter", "6/2", "enter", "end", "right")
	d.press("x", "a.yaml", "enter").shows("end its name in .csv").press("ctrl+u", "enter").shows("Wrote a-result.csv.")
	written, _ := os.ReadFile("a-result.csv")
	body, marked := strings.CutPrefix(string(written), "\ufeff")
	rows, err := csv.NewReader(strings.NewReader(body)).ReadAll()
	want := [][]string{
		{"lesson", "page", "question", "result", "first_try", "second_try"},
		{"a.yaml", "2", "What is λ₁?", "right at the second try", "-1", "'6/2"},
		{"a.yaml", "3", "'=1+1, or which?", "skipped", "", ""},
	}
	if !marked || err != nil || !reflect.DeepEqual(rows, want) {
		t.Errorf("wrote %q: %v", written, err)
	}
	rewrite(t, "a-result.csv", "mine")
	d.press("x", "enter").shows("Overwrite it?").press("n")
	if kept, _ := os.ReadFile("a-result.csv"); string(kept) != "mine" {
		t.Errorf("the file has become %q", kept)
	}
}
