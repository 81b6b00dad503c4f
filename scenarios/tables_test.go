package scenarios

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/num"
)

// brief writes jobs as "id:release,size,weight".
func brief(jobs []Job) string {
	var parts []string
	for _, j := range jobs {
		parts = append(parts, fmt.Sprintf("%s:%s,%s,%s", j.ID, num.Text(j.Release), num.Text(j.Size), num.Text(j.Weight)))
	}
	return strings.Join(parts, " ")
}

// outcome is the jobs that a file must give, none for a refusal, and what must be told; with nothing, there must be no notice but the reading.
type outcome struct{ jobs, told string }

func (want outcome) check(t *testing.T, name string, s Scenario, err error) {
	t.Helper()
	told := strings.Join(s.Notices, "\n")
	if err != nil {
		told = err.Error()
	}
	quiet := err == nil && len(s.Notices) == min(len(s.Reading), 1)
	if brief(s.Jobs) != want.jobs || !strings.Contains(told, want.told) || want.told == "" && !quiet {
		t.Errorf("%s gives %s, and tells: %s", name, brief(s.Jobs), told)
	}
}

func TestEachAwkwardFileGivesItsRightResult(t *testing.T) {
	const abc = "A:0,5,1 B:1,3,1 C:2,8,1"
	wants := map[string]outcome{
		"array.json":           {"a:0,3,1 b:1,1,1", ""},
		"batsim.json":          {"", `"walltime"`},
		"blank-weight.csv":     {"a:0,3,5 b:1,1,1", "line 3 was given the weight 1"},
		"clock.csv":            {"", "has no unit"},
		"comment-above.csv":    {"a:0,3,1 b:1,1,1", ""},
		"comment-header.txt":   {"1:0,3,3 2:1,1,3", ""},
		"cut-short.swf":        {"", ":2: an SWF record has 18 fields, but this line has 4"},
		"dates.csv":            {"", "could be a date or a fraction"},
		"decimal-comma.yaml":   {"", "write 2.5"},
		"density.csv":          {"a:0,3,3 b:1,2,6", ""},
		"double-tab.txt":       {"A:0,5,2 B:1,3,4", "tabs only line up"},
		"escaped-emoji.json":   {"1:0,3,1", ""},
		"escaped-slash.json":   {"1:0,1/3,1", ""},
		"extra-key.json":       {"a:0,3,1", `"priority" was ignored`},
		"hash-ids.csv":         {"#1:0,3,1 #2:1,1,1 extra:2,2,1", "lines 2, 3"},
		"id-and-name.json":     {"1:0,3,1", `"name"`},
		"latex.tex":            {"1:0,3,3 2:1,1,3", ""},
		"matrix-18.txt":        {"11:12,14,1 31:32,34,1 51:52,54,1", "the format was a guess"},
		"memory-size.csv":      {"1:0,5,1 2:1,3,1", `"Run Time" as the size`},
		"ms.csv":               {"A:0,5,1 B:1,3,1", "in ms"},
		"no-release-extra.csv": {"A:0,10,1 B:0,1,1", "every job arrives at time 0"},
		"other-list.json":      {"a:0,3,1", `"slice"`},
		"p-is-process.csv":     {"P1:0,4,1 P2:2,6,1", "for the ids"},
		"pandas-print.txt":     {"0:0,3,3 1:1,1,3", "read as a label"},
		"partial-runs.swf":     {"1:0,90,1 2:20,30,1", "partial execution"},
		"row-labels.csv":       {"A:0,3,1 B:1,1,1", ""},
		"sacct.txt":            {"7:0,600,1 8:300,120,1", "as time 0"},
		"spanish.csv":          {"", `2 "llegada", 3 "duracion". Give --columns`},
		"split-first.csv":      {"x:1,4,1 y:3,2,1", `"process label"`},
		"split-priority.csv":   {"A:0,5,1 B:1,3,1", `"Priority Level"`},
		"split-shift.tsv":      {"A:0,5,1 B:1,3,1", `"Note"`},
		"split-symbols.tsv":    {"1:0,3,3 2:1,1,3", ""},
		"split-type.md":        {"a:0,5,1", `"Job type"`},
		"tab-aligned.txt":      {"A:0,5,1 B:1,3,1", "tabs only line up"},
		"title-above.txt":      {"1:0,3,1 2:1,1,1", "line 1 was ignored"},
		"total-sigma.csv":      {abc, "line 5 was ignored"},
		"total-time.csv":       {abc, "line 5 was ignored"},
		"total-unlabelled.csv": {"A:0,5,1 B:0,3,2 C:0,8,1", "line 5 was ignored"},
		"transposed-pqr.csv":   {"P:1,5,1 Q:2,3,1 R:3,8,1", "a row for each attribute"},
		"transposed.txt":       {"1:0,3,1 2:1,5,2 3:3,2,2", "a row for each attribute"},
		"two-tables.md":        {"", ":10: a second table"},
		"units-differ.csv":     {"A:0,500,1 B:1000,300,1", "in ms"},
		"unknown-headings.csv": {"A:0,500,1 B:1,300,1", "times are in ms"},

		"average-row.csv":      {"P1:0,5,1 P2:1,3,1", "line 4 was ignored, as totals"},
		"columns.json":         {"A:0,5,1 B:1,2.5,2 C:3,1,3", ""},
		"comment.json":         {"a:0,3,1", ""},
		"date-day-first.csv":   {"A:0,600,1", "dates have the day first"},
		"date-month-first.csv": {"A:0,600,1", "dates have the month first"},
		"days-pandas.csv":      {"A:0,600,1", "times are in s"},
		"days-python.csv":      {"A:0,87000,1", "times are in s"},
		"hint-swaps.csv":       {"", `1 "proceso", 2 "duracion", 3 "llegada", 4 "prioridad". ` + heading.HowToName},
		"hint-walltime.json":   {"", `3 "walltime", 4 "res", 5 "profile". ` + heading.HowToName},
		"interarrival.csv":     {"1:0,4,1 2:8,1,1", `the running sum of "Interarrival Time" was read as the release`},
		"named-index.txt":      {"A:0,5,1 B:1,2.5,2 C:3,1,3", "read as a label"},
		"requeued.txt":         {"", `:2: the id "70" is repeated; a later row has the job's last try. 1 of the 2 rows cannot be jobs; --skip-bad`},
		"start-end.csv":        {"1:0,600,1 2:60,60,1", `the time from "Start" to "End" as the size`},
		"time-epoch-ms.csv":    {"a:1709283600000,600,1 b:1709283660000,60,1", "gap between releases is 182 times the mean size"},
		"time-midnight.csv":    {"B:0,120,1 A:85500,1800,1", `backwards on line 3, from "23:50" to "00:05"`},
		"time-noon.csv":        {"B:0,120,1 A:42300,1800,1", `backwards on line 3, from "12:50" to "1:05"`},
		"time-serial.csv":      {"A:45352.375,30,1 B:45352.5,5,1", "the mean size is 140 times the mean gap"},
		"truncated.txt":        {"", ":7: rows are missing"},
		"two-line-header.csv":  {"P1:0,5,1 P2:1,3,1", `"Burst Time" as the size`},
		"weak-heading-kb.csv":  {"", `no column gives the size, which is the time that a job needs; the headings are 1 "PID"`},
		"weak-heading-p.csv":   {"A:0,2,1 B:1,1,1", `"AT" was read as the release and "P" as the size; the times have no unit`},
		"weak-heading-w.csv":   {"A:0,5,1 B:1,3,2.33", `"W" as the weight`},
		"zero-size.csv":        {"", ":3: size is 0; it must be above 0. 1 of the 3 rows cannot be jobs; --skip-bad"},
	}
	paths, _ := filepath.Glob("../testdata/tables/*")
	if len(paths) != len(wants) {
		t.Errorf("%d files, but %d results", len(paths), len(wants))
	}
	for _, path := range paths {
		s, err := Open(path, nil)
		wants[filepath.Base(path)].check(t, path, s, err)
	}
}

