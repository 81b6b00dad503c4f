package scenarios

import (
	"fmt"
	"strings"
	"testing"

	"dualstep/scenarios/num"
)

// reading is a text, the options that it is read with, and what must come of that.
type reading struct {
	text    string
	options Options
	want    outcome
}

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, r := range readings {
		s, err := OpenWith("-", strings.NewReader(r.text), r.options)
		r.want.check(t, num.Quote(r.text), s, err)
	}
}

func TestAJobMayHaveTheNameOfATotal(t *testing.T) {
	const head, three = "id,release,size\nmap,0,2\n", "map:0,2,1 sum:1,30,1 reduce:2,1,1"
	checkReadings(t, []reading{
		{text: head + "sum,1,30\nreduce,2,1\n", want: outcome{three, "line 3 was read as a job, though"}},
		{text: head + "sum,1,30\n\n# later\nreduce,2,1\n", want: outcome{three, "line 3 was read as a job"}},
		{text: head + "sum,1,2\nmean,1,2\nreduce,2,1\n", want: outcome{"map:0,2,1 sum:1,2,1 mean:1,2,1 reduce:2,1,1", "lines 3, 4"}},
		{text: "id,map,sum,reduce\nrelease,0,1,2\nsize,2,30,1\n", want: outcome{three, "a row for each attribute"}},
		{text: "id,map,reduce,sum\nrelease,0,2,2\nsize,2,1,3\n", want: outcome{"map:0,2,1 reduce:2,1,1", "column 4 was ignored"}},
		{text: head + "b,1,3\nTotal,1,5\nc,2,1\n", want: outcome{"map:0,2,1 b:1,3,1 c:2,1,1", "line 4 was ignored, as totals"}},
		{text: head + "b,1,3\nTotal,9,9\nMean,0.5,2.5\n", want: outcome{"map:0,2,1 b:1,3,1", "lines 4, 5 were each ignored"}},
	})
}

func TestManyJobsMayStartLikeATotal(t *testing.T) {
	text := "id,release,size\n"
	for j := range 100 {
		text += fmt.Sprintf("sum-%d,%d,1\n", j, j)
	}
	s, err := read("a.csv", text+"Total,99,100\n")
	if err != nil || len(s.Jobs) != 100 {
		t.Error(len(s.Jobs), err)
	}
}

func TestRowsWithBlankTimesAreBadRowsWhereverTheyStand(t *testing.T) {
	const header, good, ab = "name,created,started,ended\n", "a,0,1,5\nb,2,5,6\n", "a:0,4,1 b:2,1,1"
	named := Options{Columns: "id,release,start,end"}
	skip := Options{Columns: named.Columns, SkipBad: true}
	many := ""
	for j := range 1500 {
		many += fmt.Sprintf("o%d,,,\n", j)
	}
	checkReadings(t, []reading{
		{header + "old1,,,\nold2,,,\n" + good, named, outcome{"", ":2: release is missing. 2 of the 4 rows"}},
		{header + "old1,,,\nold2,,,\n" + good, skip, outcome{ab, "line 1 was taken for a header"}},
		{"old1,,,\n" + good, skip, outcome{ab, "left out 1 of the 3 rows"}},
		{"d,,,\n" + good, skip, outcome{ab, "left out 1 of the 3 rows"}},
		{"Jobs,,,\n" + header + good, named, outcome{ab, "line 2 was taken for a header"}},
		{header + many + good, skip, outcome{ab, "left out 1500 of the 1502 rows"}},
		{"id,release,start,end\n" + many + "a,0s,1s,5s\nb,2s,5s,6s\n", Options{SkipBad: true}, outcome{ab, "left out 1500"}},
		{`[["old",null,null,null],["a",0,1,5],["b",2,5,6]]`, skip, outcome{ab, "left out 1 of the 3 rows"}},
	})
}

