package scenarios

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func read(name, text string) (Scenario, error) { return Read(name, strings.NewReader(text)) }

func encoded(e encoding.Encoding, text string) string {
	out, _ := e.NewEncoder().String(text)
	return out
}

func zipped(text string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	io.WriteString(w, text)
	w.Close()
	return out.String()
}

const (
	cleanCSV  = "id,release,size,weight\nZoë,0,2.5,1\nb,1,1000,0.5\n"
	cleanYAML = "version: 1\njobs:\n  - {id: Zoë, release: 0, size: 2.5}\n  - {id: b, release: 1, size: 1000, weight: 0.5}\n"
	swfTail   = " 1 -1 -1 1 -1 -1 1 1 1 -1 1 -1 -1 -1\n"
	cleanSWF  = "; a log\n7 5 0 10" + swfTail + "8 6 0 -1" + swfTail + "9 2 0 4.5" + swfTail
)

var cleanJobs = []Job{{ID: "Zoë", Size: 2.5, Weight: 1}, {ID: "b", Release: 1, Size: 1000, Weight: 0.5}}

// forms are the clean jobs as people save them.
var forms = map[string]string{
	"clean":         cleanCSV,
	"semicolons":    "id;release;size;weight\nZoë;0;2,5;1\nb;1;1000;0,5\n",
	"sep line":      "sep=;\nid;release;size;weight\nZoë;0;2,5;1\nb;1;1.000,0;0,5\n",
	"tabs":          strings.ReplaceAll(cleanCSV, ",", "\t"),
	"quoted":        `"id","release","size","weight"` + "\n" + `"Zoë","0","2,5","1"` + "\n" + `"b","1","1000","0,5"`,
	"aligned":       "Process   Arrival Time   Burst Time   w\nZoë       0              2.5          1\nb         1              1000         0.5\n",
	"single spaces": "Job Arrival Time Burst Time W\nZoë 0 2.5 1\nb 1 1000 0.5\n",
	"markdown":      "# Jobs\n\n| PID | AT | BT | w |\n|---|--:|--:|--:|\n| **Zoë** | 0 | 2.5 | 1 |\n| b | 1 | 1000 | 0.5 |\n\nThat is all.\n",
	"title":         "Week 3: job sizes,,,\n\n" + strings.Replace(cleanCSV, "\nb", "\n,,,\n# a remark\n\nb", 1),
	"any order":     "W,remark,p,JOB,r_j\n0.5,late,1000,b,1\n,first,2.5,Zoë,0\n",
	"units":         "Job ID,Release (ms),Processing time (ms),Weight\nZoë,0,2.5,1\nb,1,1000,0.5\n",
	"numbers":       "id,release,size,weight\nZoë,0.0,5/2,+1\nb,1,1e3,.5\n",
	"totals":        cleanCSV + "Total,1,1002.5,1.5\nAverage:,,,\n",
	"yaml":          cleanYAML,
	"fenced yaml":   "```yaml\n" + cleanYAML + "```\n",
	"yaml aliases":  "jobs:\n- &a {id: Zoë, r: 0, p: 2.5}\n- {<<: *a, id: b, r: 1, p: 1e3, w: 1/2}\n",
	"json":          `{"version":1,"jobs":[{"id":"Zoë","release":0,"size":2.5},{"id":"b","release":1,"size":1000,"weight":0.5}]}`,
}

func TestEveryFormAndEncodingGivesTheCleanJobs(t *testing.T) {
	for form, text := range forms {
		for how, saved := range map[string]string{
			"plain": text, "bom": "\ufeff" + text, "crlf": strings.ReplaceAll(text, "\n", "\r\n"), "cr": strings.ReplaceAll(text, "\n", "\r"),
			"utf-16le": encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), text), "utf-16be": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), text),
			"1252": encoded(charmap.Windows1252, text), "gzip": zipped(text),
		} {
			if s, err := read("stdin", saved); err != nil || !reflect.DeepEqual(s.Jobs, cleanJobs) {
				t.Errorf("%s, %s: %v, %v", form, how, s.Jobs, err)
			}
		}
	}
}

func TestAStrayByteSpoilsNoOtherText(t *testing.T) {
	if s, err := read("a.csv", "id,p,r\nZoë,1,0\nRen\xe9,1,0\n"); err != nil || s.Jobs[0].ID != "Zoë" || s.Jobs[1].ID != "René" {
		t.Error(s.Jobs, err)
	}
}