func TestOtherTablesOfThoseKinds(t *testing.T) {
	const ab = "a:0,3,1 b:1,2,1"
	for text, want := range map[string]outcome{
		"id,r,p\n":                                                       {"", "it has no jobs"},
		"size\n3\n2\n":                                                   {"1:0,3,1 2:0,2,1", "time 0"},
		"id,r,p\n1,0,3\n#2,1,1\n3,1,2\n":                                 {"1:0,3,1 3:1,2,1", "line 3 was read as a comment"},
		"#,r,p\na,0,3\nb,1,2\n":                                          {ab, ""},
		"id,r,p\na,0,3 # long\nb,1,2\n":                                  {ab, ""},
		"id,r,p\na,0,3\nb;1;2\n":                                         {"", ":3: release is missing"},
		"id,r,p\na,0,3\nb,,\n":                                           {"", ":3: release is missing"},
		"id,r,p\na,0,3\nb,1,2\nAverage waiting time: 4.5\n":              {ab, "line 4 was ignored"},
		"id,r,p\na,0,3\nid,r,p\nb,1,2\n":                                 {ab, "the header again"},
		"r,p\n0,3\n\nr,p\n1,2\n":                                         {"", "a second table"},
		"r,p\n0,3\n\nJob,Arrival,Burst\na,1,2\n":                         {"", "a second table"},
		"r,p\n0,2,5\n1,3,5\n":                                            {"", "this row has 3 cells"},
		"r,p\n0,3\n1,2\n1,5\n":                                           {"1:0,3,1 2:1,2,1 3:1,5,1", "sums of those above"},
		"id,r,p\na,0,3\nmean-shift,1,3\nb,2,2\n":                         {"a:0,3,1 mean-shift:1,3,1 b:2,2,1", ""},
		"id,r,p\na,0,3\nb,1,2\nGesamt,,5\n":                              {ab, "totals"},
		"Quantum,2\n\nid,r,p\na,0,3\nb,1,2\n":                            {ab, "line 1 was ignored"},
		"id,r,p\n,s,min\na,0,3\nb,1,2\n":                                 {"a:0,180,1 b:1,120,1", "in s"},
		"id,r,p\na,0,1h30m\nb,90s,2 min\n":                               {"a:0,5400,1 b:90,120,1", "in s"},
		"id,r,p (min)\na,09:00,10\nb,09:05,3\n":                          {"a:0,600,1 b:300,180,1", "hours and minutes"},
		"id,r,p\na,1/3/2024,3\n":                                         {"", "either way round"},
		"id,r,p\na,0s,10:30\n":                                           {"", "hours and minutes, or minutes and seconds"},
		"Job type  Release  Size  Note\na  0  3  7 cores\n":              {"a:0,3,1", `"Note"`},
		"Arrival Time 0 1\nBurst Time 3 2\n":                             {"1:0,3,1 2:1,2,1", "each attribute"},
		"job a b\nr 0 1 4\np 3 2\n":                                      {"", `the row "r" has 3 values`},
		"+--+--+--+\n|id|r|p|\n+--+--+--+\n|a|0|3|\n|b|1|2|\n":           {ab, ""},
		"{\"id\":\"a\",\"r\":0,\"p\":3}\n{\"id\":\"b\",\"r\":1,\"p\":2}": {ab, ""},
		`[["id","r","p"],["a",0,3],["b",1,2]]`:                           {ab, ""},
		`{"version":1,"jobs":[{"r":0,"p":3,"colour":1}]}`:                {"", `unknown key "colour"`},
		`{"jobs":[{"id":"a","p":1}],"Jobs":[{"id":"a","p":2}]}`:          {"", `the key "jobs" is repeated`},
		`{"a":[{"p":1}],"b":[{"p":2}]}`:                                  {"", "could each be the jobs"},
		"{\"jobs\": [\n{\"p\": 1}\n{\"p\": 2}]}":                         {"", ":3: bad JSON"},
		"JobID|Submit|Elapsed|\n7|2024-03-01T09:00:00|1-00:00:01|\n7.batch|2024-03-01T09:00:00|00:10:00|\n": {"7:0,86401,1", "line 3 was ignored"},
	} {
		s, err := read("stdin", text)
		want.check(t, strconv.Quote(text), s, err)
	}
}

