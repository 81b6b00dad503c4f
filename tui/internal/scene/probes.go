package scene

import "dualstep/model"

// Probes lists the earlier arrivals at which a plot shows a job's λ, or for schedule.None the
// totals. They lie on a grid that only doubles, so that stepping on needs few new ones.
func (s Scene) Probes(job int) (probes []model.Probe) {
	stride := s.Stride(job)
	first := job + 1
	if first == 0 {
		first = stride // the totals of no jobs need no probe
	}
	for n := first; n < s.Arrival; n += stride {
		probes = append(probes, model.Probe{Arrival: n, Job: job})
	}
	return probes
}

// Stride is the number of arrivals from one of those probes to the next.
func (s Scene) Stride(job int) int {
	stride := 1
	for stride*s.Samples < s.Arrival-job-1 {
		stride *= 2
	}
	return stride
}

// ProbeNeeds is Probes, as needs.
func (s Scene) ProbeNeeds(job int) (needs []Need) {
	for _, p := range s.Probes(job) {
		needs = append(needs, Need{Probing, s.Timeline, model.Cursor{Arrival: p.Arrival}, p.Job})
	}
	return needs
}
