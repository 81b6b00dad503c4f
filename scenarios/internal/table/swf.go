package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"dualstep/scenarios/num"
)

// The fields of a record in the Standard Workload Format, counted from 0, and their number.
const (
	swfID, swfSubmit, swfRunTime, swfStatus = 0, 1, 3, 10
	swfProcessors, swfRequested             = 4, 7
	swfFields                               = 18
)

// swfReader reads a log. Every weight is 1.
type swfReader struct {
	out      Sink
	fields   []string
	width    int // of the first record
	idle     int // records with no positive run time
	parallel int // records of more than one processor
	parts    []swfPart
}

// swfPart is a record of one stretch of a job that was swapped out.
type swfPart struct {
	Job
	line int
}

// LooksLikeSWF reports whether the first record in the head of a file has SWF's fields.
func LooksLikeSWF(head string) bool {
	for line := range strings.Lines(head) {
		if fields := strings.Fields(line); len(fields) > 0 && !strings.ContainsAny(fields[0][:1], ";#") {
			_, err := num.Parse(fields[0])
			return err == nil && len(fields) == swfFields
		}
	}
	return false
}

// ReadSWF reads a log in the Standard Workload Format.
func ReadSWF(out Sink, text string) error {
	out.Reserve(text)
	s := &swfReader{out: out}
	line := 0
	for row := range strings.Lines(text) {
		line++
		row, _, _ = strings.Cut(row, ";")
		s.fields = slices.AppendSeq(s.fields[:0], strings.FieldsSeq(row))
		if len(s.fields) == 0 || s.fields[0][0] == '#' {
			continue
		}
		if err := s.record(line); err != nil {
			return err
		}
	}
	if s.idle > 0 {
		out.Notice(fmt.Sprintf("skipped %d record(s) with no positive run time", s.idle))
	}
	if s.parallel > 0 {
		out.Notice(fmt.Sprintf("%d record(s) are of more than one processor; those counts were ignored, so each size is the run time alone", s.parallel))
	}
	if s.width > 0 && s.width < swfFields {
		out.Notice(fmt.Sprintf("the records have %d of the %d fields of SWF; the 2nd was read as the release and the 4th as the size", s.width, swfFields))
	}
	if err := s.settleParts(); err != nil {
		return err
	}
	return out.SettleRows()
}

func (s *swfReader) record(line int) error {
	s.width = cmp.Or(s.width, len(s.fields))
	if len(s.fields) <= swfRunTime || len(s.fields) < min(s.width, swfFields) {
		return s.out.Reject(line, 0, fmt.Errorf("an SWF record has %d fields, but this line has %d of them", swfFields, len(s.fields)))
	}
	release, err := num.Parse(s.fields[swfSubmit])
	if err != nil {
		return s.out.Reject(line, 0, fmt.Errorf("submit time %w", err))
	}
	size, err := num.Parse(s.fields[swfRunTime])
	if err != nil {
		return s.out.Reject(line, release, fmt.Errorf("run time %w", err))
	}
	if size > 0 && s.processors() > 1 {
		s.parallel++
	}
	job := Job{ID: s.fields[swfID], Release: release, Size: size, Weight: 1}
	switch status := cellAt(s.fields, swfStatus); {
	case size <= 0:
		s.idle++
	case status == "2" || status == "3" || status == "4":
		s.parts = append(s.parts, swfPart{job, line})
	default:
		_, err = s.out.Add(line, job)
	}
	return err
}

// processors returns how many the record's job was given, or, if the log lacks that, how many it asked for.
func (s *swfReader) processors() float64 {
	count, _ := num.Parse(cellAt(s.fields, swfProcessors))
	if count <= 0 {
		count, _ = num.Parse(cellAt(s.fields, swfRequested))
	}
	return count
}

// settleParts leaves out the parts of a job that has a record of its own, and adds up those of a job that has none.
func (s *swfReader) settleParts() error {
	if s.parts == nil {
		return nil
	}
	whole, allKnown := s.out.IDs()
	var covered, joined lineList
	var orphans []swfPart
	place := map[string]int{}
	for _, part := range s.parts {
		i, seen := place[part.ID]
		switch {
		case whole[part.ID] || !allKnown:
			covered.add(part.line)
			continue
		case seen:
			orphans[i].Size = num.Add(orphans[i].Size, part.Size)
		default:
			place[part.ID] = len(orphans)
			orphans = append(orphans, part)
		}
		joined.add(part.line)
	}
	covered.tell(s.out.Notice, "ignored, as a partial execution (status 2 to 4) of a job that has its own record")
	joined.tell(s.out.Notice, "a partial execution (status 2 to 4) of a job with no record of its own, whose parts were added up")
	for _, part := range orphans {
		if _, err := s.out.Add(part.line, part.Job); err != nil {
			return err
		}
	}
	return nil
}