func TestDatesGapsAndSpans(t *testing.T) {
	early := "r,p (s)\n" + strings.Repeat("1/3/2024,1\n", 100)
	s, err := read("stdin", early+"13/3/2024,1\n")
	if err != nil || s.Jobs[100].Release != 12*86400 {
		t.Error("a date far down the file must settle the order:", err)
	}
	for text, want := range map[string]outcome{
		"r,p (s)\n13/3/2024,1\n3/14/2024,1\n":        {"", `:3: release "3/14/2024" is not a date with the day first`},
		"r,p (s)\n2/28/24 11:00 PM,1\n3/1/24,1\n":    {"1:0,1,1 2:90000,1,1", "month first"},
		"r,p (s)\n2024/03/01,1\n2024/03/02 0:01,1\n": {"1:0,1,1 2:86460,1,1", ""},
		"r,p (s)\n2024-03-02,1\n2024-03-01,2\n":      {"2:0,2,1 1:86400,1,1", ""},
		"r,p (s)\n0,3\n2,1\n":                        {"1:0,3,1 2:2,1,1", ""},
		"iat,p\n-,4\n0.1,1\n0.2,2\n":                 {"1:0,4,1 2:0.1,1,1 3:0.3,2,1", ""},
		"r (s),p（min）\n0,2\n":                        {"1:0,120,1", ""},
		"r (s),p (min)\n,min\n0,2\n":                 {"1:0,120,1", ""},
		"iat,p\n2,4\n-1,1\n":                         {"", "interarrival time is -1"},
		"iat,r,p\n5,0,4\n":                           {"1:0,4,1", `ignored the column(s) "iat"`},
		"r,start,end\n9:00,9:05,9:15\n":              {"1:0,600,1", "hours and minutes"},
		"r,start,end,p\n0,1,9,2\n":                   {"1:0,2,1", `"start", "end"`},
		"r,p\n0,1\n...\n9,1\n":                       {"", ":3: rows are missing"},
		`{"release":[0,1],"size":[3,2]}`:             {"1:0,3,1 2:1,2,1", ""},
	} {
		s, err := read("stdin", text)
		want.check(t, strconv.Quote(text), s, err)
	}
}

