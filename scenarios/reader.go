package scenarios

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"dualstep/scenarios/bulk"
	"dualstep/scenarios/internal/table"
	"dualstep/scenarios/num"
	"dualstep/scenarios/thread"
)

// reader gathers a scenario from one file. It is the table.Sink.
type reader struct {
	Scenario
	file         string
	columns      []string // in place of a table's headings, or nil
	first, limit int      // with first above 0, jobs past the limit are no fault, since only so many are wanted
	skipBad      bool     // rows that cannot be jobs are left out
	count        int      // the rows read, whether or not they could be jobs
	pruned       bool     // some were dropped for that
	lines        []int32  // the line of each job
	ascending    bool     // the ids so far count upwards, and so cannot repeat
	settled      bool     // every row has been read, and no id is repeated
	bad          badRows

	ignoredColumns []string
}

func (r *reader) place(line int) string { return fmt.Sprintf("%s:%d", r.file, line) }

// Fail names the file and line of a fault.
func (r *reader) Fail(line int, err error) error { return fmt.Errorf("%s: %w", r.place(line), err) }

// Notice tells the user of something in the file that the scenario does not hold as it stood.
func (r *reader) Notice(text string) {
	r.Notices = append(r.Notices, r.file+": "+text)
	r.Partial = true
}

// Remark tells the user of a guess or a default, by which no data of the file is lost.
func (r *reader) Remark(text string) { r.Notices = append(r.Notices, r.file+": "+text) }

// Explain tells the user how a table's columns and times were understood, ahead of the other notices.
func (r *reader) Explain(text string) {
	r.Notices = slices.Insert(r.Notices, len(r.Reading), r.file+": "+text)
	r.Reading = append(r.Reading, text)
}

// MarkConverted records that the jobs' times are not the numbers that the file has.
func (r *reader) MarkConverted() { r.Partial = true }

// MarkIgnored records a table's column that no job holds.
func (r *reader) MarkIgnored(column string) { r.ignoredColumns = append(r.ignoredColumns, column) }

// Reserve makes room for a job on each line of text that is long enough to hold one.
func (r *reader) Reserve(text string) {
	n := 0
	for line := range strings.Lines(text) {
		if len(line) > 2 && line[0] != '#' && line[0] != ';' {
			n++
		}
	}
	n = min(n, r.limit)
	r.Jobs = bulk.Make[Job](0, n)
	r.lines = make([]int32, 0, n)
}

// prune makes room, by dropping all but the first jobs to arrive.
func (r *reader) prune(line int) error {
	if r.first == 0 || r.first > r.limit/10*9 {
		return r.Fail(line, tooManyJobs(r.limit))
	}
	r.rejectRepeats()
	Sort(r.Jobs)
	kept := min(r.first, len(r.Jobs))
	r.Jobs, r.lines = r.Jobs[:kept], r.lines[:kept]
	clear(r.lines) // they were not sorted with the jobs
	r.pruned, r.Partial = true, true
	r.ascending = false
	return nil
}

// Add keeps a row's job, or rejects the row if the job is wrong in itself.
func (r *reader) Add(line int, read table.Job) (added bool, err error) {
	j := Job(read)
	if err := j.Check(); err != nil {
		return false, r.Reject(line, j.Release, err)
	}
	err = r.keep(line, j)
	return err == nil, err
}

// keep takes a job that has passed its Check.
func (r *reader) keep(line int, j Job) error {
	thread.Share()
	if j.ID == "" {
		j.ID = strconv.Itoa(r.count + 1)
	}
	r.count++
	if len(r.Jobs) == r.limit {
		if err := r.prune(line); err != nil {
			return err
		}
	}
	n := len(r.Jobs)
	if n > 0 {
		last := &r.Jobs[n-1]
		if len(j.Demands) != len(last.Demands) {
			return r.Fail(line, fmt.Errorf("this job has %d demand(s), but the one before has %d", len(j.Demands), len(last.Demands)))
		}
		r.ascending = r.ascending && (len(j.ID) > len(last.ID) || len(j.ID) == len(last.ID) && j.ID > last.ID)
	}
	r.Jobs = append(r.Jobs, j)
	r.lines = append(r.lines, int32(line))
	return nil
}

// repeats yields the place of each job whose id an earlier job has, with that fault.
func (r *reader) repeats(yield func(int, error) bool) {
	if r.ascending || r.settled {
		return
	}
	seen := make(map[string]int32, len(r.Jobs))
	for i, line := range r.lines {
		id := r.Jobs[i].ID
		first, repeated := seen[id]
		if !repeated {
			seen[id] = line
			continue
		}
		other := fmt.Sprint("line ", first)
		if first == 0 {
			other = "an earlier line"
		}
		if !yield(i, fmt.Errorf("the id %s is repeated; %s has it too", num.Quote(id), other)) {
			return
		}
	}
}

func (r *reader) uniqueIDs() error {
	for i, err := range r.repeats {
		return r.Fail(int(r.lines[i]), err)
	}
	return nil
}

// StartAt counts the releases from origin.
func (r *reader) StartAt(origin float64) {
	for j := range r.Jobs {
		r.Jobs[j].Release = num.Sub(r.Jobs[j].Release, origin)
	}
}

// RenumberIfRepeated numbers the jobs from 1 if two have the same id, and reports whether it did.
func (r *reader) RenumberIfRepeated() bool {
	repeated := r.uniqueIDs() != nil
	r.settled = true
	if !repeated {
		return false
	}
	for j := range r.Jobs {
		r.Jobs[j].ID = strconv.Itoa(j + 1)
	}
	return true
}

// IDs returns the ids of the jobs that are kept, and whether those are all that were added.
func (r *reader) IDs() (ids map[string]bool, all bool) {
	ids = make(map[string]bool, len(r.Jobs))
	for _, job := range r.Jobs {
		ids[job.ID] = true
	}
	return ids, !r.pruned
}
