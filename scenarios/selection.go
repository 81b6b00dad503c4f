package scenarios

import (
	"slices"
	"strconv"

	"dualstep/scenarios/num"
)

// selection is how a scenario, when it was opened, differed from its file.
// It lets a save carry edits of what is shown over to the file's own jobs.
type selection struct {
	own, opened   Options // the file's options, and those in force once the caller's were added
	jobs          []Job   // the file's own, with their true releases
	shown         []Job   // the first of those, with their releases stretched to the load
	factor        float64 // by which the gaps between releases were stretched, or 0
	nudgesLeftOut bool
}

// hidden returns the file's jobs that First has left out.
func (sel *selection) hidden() []Job {
	if sel == nil {
		return nil
	}
	return sel.jobs[len(sel.shown):]
}

// byFile reports whether the file's own first and load chose what is shown.
func (sel *selection) byFile() bool {
	return sel.own.First == sel.opened.First && sel.own.Load == sel.opened.Load
}

// trueRelease undoes the stretch. A release that was shown gets back the very number that the file had.
func (sel *selection) trueRelease(job Job, place int) float64 {
	if sel.factor == 0 {
		return job.Release
	}
	if place < len(sel.shown) && sel.shown[place].Release == job.Release && sel.shown[place].ID == job.ID {
		return sel.jobs[place].Release
	}
	at, found := slices.BinarySearchFunc(sel.shown, job, byRelease)
	if found {
		return sel.jobs[at].Release
	}
	origin := sel.jobs[0].Release
	if job.Release < origin {
		return job.Release
	}
	const digits = 12 // enough to keep the order, and few enough to drop the noise of the division
	gap := num.Sub(job.Release, origin) / sel.factor
	gap, _ = strconv.ParseFloat(strconv.FormatFloat(gap, 'g', digits, 64), 64)
	return num.Add(origin, gap)
}

// whole returns the scenario as its file should hold it: with the hidden jobs, the true releases, and the file's first and load.
// If the edits cannot be carried over, it returns the scenario as it is shown.
func (s Scenario) whole() Scenario {
	sel := s.source.selection
	if sel == nil || !s.fitsWhole() {
		return s
	}
	s.First, s.Load = sel.own.First, sel.own.Load
	if sel.factor == 0 && len(sel.hidden()) == 0 {
		return s
	}
	unsorted := slices.Concat(s.Jobs, sel.hidden())
	for i, job := range s.Jobs {
		unsorted[i].Release = sel.trueRelease(job, i)
	}
	s.Jobs = slices.Clone(unsorted)
	Sort(s.Jobs)
	sorted := func(arrival int) int {
		if arrival == 0 || arrival > len(unsorted) {
			return arrival
		}
		return s.Index(unsorted[arrival-1].ID) + 1
	}
	s.Notes = slices.Clone(s.Notes)
	for i, note := range s.Notes {
		s.Notes[i].Arrival = sorted(note.Arrival)
	}
	s.Pages = slices.Clone(s.Pages)
	for i, page := range s.Pages {
		s.Pages[i].Arrival = sorted(page.Arrival)
	}
	return s
}

// fitsWhole reports whether the jobs and nudges on show can stand in one file with the hidden jobs and the true releases.
func (s Scenario) fitsWhole() bool {
	sel := s.source.selection
	if len(s.Nudges) > 0 && sel.opened.Load != sel.own.Load { // they hold only at a load that the file does not name
		return false
	}
	hidden := sel.hidden()
	if len(hidden) == 0 || len(s.Jobs) == 0 {
		return true
	}
	shown := byID(s.Jobs)
	idIsTaken := slices.ContainsFunc(hidden, func(j Job) bool { return shown[j.ID] != nil })
	return !idIsTaken && len(hidden[0].Demands) == len(s.Jobs[0].Demands)
}

func byID(jobs []Job) map[string]*Job {
	index := make(map[string]*Job, len(jobs))
	for i := range jobs {
		index[jobs[i].ID] = &jobs[i]
	}
	return index
}