func TestSWF(t *testing.T) {
	want := []Job{{ID: "9", Release: 2, Size: 4.5, Weight: 1}, {ID: "7", Release: 5, Size: 10, Weight: 1}}
	for name, text := range map[string]string{"a.swf": cleanSWF, "a.swf.gz": zipped(cleanSWF), "stdin": cleanSWF} {
		if s, err := read(name, text); err != nil || !reflect.DeepEqual(s.Jobs, want) || !strings.Contains(s.Notices[0], "skipped 1 record") {
			t.Errorf("%s: %v %v %v", name, s.Jobs, s.Notices, err)
		}
	}
}

func TestWhatIsIgnoredIsSaid(t *testing.T) {
	for text, want := range map[string]string{
		"Job,AT,BT,Priority\na,0,1,7\n": `"Priority" was ignored`,
		"id,r,p,colour\na,0,1,red\n":    `ignored the column(s) "colour"`,
		"id,begin,size\na,0,1":          `"begin"; --columns`,
		"id,size\na,1\n":                "every job arrives at time 0",
		"id,r,p\na,0,1\nSum,0,1\n":      "line 3 was ignored",
		"id,r,p\n\xe9,0,1\n":            "read as Windows-1252",
	} {
		if s, err := read("a.csv", text); err != nil || len(s.Jobs) != 1 || s.Jobs[0].Weight != 1 || !strings.Contains(strings.Join(s.Notices, ""), want) {
			t.Errorf("%q: %v %v %v", text, s.Jobs, s.Notices, err)
		}
	}
}

func TestBadInputNamesThePlaceAndTheCause(t *testing.T) {
	const head = "id,release,size,weight\n"
	for _, c := range [][3]string{
		{"a.csv", head + "a,0,x,1", `a.csv:2: size "x" is not a number`},
		{"a.csv", head + "\n\na,0,0,1", "a.csv:4: size is 0; it must be above 0"},
		{"a.csv", head + "a,0,1,-2", "a.csv:2: weight is -2"},
		{"a.csv", head + "a,-1,1,1", "a.csv:2: release is -1"},
		{"a.csv", head + "a,0,1,1\nb,0,1,1\na,0,1,1", `a.csv:4: the id "a" is repeated; line 2`},
		{"a.csv", head + "a,NaN,1,1", "a.csv:2: release \"NaN\" is NaN"},
		{"a.csv", head + "a,0,inf,1", "a.csv:2: size \"inf\" is infinite"},
		{"a.csv", head + "a,0,1e999,1", "is too large"},
		{"a.csv", head + "a,0,1/0,1", "divides by zero"},
		{"a.csv", head + "a,0,1e-200,1e200", "a.csv:2: weight / size"},
		{"a.csv", head + "a,0,1,5,2", "a.csv:2: this row has 5 cells"},
		{"a.csv", head + `a,0,"1,500",2`, `a.csv:2: "1,500" is ambiguous`},
		{"a.csv", head + `"a,0,1,1`, "a.csv:2: a quote opens a cell"},
		{"a.csv", head + strings.Repeat("a", maxID+1) + ",0,1,1", "a.csv:2: the id has 1001 bytes"},
		{"a.csv", "r,p,b1\n0,1,0", "a.csv:2: demand b1 is 0"},
		{"a.csv", "r,p,b2\n0,1,1", "a.csv:1: the demand column b1 is missing"},
		{"a.csv", "r,p,cost\n0,1,cube", `a.csv:2: cost "cube"`},
		{"a.csv", "id,release\na,0", "a.csv:1: no column gives the size"},
		{"a.csv", "r,burst,duration\n0,1,2", "both give the size"},
		{"a.csv", "0,1,2\n", "a.csv:1: no header row"},
		{"a.csv", " \n", "a.csv: it is empty"},
		{"a.csv", head + "\x00", "binary"},
		{"a.csv", head + strings.Repeat("1", maxLineBytes+1<<17), "line 2 is longer than the limit"},
		{"a.csv", head + strings.Repeat("\n", maxLines), "more than 15000000 lines"},
		{"a.xlsx", "PK\x03\x04rest", "workbook"},
		{"a.swf.gz", zipped(cleanSWF)[:40], "cut short"},
		{"a.swf", "; x\n1 2\n", "a.swf:2: an SWF record has 18 fields"},
		{"a.swf", "1 -1 0 5" + swfTail, "a.swf:1: release is -1"},
		{"a.yaml", "version: 3\ncolour: red", "a.yaml:1: format version 3 is newer"},
		{"a.yaml", "jobs:\n- {release: 0, size: 1,\n   wieght: 2}", `a.yaml:3: unknown key "wieght" (known: id, release, size, weight, cost, demands); did you mean "weight"?`},
		{"a.yaml", "jobs:\n- {release: .nan, size: 1}", "a.yaml:2: release \".nan\" is NaN"},
		{"a.yaml", "jobs:\n- {release: 0}", "a.yaml:2: size is missing"},
		{"a.yaml", "jobs:\n\t- 1", "not tabs"},
		{"a.yaml", "version:\u00a01\ntitle: a", "no-break spaces"},
		{"a.yaml", "title: a\n---\ntitle: b", "a second YAML document"},
		{"a.yaml", cleanYAML + "notes:\n- {text: hi, view: aeras}", `a.yaml:6: unknown view "aeras"`},
		{"a.yaml", cleanYAML + "notes:\n- {text: hi, arrival: 3}", "a.yaml:6: arrival is 3"},
		{"a.yaml", cleanYAML + "nudges:\n- {arrival: 1, job: c, lambda: 1}", `a.yaml:6: no job has the id "c"`},
		{"a.yaml", "jobs: " + strings.Repeat("[", 50) + strings.Repeat("]", 50), "nested deeper than the limit"},
		{"a.yaml", "a: &a [" + strings.Repeat("1,", 200) + "]\nb: &b [" + strings.Repeat("*a,", 200) + "]\nc: [" + strings.Repeat("*b,", 200) + "]", "aliases expand"},
	} {
		if _, err := read(c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%.60q: %v, want %s", c[1], err, c[2])
		}
	}
}

