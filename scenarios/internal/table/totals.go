package table

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/layout"
	"dualstep/scenarios/internal/value"
)

// totalWords start the label of a row that sums up the jobs.
var totalWords = []string{"total", "totals", "grand total", "sum", "average", "avg", "mean"}

var totalLabel = regexp.MustCompile(`(?i)^(Σ|∑|\\sum|\\sigma|(sub|grand )?totals?\b|sums?\b|average|avg\b|mean\b|overall\b|all$|gesamt|summe|somme|suma|totale|totaal|итого|合计|合計)`)

// isSummary reports a label that marks a row of totals, whatever its numbers.
func isSummary(cell string) bool {
	return cell != "" && cell[0] > '9' && slices.ContainsFunc(totalWords, func(word string) bool { return strings.EqualFold(strings.TrimSuffix(cell, ":"), word) })
}

type amounts struct{ Release, Size, Weight float64 }

// sums holds what the jobs so far add up to.
type sums struct {
	jobs      int
	named     bool // some job has an id of its own
	all, last amounts
	lastLine  int
}

func (s *sums) add(line int, j *Job) {
	s.jobs++
	s.named = s.named || j.ID != ""
	s.all.Release += j.Release
	s.all.Size += j.Size
	s.all.Weight += j.Weight
	s.last = amounts{j.Release, j.Size, j.Weight}
	s.lastLine = line
}

// near allows for the rounding of a long sum, and of a printed total.
func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(b) }

// lastIsSum reports whether each number of the last job is the sum of those before it.
func (s sums) lastIsSum(m heading.Map) bool {
	release := m.Release == heading.Absent || near(2*s.last.Release, s.all.Release)
	weight := m.Weight == heading.Absent || near(2*s.last.Weight, s.all.Weight)
	return s.jobs > 2 && near(2*s.last.Size, s.all.Size) && release && weight
}

// isTotal reports a row that sums up the jobs: by its label alone, or by its size if the label, or the lack of one, bears that out.
func (t *tableReader) isTotal(cells []string, job *Job, fault error) bool {
	if t.sums.jobs == 0 || len(cells) == 0 {
		return false
	}
	label := cells[0]
	if t.ID != heading.Absent && t.ID < len(cells) && (cells[t.ID] != "" || value.Is(label)) {
		label = cells[t.ID]
	}
	if isSummary(label) || isSummary(cells[0]) || fault != nil && isSummary(cmp.Or(cells...)) {
		return true
	}
	summed := near(job.Size, t.sums.all.Size)
	if fault == nil && !summed && math.Abs(job.Size*float64(t.sums.jobs)-t.sums.all.Size) > 0.01*t.sums.all.Size {
		return false // nor is it their mean
	}
	if fault == nil && t.jobsFollow() {
		return false
	}
	if label != "" && label[0] > '9' && totalLabel.MatchString(label) {
		return true
	}
	return summed && t.sums.jobs > 1 && label == "" && (t.sums.named || fault != nil)
}

// jobsFollow reports whether the next line is a row of values, and not one more of totals.
func (t *tableReader) jobsFollow() bool {
	line := t.in.Peek()
	if line == "" || line[0] <= '9' && line[0] >= '0' {
		return line != ""
	}
	cells := t.in.Cut(line, len(t.Headings))
	return layout.Values(cells) > 0 && !totalLabel.MatchString(cells[0])
}
