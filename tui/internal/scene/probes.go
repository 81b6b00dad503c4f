package scene

import (
	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
)

// ProbeNeeds lists the earlier arrivals at which a plot shows a job's λ, or for schedule.None the
// totals. They lie on a grid that only doubles, so that stepping on needs few new ones.
func (s Scene) ProbeNeeds(job int) (probes []Need) {
	stride := s.Stride(job)
	first := job + 1
	if first == 0 {
		first = stride // the totals of no jobs need no probe
	}
	for n := first; n < s.Arrival; n += stride {
		probes = append(probes, s.probeNeed(n, job))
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

// Sampled returns the readings of those probes that have been taken, and then that of this step. It reports whether none is pending.
func (s Scene) Sampled(job int) (samples []figure.Sample, complete bool) {
	probes := s.ProbeNeeds(job)
	for _, p := range probes {
		if r, taken := s.Reading(p.probe()); taken {
			samples = append(samples, figure.Sample{Arrival: p.At.Arrival, Reading: r})
		}
	}
	complete = len(samples) == len(probes)
	now := figure.Sample{Arrival: s.Arrival}
	switch {
	case job != schedule.None:
		now.Lambda = s.Height(job) * s.Instance.Scale(job)
	case s.Checked() == nil:
		return samples, false
	case s.Step <= 1: // z is in no plan yet
		return samples, complete
	default:
		now.Totals = s.Checked().Totals
	}
	return append(samples, now), complete
}

// Reach returns the last arrival on the axis of such a plot.
func (s Scene) Reach(job int) int { return min(s.Len(), job+1+s.Stride(job)*s.Samples) }

// probeNeed is the need for a job's λ, or for schedule.None the totals, after an arrival.
func (s Scene) probeNeed(arrival, job int) Need {
	return Need{Probing, s.Timeline, model.Cursor{Arrival: arrival}, job}
}

func (n Need) probe() model.Probe { return model.Probe{Arrival: n.At.Arrival, Job: n.Job} }

// Sentence says what the step, or the whole arrival, has done.
func (s Scene) Sentence() string {
	if !s.Summing {
		return s.Voice().Sentence() + s.whyTheDualDrops()
	}
	before, taken := s.Reading(model.Probe{Arrival: s.Arrival - 1, Job: schedule.None})
	after := s.Checked()
	if !taken || after == nil {
		return s.Voice().Summary(nil, nil)
	}
	return s.Voice().Summary(&before.Totals, &after.Totals)
}

// explainsDrop reports whether the sentence is to say why the dual drops, if it does at this step.
func (s Scene) explainsDrop() bool { return s.Page == nil && !s.ManyJobs() && s.Voice().MovesABlock() }

// whyTheDualDrops is empty until this step and the one before have been checked.
func (s Scene) whyTheDualDrops() string {
	before, after := s.result(Preceding).Report, s.Checked()
	if !s.explainsDrop() || before == nil || after == nil {
		return ""
	}
	return s.Voice().WhyTheDualDrops(before.Totals, after.Totals)
}
