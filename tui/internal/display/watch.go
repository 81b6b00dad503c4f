package display

import (
	"fmt"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/scene"
)

// ToggleWatch starts or stops watching the selected job's λ, and says so.
func (d *Display) ToggleWatch() string {
	if d.Watched == d.ID(d.Selected) {
		d.Watched = ""
		return "No λ is watched now."
	}
	d.Watched = d.ID(d.Selected)
	return "Watching " + d.Voice().Lambda(d.Selected) + ": ! now also stops where it changes."
}

// WatchedJob returns the job whose λ stops a run, or schedule.None.
func (d *Display) WatchedJob() int {
	if d.Watched == "" {
		return schedule.None
	}
	return d.Scenario.Index(d.Watched)
}

// ShowStop shows the frame at which a run has stopped. It says why, unless a failure speaks for itself.
func (d *Display) ShowStop(f *model.Frame, stop model.Stop) string {
	d.Show(f, scene.EndOf(stop.Arrival))
	v, j := d.Voice(), d.WatchedJob()
	switch {
	case stop.Failure != nil:
		d.PointAt(stop.Failure.Witness)
		return ""
	case stop.Changed:
		d.Selected = j
		return fmt.Sprintf("Stopped because %s changes: %s.", v.Lambda(j), v.Change(j))
	case j != schedule.None:
		return "Ran to the end: no later arrival fails, and " + v.Lambda(j) + " does not change again."
	}
	return "Ran to the end: no later arrival fails."
}
