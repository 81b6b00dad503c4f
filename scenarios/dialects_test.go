package scenarios

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"dualstep/scenarios/num"
)

var dialectRounds = flag.Int("dialects", 600, "how many random tables to write and read")

// writer lays out random jobs as people might.
type writer struct{ *rand.Rand }

func (w writer) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w writer) jobs() (jobs []Job) {
	prefix := w.pick("", "P", "job-", "#", "task ")
	for j := range 1 + w.IntN(8) {
		jobs = append(jobs, Job{ID: fmt.Sprint(prefix, j+1), Release: float64(w.IntN(40)) / 2, Size: float64(1+w.IntN(400)) / 4, Weight: float64(1 + w.IntN(9))})
	}
	return jobs
}

// columns returns a list of cells for each column, with the heading first. The ids come first.
func (w writer) columns(jobs []Job) [][]string {
	columns := [][]string{
		{w.pick("id", "Job", "Process ID", "Job name", "task label", "Name")},
		{w.pick("r", "release", "Arrival Time", "Release time r_j", "AT", "submit_time")},
		{w.pick("p", "Size", "CPU Burst Time", "Processing time p_j", "run time", "duration")},
		{w.pick("w", "Weight", "Job weight", "Weight w_j")},
	}
	for _, j := range jobs {
		for i, cell := range []string{j.ID, num.Text(j.Release), num.Text(j.Size), num.Text(j.Weight)} {
			columns[i] = append(columns[i], cell)
		}
	}
	for _, extra := range [][]string{{"Job type", "long", "very long"}, {"Memory in MB", "64", "512"}, {"Priority Level", "1", "2"}, {"Note", "7 cores", "late"}} {
		if w.IntN(5) == 0 {
			column := extra[:1:1]
			for range jobs {
				column = append(column, w.pick(extra[1:]...))
			}
			columns = append(columns, column)
		}
	}
	rest := columns[1:]
	w.Shuffle(len(rest), func(a, b int) { rest[a], rest[b] = rest[b], rest[a] })
	return columns
}

// text returns a table, and whether it cuts some of its own cells: single spaces separate them, and some have spaces.
func (w writer) text(jobs []Job) (text string, unclear bool) {
	rows := w.columns(jobs)
	if w.IntN(4) > 0 { // the usual way up
		columns := rows
		rows = make([][]string, len(jobs)+1)
		for i := range rows {
			for _, column := range columns {
				rows[i] = append(rows[i], column[i])
			}
		}
	}
	separator := w.pick(",", ", ", ";", "\t", "\t\t", " | ", "|", " & ", "   ", " ")
	var lines []string
	for range w.IntN(3) {
		lines = append(lines, w.pick("Week 3", "Exercise: job release, size and weight", "# columns: id, release, size, weight", "", "Quantum = 2"))
	}
	for i, row := range rows {
		line := strings.Join(row, separator)
		unclear = unclear || separator == " " && len(strings.Fields(line)) > len(row)
		switch separator {
		case " | ":
			line = "| " + line + " |"
		case " & ":
			line = strings.ReplaceAll(line, "#", `\#`) + ` \\`
		case ";":
			line = strings.ReplaceAll(line, ".", ",")
		}
		lines = append(lines, line)
		if i < len(rows)-1 && w.IntN(8) == 0 {
			lines = append(lines, w.pick("", "# job 2 is late, by 3", "-----"))
		}
	}
	return strings.Join(append(lines, w.pick("", "", "That is all.")), "\n"), unclear
}

// Jobs that are written in a random dialect come back. Only a table that is unclear in itself may fail, and then the reader must say something.
func TestRandomDialectsGiveTheJobsBack(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads hundreds of tables")
	}
	failed := 0
	for seed := range *dialectRounds {
		w := writer{rand.New(rand.NewPCG(uint64(seed), 0))}
		jobs := w.jobs()
		text, unclear := w.text(jobs)
		Sort(jobs)
		s, err := read("stdin", text)
		switch {
		case err == nil && brief(s.Jobs) == brief(jobs):
		case unclear && (err != nil || len(s.Notices) > 0):
			failed++
		case err != nil:
			t.Errorf("seed %d: %v\n%s", seed, err, text)
		default:
			t.Errorf("seed %d: %s, with %q\n%s", seed, brief(s.Jobs), s.Notices, text)
		}
	}
	if failed > *dialectRounds/15 {
		t.Errorf("%d failed", failed)
	}
}
