package edit

import (
	"fmt"
	"strings"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// PutJob puts a job in place of job j, or adds it if j is schedule.None. With follow, it steps into the job's arrival.
func PutJob(s scene.Scene, j int, job scenarios.Job, follow bool) (Edit, error) {
	next, at, err := model.Replace(s.Scenario, j, &job)
	if err != nil {
		return Edit{}, err
	}
	e := inPlace(s, next, "the edit of job "+job.ID)
	e.OfJobs = replacing(j, &job)
	e.Selects = &at
	if j == schedule.None {
		e.What = "the new job " + job.ID
	}
	if follow {
		e.At = model.Cursor{Arrival: at + 1, Step: 1}
		e.Selects = new(schedule.None)
		if at < s.Arrival {
			e.Say = fmt.Sprintf("That is in the past: rewound from τ = %s to %s.", s.Voice().Time(s.After.Now), num.Text(job.Release))
		}
	} else if at >= s.Arrival {
		e.Say = fmt.Sprintf("Job %s is arrival %d, which is still to come.", job.ID, at+1)
	}
	e.Say = strings.TrimSpace(e.Say + " " + dropped(s.Scenario, next))
	return e, nil
}

// DeleteJob deletes the selected job.
func DeleteJob(s scene.Scene) Edit {
	deletion := replacing(s.Selected, nil)
	sc := deletion(s.Scenario)
	id := s.ID(s.Selected)
	e := inPlace(s, sc, "the deletion of job "+id)
	e.OfJobs = deletion
	e.Say = "Job " + id + " is deleted; u brings it back."
	if gone := dropped(s.Scenario, sc); gone != "" {
		e.Say = "Job " + id + " is deleted. " + gone
	}
	return e
}

// replacing returns the function that deletes job j, or puts in its place a job that is known to be valid.
func replacing(j int, job *scenarios.Job) func(scenarios.Scenario) scenarios.Scenario {
	return func(sc scenarios.Scenario) scenarios.Scenario {
		edited, _, _ := model.Replace(sc, j, job)
		return edited
	}
}

// dropped announces the notes and nudges that an edit takes away, if there are any.
func dropped(before, after scenarios.Scenario) string {
	var gone []string
	if n := len(before.Notes) - len(after.Notes); n > 0 {
		gone = append(gone, words.Count(n, "note"))
	}
	if n := len(before.Nudges) - len(after.Nudges); n > 0 {
		gone = append(gone, words.Count(n, "nudge"))
	}
	if gone == nil {
		return ""
	}
	return strings.Join(gone, " and ") + " had to go with this edit; u brings all back."
}