func TestAHugeFileIsRefusedUnread(t *testing.T) {
	path := filepath.Join(t.TempDir(), "huge.csv")
	if os.WriteFile(path, nil, 0o666) != nil || os.Truncate(path, maxFileBytes+1) != nil {
		t.Fatal("cannot make the file")
	}
	if _, err := Open(path, nil); err == nil || !strings.Contains(err.Error(), "limit of 512 MiB") {
		t.Error(err)
	}
}

func TestFirstAndLoad(t *testing.T) {
	s, _ := read("a.csv", "r,p\n10,2\n11,2\n12,4\n90,1\n")
	s, err := s.With(Options{First: 3, Load: 0.5})
	if err != nil || len(s.Jobs) != 3 || s.Jobs[0].Release != 10 || s.Jobs[1].Release != 18 || s.Jobs[2].Release != 26 {
		t.Error(s.Jobs, err)
	}
}

// FuzzRead wants any text to be refused by name, or to give sound jobs that can be saved and read again.
func FuzzRead(f *testing.F) {
	for _, text := range forms {
		f.Add(text)
	}
	f.Add(cleanSWF)
	tables, _ := filepath.Glob("../testdata/tables/*")
	for _, path := range tables {
		text, _ := os.ReadFile(path)
		f.Add(string(text))
	}
	f.Add("title: t\ncost: sqrt\n" + cleanYAML + "notes:\n- {text: a, select: b}\nnudges:\n- {arrival: 2, job: b, lambda: 1}")
	f.Add("r,p,cost,b1\n0,1,x^2,2\n")
	f.Fuzz(func(t *testing.T, text string) {
		s, err := read("stdin", text)
		if err != nil {
			if !strings.HasPrefix(err.Error(), "stdin") {
				t.Fatal(err)
			}
			return
		}
		for i, j := range s.Jobs {
			if err := j.Check(); err != nil || i > 0 && j.Release < s.Jobs[i-1].Release {
				t.Fatal(s.Jobs, err)
			}
		}
		var saved strings.Builder
		s.WriteYAML(&saved)
		if again, err := read("a.yaml", saved.String()); err != nil || len(s.Jobs) > 0 && !reflect.DeepEqual(again.Jobs, s.Jobs) {
			t.Fatalf("%s\n%v, %v", &saved, again.Jobs, err)
		}
	})
}
