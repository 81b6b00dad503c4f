package document

import (
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"time"

	"dualstep/scenarios"
)

func (d *Document) restoreLatest(t *testing.T) (report string) {
	t.Helper()
	change, err := d.Restore(d.Recovery())
	if err != nil {
		t.Fatal(err)
	}
	d.Record(change)
	return change.Report
}

// openOnlyKept opens the one recovery file that there should be, as the list does.
func openOnlyKept(t *testing.T) (*Document, string) {
	t.Helper()
	all := Recoveries()
	if len(all) != 1 {
		t.Fatalf("there are %d recovery files", len(all))
	}
	d, report, err := all[0].Open()
	if err != nil {
		t.Fatal(err)
	}
	return d, report
}

func TestRestoredEditsDoNotEraseAChangeOnDiskUnasked(t *testing.T) {
	for _, when := range []string{"never", "before the edits are kept", "after"} {
		d := openNew(t, table)
		d.addJob()
		if when == "before the edits are kept" {
			put(t, "a.csv", table+"c,2,1,1\n")
		}
		must(d.Keep())
		if when == "after" {
			put(t, "a.csv", table+"c,2,1,1\n")
		}
		for round := range 2 { // the change is remembered if the edits are kept again
			d = open("a.csv")
			d.restoreLatest(t)
			objection := d.objectionTo("a.csv")
			if strings.Contains(objection, "changed on disk") != (when != "never") {
				t.Errorf("changed %s, round %d: the objection is %q", when, round, objection)
			}
			must(d.Keep())
		}
		d, _ = openOnlyKept(t)
		objection := d.objectionTo(d.UsualPath())
		if strings.Contains(objection, "changed on disk") != (when != "never") {
			t.Errorf("changed %s, from the list: the objection is %q", when, objection)
		}
	}
}

func TestEditsWithNoFileStandAlone(t *testing.T) {
	losses := map[string]func(d *Document) *Document{
		"renamed":    func(d *Document) *Document { os.Rename("a.csv", "b.csv"); return d },
		"deleted":    func(d *Document) *Document { os.Remove("a.csv"); return d },
		"unreadable": func(d *Document) *Document { put(t, "a.csv", "r,p\n1,oops\n"); return d },
		"piped": func(*Document) *Document {
			return New(must(scenarios.Open("-", strings.NewReader(table))), scenarios.Options{})
		},
	}
	for name, lose := range losses {
		d := lose(openNew(t, table))
		d.addJob()
		must(d.Keep())
		d, _ = openOnlyKept(t)
		d.CheckDeleted()
		if len(d.scenario.Jobs) != 3 || !d.Unsaved() {
			t.Errorf("%s: %v, unsaved: %v", name, d.scenario.Jobs, d.Unsaved())
		}
		d.saveTo(t, "new.yaml")
		if d.Unsaved() || Recoveries() != nil || len(open("new.yaml").scenario.Jobs) != 3 {
			t.Errorf("%s: the save did not settle the edits", name)
		}
	}
}

func TestEditsWhoseRuleIsGoneOpenWithoutIt(t *testing.T) {
	d := openNew(t, table)
	d.scenario.Rule = "gone.star"
	d.addJob()
	must(d.Keep())
	d = open("a.csv")
	report := d.restoreLatest(t)
	if d.scenario.Rule != "" || len(d.scenario.Jobs) != 3 || !strings.Contains(report, "gone.star is gone") {
		t.Error(d.scenario.Rule, d.scenario.Jobs, report)
	}
}

func TestEditsGoToTheFirstFolderThatTakesThem(t *testing.T) {
	d := openNew(t, table)
	d.addJob()
	for _, folder := range recoveryFolders() {
		report := must(d.Keep())
		r := open("a.csv").Recovery()
		if r == nil || filepath.Dir(r.Path) != folder || !strings.Contains(report, r.Path) {
			t.Fatalf("%s: %v: %s", folder, r, report)
		}
		os.RemoveAll(folder)
		put(t, folder, "a file in the way, which stops root too")
	}
	_, err := d.Keep()
	if err == nil {
		t.Error("no folder took the edits, and that was not told")
	}
}

func TestATemporaryFolderThatIsOpenToOthersIsNotUsed(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("each user has a temporary folder")
	}
	openNew(t, table)
	must(kept{}.writeIn(temporaryFolder()))
	os.Chmod(temporaryFolder(), 0o777)
	_, err := kept{}.writeIn(temporaryFolder())
	if err == nil || Recoveries() != nil {
		t.Error(err, Recoveries())
	}
}

func TestADamagedRecoveryFileIsListedAndNamed(t *testing.T) {
	d := openNew(t, table)
	must(d.Keep())
	path := d.Recovery().Path
	for _, text := range []string{"", "[[", `{"Of":`, `{"Of":"figure2","Jobs":[{`} {
		put(t, path, text)
		_, _, err := Recoveries()[0].Open()
		if err == nil || !strings.Contains(err.Error(), path+" is damaged") {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestADeletedFileCountsAsUnsavedUntilItIsBack(t *testing.T) {
	d := openNew(t, table)
	os.Rename("a.csv", "b.csv")
	if d.PollFile() || !d.Unsaved() || !strings.Contains(d.FileFault, "a.csv has been deleted") {
		t.Error(d.Unsaved(), d.FileFault)
	}
	put(t, "a.csv", table+"c,2,1,1\n") // as an editor saves
	if !d.PollFile() || d.Unsaved() || d.FileFault != "" {
		t.Error(d.Unsaved(), d.FileFault)
	}
}

// The file in testdata/released was written by release 61e71ad, and must never change.
func TestARecoveryFileOfTheFirstReleaseIsRestored(t *testing.T) {
	released := must(filepath.Abs("testdata/released"))
	openNew(t, table)
	err := os.CopyFS(recoveryFolders()[0], os.DirFS(released))
	if err != nil {
		t.Fatal(err)
	}
	opened := open("lesson-sets")
	opened.restoreLatest(t)
	listed, _ := openOnlyKept(t)
	options := scenarios.Options{Method: "concave", Cost: "sqrt", Policy: "hdf", Eps: 2, AsPrinted: true}
	added := scenarios.Job{ID: "5", Release: 9, Size: 1, Weight: 7}
	nudges := []scenarios.Nudge{{Arrival: 5, Job: "5", Lambda: 42}}
	for _, d := range []*Document{opened, listed} {
		sc := d.scenario
		if !d.Unsaved() || sc.Options != options || len(sc.Jobs) != 5 || len(sc.Notes) != 8 || !reflect.DeepEqual(sc.Nudges, nudges) {
			t.Fatalf("%+v", sc)
		}
		note := sc.Notes[7]
		if !reflect.DeepEqual(sc.Jobs[4], added) || note.Arrival != 4 || note.Step != "end" || note.View != "theorem" || note.Text == "" {
			t.Error(sc.Jobs[4], note)
		}
	}
}

func TestARecoveryFileWithNoChecksumGoesByTheTime(t *testing.T) {
	d := openNew(t, table)
	path := must(kept{header: header{Of: d.identity}}.writeIn(recoveryFolders()[0]))
	for _, shift := range []time.Duration{-time.Hour, time.Hour} {
		os.Chtimes(path, time.Time{}, time.Now().Add(shift))
		if d.Recovery().FileIsNewer != (shift < 0) {
			t.Errorf("edits kept %v after the file was written are misjudged", shift)
		}
	}
}
