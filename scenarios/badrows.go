package scenarios

import "fmt"

// badRows counts the rows of a table that cannot be jobs.
type badRows struct {
	count    int
	line     int     // of the first in the file
	cause    error   // what is wrong with that one
	earliest float64 // of their releases; one that cannot be read counts as 0
}

func (b *badRows) add(line int, release float64, cause error) {
	if b.count == 0 || line < b.line {
		b.line, b.cause = line, cause
	}
	if b.count == 0 || release < b.earliest {
		b.earliest = release
	}
	b.count++
}

// mostCounted is how many bad rows are counted for a refusal. A bad row is slow to read.
const mostCounted = 10_000

// Reject counts a row that cannot be a job. It gives an error only when the file is sure to be refused.
func (r *reader) Reject(line int, release float64, cause error) error {
	r.count++
	r.bad.add(line, release, cause)
	if r.bad.count < mostCounted || r.skipBad || r.first > 0 {
		return nil
	}
	return r.Fail(r.bad.line, fmt.Errorf("%w. At least %d rows cannot be jobs; --skip-bad leaves them out", r.bad.cause, mostCounted))
}

// rejectRepeats keeps the first job with each id, and counts the others as bad rows.
func (r *reader) rejectRepeats() {
	var places []int
	for i, err := range r.repeats {
		r.bad.add(int(r.lines[i]), r.Jobs[i].Release, err)
		places = append(places, i)
	}
	if places == nil {
		return
	}
	kept := 0
	for i := range r.Jobs {
		if len(places) > 0 && places[0] == i {
			places = places[1:]
			continue
		}
		r.Jobs[kept], r.lines[kept] = r.Jobs[i], r.lines[i]
		kept++
	}
	r.Jobs, r.lines = r.Jobs[:kept], r.lines[:kept]
}

// SettleRows refuses a table for its bad rows, or says that they were left out.
func (r *reader) SettleRows() error {
	r.rejectRepeats()
	r.settled = true
	bad := r.bad
	if bad.count == 0 {
		return nil
	}
	share := fmt.Sprintf("%d of the %d rows", bad.count, r.count)
	example := fmt.Sprintf("cannot be jobs (line %d: %v)", bad.line, bad.cause)
	switch {
	case len(r.Jobs) == 0:
		return r.Fail(bad.line, bad.cause)
	case r.skipBad:
		r.Notice("left out " + share + ", as they " + example)
	case r.isAfterFirst(bad.earliest):
		r.Notice(fmt.Sprintf("%s %s, but they arrive after the first %d", share, example, r.first))
	default:
		return r.Fail(bad.line, fmt.Errorf("%w. %s cannot be jobs; --skip-bad leaves such rows out", bad.cause, share))
	}
	return nil
}

// isAfterFirst reports whether only the first jobs are wanted, and they all arrive before a time.
func (r *reader) isAfterFirst(release float64) bool {
	earlier := 0
	for i := range r.Jobs {
		if r.Jobs[i].Release < release {
			earlier++
		}
	}
	return r.first > 0 && earlier >= r.first
}
