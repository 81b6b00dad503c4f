package scenarios

import (
	"slices"
	"strings"

	"dualstep/scenarios/internal/grid"
)

// headerOf returns a table's first line that is neither blank nor a comment.
func headerOf(text string) string {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line != "" && !grid.IsComment(line) {
			return line
		}
	}
	return ""
}

// amendTable returns a table in our own layout with only those rows changed that make it hold the scenario's jobs.
// Each try is read back. It reports false if the table has another layout, or if no try is right.
func (s Scenario) amendTable(theirs string) (string, bool) {
	if headerOf(theirs) != s.csvHeader() {
		return "", false
	}
	old := newReader("amended.csv", Options{})
	if old.jobsFrom(theirs) != nil || old.Partial {
		return "", false
	}
	lines := strings.Split(strings.TrimSuffix(theirs, "\n"), "\n")
	for _, placing := range []rowPlacing{inPlace, movedLast, inArrivalOrder} {
		text := strings.Join(s.amendRows(slices.Clone(lines), old, placing), "\n") + "\n"
		again, err := Read("amended.csv", strings.NewReader(text))
		if err == nil && slices.EqualFunc(again.Jobs, s.Jobs, sameJob) {
			return text, true
		}
	}
	return "", false
}

// rowPlacing says where rows go. It matters to jobs that are released together, which arrive in the order of their rows.
type rowPlacing int

const (
	inPlace        rowPlacing = iota // each job keeps its row, and new jobs come last
	movedLast                        // a job with a new release comes last too
	inArrivalOrder                   // the rows are sorted
)

// amendRows puts the scenario's jobs in the lines that old was read from.
func (s Scenario) amendRows(lines []string, old *reader, placing rowPlacing) []string {
	const gone = "\x00" // no text has this byte
	places := make(map[string]int, len(old.Jobs))
	oldRows := make([]string, len(old.Jobs))
	for i, job := range old.Jobs {
		places[job.ID] = i
		oldRows[i] = lines[old.lines[i]-1]
		lines[old.lines[i]-1] = gone
	}
	costs := s.hasJobCosts()
	for arrival, job := range s.Jobs {
		place, hasRow := places[job.ID]
		var row string
		if hasRow && sameJob(job, old.Jobs[place]) {
			row = oldRows[place]
		} else {
			row = csvRow(job, costs)
		}
		switch placing {
		case movedLast:
			hasRow = hasRow && job.Release == old.Jobs[place].Release
		case inArrivalOrder:
			place, hasRow = arrival, arrival < len(old.Jobs)
		}
		if hasRow {
			lines[old.lines[place]-1] = row
		} else {
			lines = append(lines, row)
		}
	}
	return slices.DeleteFunc(lines, func(line string) bool { return line == gone })
}