func TestSlurmsAccounts(t *testing.T) {
	const ran = "JobID|Submit|Start|End\n1|2024-03-01T09:00:00|2024-03-01T09:00:05|2024-03-01T09:10:05\n"
	const tried = "JobID|Submit|Elapsed\n5|2024-05-02T08:00:00|00:01:00\n5.batch|2024-05-02T08:00:00|00:01:00\n"
	skip := Options{SkipBad: true}
	checkReadings(t, []reading{
		{text: ran + "2|2024-03-01T09:01:00|None|2024-03-01T09:02:00\n", want: outcome{"1:0,600,1", "line 3 was ignored"}},
		{text: ran + "2|2024-03-01T09:01:00|Unknown|Unknown\n", want: outcome{"1:0,600,1", "line 3 was ignored"}},
		{text: ran + "2|2024-03-01T09:01:00|2024-03-01T09:02:00|Unknown\n", want: outcome{"", `:3: end "Unknown"`}},
		{tried + "5|2024-05-02T08:05:00|00:30:00\n", skip, outcome{"5:0,1800,1", `"2024-05-02T08:05:00" as time 0`}},
		{tried + "6|2024-05-02T08:01:00|00:00:09\n5|2024-05-02T08:02:00|00:02:00\n5|2024-05-02T08:05:00|00:30:00\n",
			skip, outcome{"6:0,9,1 5:240,1800,1", "left out 2 of the 4 rows"}},
		{text: tried + "5|2024-05-02T08:05:00|00:00:00\n", want: outcome{"5:0,60,1", "never ran"}},
	})
}

func TestAdviceOnAUnitSaysWhereItGoes(t *testing.T) {
	const log = "created,note,seconds\n2024-03-01 09:00:00,x,32\n2024-03-01 09:00:10,y,18\n"
	const fault = `the size "32" has no unit, though other times have; give it one, or put one `
	checkReadings(t, []reading{
		{log, Options{Columns: "release,-,size"}, outcome{"", ":2: " + fault + `in --columns, as in "size(s)"`}},
		{log, Options{Columns: "release,-,size(s)"}, outcome{"1:0,32,1 2:10,18,1", "times are in s"}},
		{"0s,10:30\n", Options{Columns: "release,size"}, outcome{"", `in --columns, as in "size(mm:ss)"`}},
		{"0,5\n9000,5\n", Options{Columns: "release,size(s)"}, outcome{"1:0,5,1 2:9000,5,1", "both units in --columns"}},
		{text: "r,Burst\n0s,1s\n\n1s,32\n", want: outcome{"", ":4: " + fault + `in the heading, as in "Burst (s)"`}},
		{text: "release 0s 1s\nsize 32 18\n", want: outcome{"", ":2: " + fault}},
		{text: "[\n" + `{"r": "1s", "p": 32}]`, want: outcome{"", ":2: " + fault}},
	})
}

func TestALogOfParallelJobsIsToldOnce(t *testing.T) {
	record := func(id, given, asked int) string {
		return fmt.Sprintf("%d 0 0 5 %d -1 -1 %d 100 -1 1 1 1 -1 1 -1 -1 -1\n", id, given, asked)
	}
	s, err := read("a.swf", record(1, 64, 64)+record(2, -1, 8)+record(3, 1, 4))
	if err != nil || len(s.Notices) != 1 || !strings.Contains(s.Notices[0], "2 record(s) are of more than one processor") {
		t.Error(s.Notices, err)
	}
	s, err = read("a.swf", record(1, 1, 1)+record(2, -1, -1))
	if err != nil || s.Notices != nil {
		t.Error(s.Notices, err)
	}
}

func TestAKeyWithNoValueIsStillAKey(t *testing.T) {
	const head = "version: 1\njobs:\n- &a {release: 0, size: 2, weight: 5}\n"
	checkReadings(t, []reading{
		{text: head + "- {<<: *a, weight: ~}\n", want: outcome{"1:0,2,5 2:0,2,1", ""}},
		{text: head + "- {<<: [{weight: ~}, *a]}\n", want: outcome{"1:0,2,5 2:0,2,1", ""}},
		{text: head + "- {<<: *a, size: ~}\n", want: outcome{"", ":4: size is missing"}},
		{text: head + "- {release: 0, size: ~, size: 3}\n", want: outcome{"", `:4: the key "size" is repeated`}},
		{text: `[{"size": null, "size": 3}]`, want: outcome{"", `the key "size" is repeated`}},
	})
}