func TestOurOwnHeadingsNeedNoNotice(t *testing.T) {
	s, err := read("a.csv", "Job,Release,size,weight\na,0,1,1\n")
	if err != nil || s.Notices != nil {
		t.Error(s.Notices, err)
	}
}

func TestBadRows(t *testing.T) {
	const log = "r,p\n0,5\n1,2\n2,0\n3,x\n4,9\n"
	skip := Options{SkipBad: true}
	for _, c := range []struct {
		text    string
		options Options
		want    outcome
	}{
		{log, Options{}, outcome{"", ":4: size is 0; it must be above 0. 2 of the 5 rows cannot be jobs; --skip-bad"}},
		{log, skip, outcome{"1:0,5,1 2:1,2,1 5:4,9,1", "left out 2 of the 5 rows"}},
		{log, Options{First: 2}, outcome{"1:0,5,1 2:1,2,1", "they arrive after the first 2"}},
		{log, Options{First: 3}, outcome{"", "--skip-bad"}},
		{log, Options{First: 3, SkipBad: true}, outcome{"1:0,5,1 2:1,2,1 5:4,9,1", "left out 2"}},
		{log + "?,1\n", Options{First: 2}, outcome{"", "3 of the 6 rows"}},
		{"id,r,p\na,0,1\na,1,2\nb,2,4\n", skip, outcome{"a:0,1,1 b:2,4,1", `line 3: the id "a" is repeated`}},
		{"iat,p\n1,1\n2,0\n3,x\n4,2\n", skip, outcome{"1:1,1,1 4:10,2,1", "left out 2"}},
		{"r,p\n2024-03-01,0s\n2024-03-02,5s\n", skip, outcome{"2:0,5,1", `"2024-03-02" as time 0`}},
		{`[{"r":0,"p":0},{"r":1,"p":2}]`, skip, outcome{"2:1,2,1", "left out 1 of the 2"}},
		{"; log\n1 -1 0 5" + swfTail + "2 1 0 5" + swfTail, skip, outcome{"2:1,5,1", "left out 1 of the 2"}},
		{"r,p\n0,0\n", skip, outcome{"", ":2: size is 0"}},
		{"version: 1\njobs:\n- {r: 0, p: 1}\n- {r: 0, p: 0}\n", skip, outcome{"", ":4: size is 0"}},
		{"r,p\n0,1\n" + strings.Repeat("1,0\n", 2*mostCounted), Options{}, outcome{"", "At least 10000 rows"}},
	} {
		s, err := OpenWith("-", strings.NewReader(c.text), c.options)
		c.want.check(t, num.Quote(c.text), s, err)
		if err == nil && !s.Partial {
			t.Errorf("%q: the scenario passes for the whole file", c.text)
		}
	}
}

