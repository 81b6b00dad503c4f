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

// label returns the cell that names a row.
func (t *tableReader) label(cells []string) string {
	first, id := cellAt(cells, 0), cellAt(cells, t.ID)
	if id == "" && !value.Is(first) || isSummary(first) {
		return first
	}
	return id
}

// isTotal reports a row that sums up the jobs: by its label alone, or by its size if the label, or the lack of one, bears that out.
// Among the jobs, a row that could be one needs both the label and the sum.
func (t *tableReader) isTotal(cells []string, job *Job, fault error) bool {
	if t.sums.jobs == 0 || len(cells) == 0 {
		return false
	}
	label := t.label(cells)
	total := t.sums.all.Size
	summed := near(job.Size, total)
	subtotal := summed && t.sums.jobs > 1
	if fault != nil {
		return isSummary(cmp.Or(cells...)) || startsLikeTotal(label) || subtotal && label == ""
	}
	if isSummary(label) {
		return subtotal || !t.jobsFollow()
	}
	if label == "" {
		return subtotal && t.sums.named && !t.jobsFollow()
	}
	averaged := math.Abs(job.Size*float64(t.sums.jobs)-total) <= 0.01*total
	return (summed || averaged) && !t.labelsAreIDs && startsLikeTotal(label) && !t.jobsFollow()
}

func startsLikeTotal(label string) bool {
	return label != "" && label[0] > '9' && totalLabel.MatchString(label)
}

// longestFooter is how many lines of totals, text and space may stand between a row and the next job.
const longestFooter = 50

// jobsFollow reports whether a later row has a job's numbers, and no label of a total.
func (t *tableReader) jobsFollow() bool {
	seen := 0
	for cells := range allRows(layout.Table{Headings: t.Headings, Body: t.in, Turned: t.laterColumns}) {
		hasRelease := t.Release == heading.Absent || value.Is(cellAt(cells, t.Release))
		if hasRelease && value.Is(cellAt(cells, t.Size)) && !startsLikeTotal(t.label(cells)) {
			return true
		}
		seen++
		if seen == longestFooter {
			t.labelsAreIDs = startsLikeTotal(t.label(cells))
			return t.labelsAreIDs
		}
	}
	return false
}
