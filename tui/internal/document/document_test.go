package document

import (
	"context"
	"os"
	"slices"
	"strings"
	"testing"

	"dualstep/scenarios"
)

const table = "id,release,size,weight\na,0,3,1\nb,1,1,1\n"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func put(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func open(path string) *Document { return New(must(scenarios.Open(path, nil)), scenarios.Options{}) }

// openNew opens a new file a.csv, in a folder of its own.
func openNew(t *testing.T, text string) *Document {
	t.Chdir(t.TempDir())
	for _, name := range []string{"XDG_STATE_HOME", "XDG_CACHE_HOME", "HOME", "LocalAppData", "TMPDIR", "TMP"} {
		t.Setenv(name, t.TempDir())
	}
	put(t, "a.csv", text)
	return open("a.csv")
}

func (d *Document) addJob() {
	sc := d.scenario
	sc.Jobs = append(slices.Clone(sc.Jobs), scenarios.Job{ID: sc.FreeID(), Release: 9, Size: 1, Weight: 7})
	d.Record(Change{Scenario: sc, What: "the new job"})
}

func (d *Document) objectionTo(path string) string {
	return d.Objection(must(NewDraft(context.Background(), d.scenario, path)))
}

func (d *Document) saveTo(t *testing.T, path string) (complete bool) {
	_, complete = d.NoteSave(must(must(NewDraft(context.Background(), d.scenario, path)).Write(t.Context())))
	return complete
}

func TestUndoLeadsBackToWhatIsSaved(t *testing.T) {
	d := openNew(t, table)
	d.addJob()
	undo, ok := d.Through(-1)
	if !ok || undo.What != "the new job" || !d.Unsaved() {
		t.Fatal(undo.What, ok, d.Unsaved())
	}
	d.Record(undo)
	if _, more := d.Through(-1); more || d.Unsaved() || len(d.scenario.Jobs) != 2 {
		t.Error(more, d.Unsaved(), d.scenario.Jobs)
	}
}

func TestASaveIsObjectedToWhenItWouldLoseSomething(t *testing.T) {
	d := openNew(t, "Week 3\n"+table)
	put(t, "other.csv", "mine")
	expect := func(path, want string) {
		t.Helper()
		if got := d.objectionTo(path); !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", path, got, want)
		}
	}
	expect("new.csv", "")
	expect("other.csv", "exists")
	expect("a.csv", `would lose the skipped line "Week 3"`)
	d.saveTo(t, "a.csv")
	expect("a.csv", "")
	put(t, "a.csv", "r,p\n5,5\n")
	expect("a.csv", "has been changed on disk")
}

func TestATableDoesNotSaveNudges(t *testing.T) {
	d := openNew(t, table)
	sc := d.scenario
	sc.Nudges = []scenarios.Nudge{{Arrival: 1, Job: "a", Lambda: 2}}
	d.Record(Change{Scenario: sc})
	if d.UsualPath() != "a.yaml" || d.saveTo(t, "a.csv") || !d.Unsaved() {
		t.Error("the nudges passed for saved")
	}
	if !d.saveTo(t, "a.yaml") || d.Unsaved() {
		t.Error("YAML did not save them")
	}
}

func TestAChangeOnDiskIsReportedOnceAndNeverOverEdits(t *testing.T) {
	d := openNew(t, table)
	d.saveTo(t, "a.csv")
	if d.PollFile() {
		t.Error("our own save passed for a change")
	}
	put(t, "a.csv", table+"c,2,1,1\n")
	first, second := d.PollFile(), d.PollFile()
	if !first || second {
		t.Error(first, second)
	}
	d.addJob()
	put(t, "a.csv", table)
	if d.PollFile() || !strings.Contains(d.FileFault, "would lose your edits") {
		t.Errorf("the fault is %q", d.FileFault)
	}
}

func TestKeptEditsAreOfferedUntilTheyAreSaved(t *testing.T) {
	d := openNew(t, table)
	d.addJob()
	must(d.Keep())
	d = open("a.csv")
	d.restoreLatest(t)
	if len(d.scenario.Jobs) != 3 || !d.Unsaved() || d.Recovery() == nil {
		t.Fatal(d.scenario.Jobs, d.Unsaved(), d.Recovery())
	}
	d.saveTo(t, "a.csv")
	if d.Recovery() != nil {
		t.Error("the edits are still offered")
	}
}
