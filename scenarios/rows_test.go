package scenarios

import (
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
