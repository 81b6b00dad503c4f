package link

import (
	"bytes"
	"compress/flate"
	"compress/gzip"
	"encoding/base64"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

// linkTo returns a link to the start of any text.
func linkTo(text string) string {
	var packed bytes.Buffer
	packer, _ := flate.NewWriter(&packed, flate.BestCompression)
	packer.Write([]byte(text))
	packer.Close()
	return "arrival=0&step=end&jobs=" + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

func TestALinkBringsBackTheJobsOptionsNudgesAndPlace(t *testing.T) {
	for i, name := range scenarios.Names() {
		sc, _ := scenarios.Builtin(name)
		sc.Eps = 1.0 / 3
		at := model.Cursor{Arrival: len(sc.Jobs), Step: []int{2, model.End}[i%2]}
		if len(sc.Jobs) > 0 {
			sc.Jobs[0].ID = "<b>\"é\x1b[2J: #"
			sc.Nudges = []scenarios.Nudge{{Arrival: 1, Job: sc.Jobs[0].ID, Lambda: 1.0 / 7}}
		}
		fragment, err := Encode(sc, at)
		if err != nil {
			t.Fatal(name, err)
		}
		got, gotAt, err := Decode(fragment)
		if err != nil || gotAt != at || !reflect.DeepEqual(content(got), content(sc)) {
			t.Errorf("%s came back as %+v at %v, with the error %v", name, content(got), gotAt, err)
		}
		if got.Path != "" || len(got.Pages)+len(got.Notes) > 0 {
			t.Errorf("the link to %s has a path, pages or notes", name)
		}
	}
}

func TestABadLinkIsRefusedWithItsCause(t *testing.T) {
	const jobs = "jobs:\n  - {release: 0, size: 1}\n"
	var zipped bytes.Buffer
	zipper := gzip.NewWriter(&zipped)
	zipper.Write([]byte(opening + jobs))
	zipper.Close()
	good := linkTo(opening + jobs)
	for _, c := range []struct{ fragment, want string }{
		{"concav", `no built-in scenario`},
		{"/given/jobs.csv", `no built-in scenario`},
		{good + "&file=jobs.csv", "damaged"},
		{strings.Replace(good, "step=end", "step=-1", 1), "damaged"},
		{strings.Replace(good, "arrival=0", "arrival=2", 1), "run from 0 to 1"},
		{good + strings.Repeat("A", maxLength), "limit of 16000 characters"},
		{linkTo(opening + jobs + strings.Repeat("\n", maxText)), "limit of 256 KiB"},
		{linkTo(zipped.String()), "damaged"},
		{linkTo(opening + "rule: mine.star\n" + jobs), "names a rule"},
		{linkTo(opening + "jobs:\n  - {release: 0, size: -1}\n"), "link.yaml:3: size is -1"},
	} {
		_, _, err := Decode(c.fragment)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.60s: got the error %v, want %q", c.fragment, err, c.want)
		}
	}
}

func TestALinkThatIsCutShortIsRefused(t *testing.T) {
	sc, _ := scenarios.Builtin("figure2")
	fragment, _ := Encode(sc, model.Cursor{Arrival: 1, Step: 1})
	for length := range len(fragment) {
		if _, _, err := Decode(fragment[:length]); err == nil {
			t.Errorf("the first %d of %d characters were taken for a link", length, len(fragment))
		}
	}
}

func TestEveryLinkThatIsMadeCanBeRead(t *testing.T) {
	for jobs, fits := range map[int]bool{1000: true, 3000: false, 10_000: false} {
		sc := scenarios.Scenario{Jobs: scenarios.Recipe{Jobs: jobs, Load: 0.9}.Generate(rand.New(rand.NewPCG(1, 2)))}
		fragment, err := Encode(sc, model.Cursor{})
		if (err == nil) != fits {
			t.Fatalf("%d jobs: got the error %v", jobs, err)
		}
		if _, _, err := Decode(fragment); fits && err != nil {
			t.Errorf("%d jobs: %v", jobs, err)
		}
	}
}
