package scenarios

import (
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

func awkward(folder string) Scenario {
	s := Scenario{Title: "a: \"b\"\n# c", Options: Options{Method: "packing", Cost: "pwl:1,2;3,4", Policy: "fifo", Eps: 1.0 / 3, AsPrinted: true, Rule: filepath.Join(folder, "my.star")},
		Notes: []Note{{Arrival: 2, Step: "lift", View: "areas", Select: "null", Text: "one\ntwo"}}, Nudges: []Nudge{{3, "=1+1", -0.1}}}
	for i, id := range []string{"null", "=1+1", "'=x", "007", "a,b", `say "hi"`, "# no", "作业", "true", "Total", "x\x1b[31m", "-3"} {
		s.Jobs = append(s.Jobs, Job{ID: id, Release: float64(i) / 3, Size: math.Sqrt(float64(i + 1)), Weight: 1e-7, Cost: "min(x,2)", Demands: []float64{1.125, 2}})
	}
	return s
}

func TestWhatIsSavedOpensWhole(t *testing.T) {
	folder := t.TempDir()
	s := awkward(folder)
	for _, name := range []string{"a.yaml", "a.csv"} {
		path := filepath.Join(folder, name)
		if err := s.Save(path); err != nil {
			t.Fatal(err)
		}
		got, err := Open(path, nil)
		if err != nil || !reflect.DeepEqual(got.Jobs, s.Jobs) {
			t.Errorf("%s: %v, %v", name, got.Jobs, err)
		}
		if !IsCSV(name) && (got.Title != s.Title || got.Options != s.Options || !reflect.DeepEqual(got.Notes, s.Notes) || !reflect.DeepEqual(got.Nudges, s.Nudges)) {
			t.Errorf("%+v", got)
		}
	}
}

// The file has every key of format version 1. It must never be changed, and must always open.
func TestVersion1Opens(t *testing.T) {
	got, err := Open("../testdata/version1.yaml", nil)
	want := Scenario{Name: "version1.yaml", Path: "../testdata/version1.yaml", Title: "Every key", places: got.places, source: got.source,
		Options: Options{Method: "packing", Cost: "linear", Policy: "hdf", Rule: filepath.FromSlash("../testdata/my.star"), Eps: 0.25, AsPrinted: true, First: 2, Load: 0.5},
		Jobs:    []Job{{"a", 0, 1.0 / 3, 2, "sqrt", []float64{1, 2}}, {"2", 1.5, 2, 1, "", []float64{0.5, 1}}},
		Notes:   []Note{{2, "meet", "Look.", "areas", "a"}}, Nudges: []Nudge{{2, "a", 4.5}}}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%+v, %v", got, err)
	}
}

func TestAFailedWriteKeepsTheOldFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a.csv")
	os.WriteFile(path, []byte("old"), 0o600)
	err := WriteFile(path, func(w io.Writer) error {
		w.Write(make([]byte, 1<<20))
		return errors.New("the disk is full")
	})
	text, _ := os.ReadFile(path)
	if left, _ := os.ReadDir(folder); err == nil || string(text) != "old" || len(left) != 1 {
		t.Errorf("%v, %.10q, %v", err, text, left)
	}
}

func TestEveryFileOfTheLibraryIsListed(t *testing.T) {
	if files, _ := library.ReadDir("library"); len(files) != len(Names()) {
		t.Errorf("%d files, but %d names", len(files), len(Names()))
	}
	for _, name := range Names() {
		if s, ok := Builtin(name); !ok || s.Title == "" {
			t.Errorf("%s is missing, or has no title", name)
		}
	}
}

func TestGeneratedJobsFollowTheRecipe(t *testing.T) {
	for _, r := range []Recipe{{Jobs: 20_000, Load: 0.9}, {Jobs: 20_000, Load: 2, Whole: true}} {
		jobs := r.Generate(rand.New(rand.NewPCG(1, 0)))
		work := 0.0
		for _, j := range jobs {
			work += j.Size
			if j.Check() != nil || r.Whole && (math.Mod(j.Weight, j.Size) != 0 || math.Mod(j.Release, 1) != 0) {
				t.Fatal(j)
			}
		}
		if load := work / jobs[len(jobs)-1].Release; math.Abs(load/r.Load-1) > 0.04 { // four standard deviations
			t.Errorf("the load is %v, not %v", load, r.Load)
		}
	}
}

const commented = `# Week 3
title: Two jobs # for Monday

jobs:
  # the long one
  - {r: 0, p: 1/3} # no id
  - release: 2
    size: 1 # short
  - {id: early, release: 1, size: 5} # out of order

notes:
  - arrival: 1
    text: Look. # slowly
# the end
`

func drafted(t *testing.T, s Scenario) (string, []string) {
	t.Helper()
	write, lost, err := s.Draft("a.yaml")
	var text strings.Builder
	if err != nil || write(&text) != nil {
		t.Fatal(err)
	}
	if again, err := read("a.yaml", text.String()); err != nil || !reflect.DeepEqual(again.Jobs, s.Jobs) || again.Cost != s.Cost {
		t.Fatalf("%v\n%s", err, &text)
	}
	return text.String(), lost
}

func TestASaveChangesOnlyWhatWasEdited(t *testing.T) {
	s, _ := read("a.yaml", commented)
	if text, lost := drafted(t, s); text != commented || lost != nil {
		t.Errorf("%v\n%s", lost, text)
	}
	s.Jobs[2].Size = 7
	s.Jobs = append(s.Jobs, Job{ID: "4", Release: 9, Size: 1, Weight: 2})
	want := strings.Replace(commented, "size: 1 #", "size: 7 #", 1)
	want = strings.Replace(want, "order\n", "order\n  - {id: 4, release: 9, size: 1, weight: 2}\n", 1)
	if text, lost := drafted(t, s); text != want || lost != nil {
		t.Errorf("%v\n%s", lost, text)
	}
	s.Jobs = s.Jobs[1:]
	s.Cost = "sqrt"
	text, lost := drafted(t, s)
	if want := []string{`the comments "# the long one" and "# no id"`}; !reflect.DeepEqual(lost, want) || !strings.Contains(text, "# slowly") {
		t.Errorf("%v\n%s", lost, text)
	}
}

func TestAWriteKeepsAChangeMadeMeanwhile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.csv")
	os.WriteFile(path, []byte("old"), 0o600)
	err := WriteFile(path, func(io.Writer) error { return os.WriteFile(path, []byte("theirs"), 0o600) })
	if text, _ := os.ReadFile(path); err == nil || string(text) != "theirs" {
		t.Errorf("%v, %s", err, text)
	}
}

// An edit of the job that holds an anchor would also change each job that refers to it. Only reading the draft back shows that.
func TestASaveIsReadBackBeforeItIsTrusted(t *testing.T) {
	s, err := read("a.yaml", "jobs:\n  - {id: a, release: 0, size: &same 2}\n  - {id: b, release: 1, size: *same}\n")
	if err != nil {
		t.Fatal(err)
	}
	s.Jobs[0].Size = 5
	text, _ := drafted(t, s)
	again, _ := read("a.yaml", text)
	if again.Jobs[0].Size != 5 || again.Jobs[1].Size != 2 {
		t.Errorf("the sizes should be 5 and 2:\n%s", text)
	}
}
