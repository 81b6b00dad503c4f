package main

import (
	"io"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

const twoJobs = "release,size\n0,2\n1,1\n"

// With no npm on the path, a fault that was found only after the build had begun would be reported as that.
func TestFaultsAreFoundBeforeTheBuild(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("PATH", "")
	err := os.CopyFS(".", fstest.MapFS{
		"good.csv":       {Data: []byte(twoJobs)},
		"other/good.csv": {Data: []byte(twoJobs)},
		"bad.csv":        {Data: []byte("release,size\n0,2\n1,-1\n")},
		"many.csv":       {Data: []byte("release,size\n" + strings.Repeat("0,1\n", 20_001))},
		"large.csv":      {Data: []byte(twoJobs + strings.Repeat("\n", maxGivenBytes-len(twoJobs)))},
		"rule.yaml":      {Data: []byte("version: 1\nrule: mine.star\njobs:\n  - {release: 0, size: 1}\n")},
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ output, files, want string }{
		{"page.html", "good.csv", "npm was not found"},
		{"page.html", "good.csv bad.csv", "bad.csv:3"},
		{"page.html", "missing.csv", "missing.csv: "},
		{"page.html", "rule.yaml", "rule.yaml needs the rule mine.star, and a browser cannot run rules"},
		{"page.html", "many.csv", "many.csv has 20001 jobs, and a browser can hold 20000"},
		{"page.html", "large.csv good.csv", "good.csv: the files come to more than the 1 MB"},
		{"page.html", "figure2", "figure2 is built in"},
		{"page.html", "good.csv other/good.csv", "another of the files is also named good.csv"},
		{"nowhere/page.html", "", "there is no folder nowhere"},
		{"good.csv", "", "must end in .html"},
	} {
		err := command{Output: c.output, Files: strings.Fields(c.files)}.run(t.Context(), io.Discard)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("-o %s %s: got %v, want %q", c.output, c.files, err, c.want)
		}
	}
}

func TestNoticesAreGatheredAndRequired(t *testing.T) {
	got, err := noticesIn(fstest.MapFS{
		"LICENSE.txt":                 {Data: []byte("own")},
		"NOTICE":                      {Data: []byte("notice")},
		"THIRD_PARTY_LICENSES/Cephes": {Data: []byte("borrowed")},
		"README.md":                   {Data: []byte("not a notice")},
		"testdata/LICENSE":            {Data: []byte("not linked")},
	})
	if want := "own\nnotice\nborrowed\n"; got != want || err != nil {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	if _, err := noticesIn(fstest.MapFS{"README.md": {}}); err == nil {
		t.Error("a package with no licence was accepted")
	}
}