func TestColumnsByPosition(t *testing.T) {
	const ab = "a:0,3,1 b:1,2,1"
	for text, want := range map[string]outcome{
		"a,3,x,0\nb,2,y,1\n":                           {ab, ""},
		"作业;长度;备注;到达\na;3;x;0\nb;2;y;1\n":              {ab, "line 1 was taken for a header"},
		"size release id w\na 3 9 0\nb 2 9 1\n":        {ab, "line 1 was taken for a header"},
		"a,x,x,0\nb,2,y,1\n":                           {"", `:1: size "x" is not a number`},
		"a,3,0\n":                                      {"", "--columns names 4 column(s), and no row fits them; this line has 3"},
		`[{"n":"a","t":3,"c":1,"s":0},["b",2,null,1]]`: {ab, ""},
	} {
		s, err := OpenWith("-", strings.NewReader(text), Options{Columns: "id,size,-,release"})
		want.check(t, text, s, err)
	}
	if _, err := OpenWith("-", strings.NewReader("1"), Options{Columns: "id,sise"}); err == nil || !strings.Contains(err.Error(), `"sise" is none of`) {
		t.Error(err)
	}
}

func TestFirstReadsAFileOfMoreJobsThanTheLimit(t *testing.T) {
	text := "r,p\n"
	for j := range 100 {
		text += fmt.Sprintf("%d,1\n", (j*37+50)%100)
	}
	whole, _ := read("a.csv", text)
	s, err := (&reader{file: "a.csv", limit: 20, first: 5}).read(strings.NewReader(text), "")
	if err != nil || brief(s.Jobs[:5]) != brief(whole.Jobs[:5]) {
		t.Error(brief(s.Jobs), err)
	}
	if _, err := (&reader{file: "a.csv", limit: 20}).read(strings.NewReader(text), ""); err == nil || !strings.Contains(err.Error(), "use --first") {
		t.Error(err)
	}
}

func TestALargeFileThatIsWrongFromItsStartIsNotParsedWhole(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads megabytes")
	}
	for _, form := range [][3]string{{"jobs: [", "1,", "1]"}, {"jobs:\n", "- 1\n", ""}, {`{"jobs":[`, "1,", "1]}"}, {"notes: [", "[],", "[]]"}, {"jobs: [", "{},", "{}]"}} {
		text := form[0] + strings.Repeat(form[1], 1<<20) + form[2]
		var err error
		if allocations := testing.AllocsPerRun(1, func() { _, err = read("a.yaml", text) }); err == nil || allocations > 1<<20 {
			t.Errorf("%v: %v, after %v allocations", form, err, allocations)
		}
	}
}

func TestALargeFileThatIsRightIsReadWhole(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads megabytes")
	}
	s := Scenario{Jobs: Recipe{Jobs: 8000, Load: 1, Resources: 2}.Generate(rand.New(rand.NewPCG(1, 0)))}
	var text strings.Builder
	s.WriteYAML(&text)
	flow := text.String()
	block := strings.NewReplacer("{", "", "}", "", ", release", "\n    release", ", size", "\n    size", ", weight", "\n    weight", ", demands", "\n    demands").Replace(flow)
	for _, text := range []string{flow, block, "notes: [{arrival: 8000, select: 8000, text: a}]\n" + flow} {
		if got, err := read("a.yaml", text); err != nil || !reflect.DeepEqual(got.Jobs, s.Jobs) {
			t.Errorf("%.80s: %v", text, err)
		}
	}
}

func BenchmarkReadAMillionRows(b *testing.B) {
	var text strings.Builder
	Scenario{Jobs: Recipe{Jobs: 1_000_000, Load: 1}.Generate(rand.New(rand.NewPCG(1, 0)))}.WriteCSV(&text)
	for b.Loop() {
		if _, err := read("a.csv", text.String()); err != nil {
			b.Fatal(err)
		}
	}
}

func TestJSONUnderACommentIsKnownWithoutItsEnding(t *testing.T) {
	s, err := read("stdin", "// exported on Monday\n[{\"release\": 0, \"size\": 2}]\n")
	if err != nil || len(s.Jobs) != 1 || s.Jobs[0].Size != 2 {
		t.Errorf("%v, %v", s.Jobs, err)
	}
}
