package tui

import (
	"fmt"
	"math"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/words"
)

func (a *app) askEdit() *prompt {
	j, ok := a.needJob()
	if !ok {
		return nil
	}
	return a.askJob("Edit job "+a.scene().Voice().Name(j), j, false)
}

// askJob asks for a job to put in place of job j, or to add. With follow, the app steps into its arrival.
func (a *app) askJob(label string, j int, follow bool) *prompt {
	f := a.frame
	sc := f.Scenario
	demands := 0
	if len(sc.Jobs) > 0 {
		demands = len(sc.Jobs[0].Demands)
	}
	form := "time size weight"
	example := num.Text(math.Floor(f.Instance.Clock(f.After.Now))+1) + " 2 3"
	for i := range demands {
		form += fmt.Sprintf(" b%d", i+1)
		example += " 1"
	}
	ownCost := a.scene().Profile().Arrival == profile.OwnCost || j != schedule.None && sc.Jobs[j].Cost != ""
	if ownCost {
		form += " cost"
		example += " sqrt"
	}
	id, text := sc.FreeID(), ""
	if j != schedule.None {
		id, text = sc.Jobs[j].ID, jobText(sc.Jobs[j])
	}
	p := newPrompt(label+" ("+form+")", text, func(text string) error {
		job, err := parseJob(text, id, demands, ownCost)
		if err != nil {
			return err
		}
		return a.putJob(j, job, follow)
	})
	p.Help = "For example: " + example + ". The weight is 1 if you leave it out."
	p.intercept = byFields(p.Prompt, 3+demands)
	return p
}

// jobText writes a job as parseJob reads it.
func jobText(job scenarios.Job) string {
	var cells []string
	for _, x := range slices.Concat([]float64{job.Release, job.Size, job.Weight}, job.Demands) {
		cells = append(cells, num.Text(x))
	}
	return strings.TrimSpace(strings.Join(cells, " ") + " " + job.Cost)
}

// byFields lets a prompt's numbers be typed on one line, or each be followed by tab or enter.
func byFields(p *widget.Prompt, numbers int) func(tea.KeyMsg) bool {
	oneByOne := false
	return func(k tea.KeyMsg) bool {
		typed := len(fields(p.Text()))
		early := k.Type == tea.KeyEnter && !strings.HasSuffix(p.Typed(), " ") && (typed == 1 || oneByOne && typed < numbers)
		if !early && k.Type != tea.KeyTab {
			return false
		}
		oneByOne = oneByOne || early
		p.Set(p.Text() + " ")
		return true
	}
}

// putJob puts a job in place of job j, or adds it.
func (a *app) putJob(j int, job scenarios.Job, follow bool) error {
	next, at, err := model.Replace(a.frame.Scenario, j, &job)
	if err != nil {
		return err
	}
	e := edit{scenario: next, what: "the edit of job " + job.ID, at: a.here(), selects: &at}
	if j == schedule.None {
		e.what = "the new job " + job.ID
	}
	if follow {
		e.at = model.Cursor{Arrival: at + 1, Step: 1}
		e.selects = new(schedule.None)
		if at < a.frame.Arrival {
			e.say = fmt.Sprintf("That is in the past: rewound from τ = %s to %s.", a.scene().Voice().Time(a.frame.After.Now), num.Text(job.Release))
		}
	} else if at >= a.frame.Arrival {
		e.say = fmt.Sprintf("Job %s is arrival %d, which is still to come.", job.ID, at+1)
	}
	e.say = strings.TrimSpace(e.say + " " + casualties(a.frame.Scenario, next))
	a.change(e)
	return nil
}

// casualties announces the notes and nudges that an edit takes away, if there are any.
func casualties(before, after scenarios.Scenario) string {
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

// fields cuts at spaces and at commas, but leaves a decimal comma among spaced numbers.
func fields(text string) []string {
	text = strings.ReplaceAll(text, ", ", " ")
	if !strings.Contains(text, " ") && strings.Count(text, ",") > 1 {
		text = strings.ReplaceAll(text, ",", " ")
	}
	return strings.Fields(text)
}

func parseJob(text, id string, demands int, ownCost bool) (scenarios.Job, error) {
	job, cells := scenarios.Job{ID: id}, fields(text)
	if len(cells) == 2 && demands == 0 {
		cells = append(cells, "1")
	}
	numbers := make([]float64, 3+demands)
	if len(cells) < len(numbers) || len(cells) > len(numbers) && !ownCost {
		return job, fmt.Errorf("a job needs %d numbers, and this has %d", len(numbers), len(cells))
	}
	for i := range numbers {
		var err error
		numbers[i], err = num.Parse(strings.Replace(cells[i], ",", ".", 1))
		if err != nil {
			return job, fmt.Errorf("%s %w", []string{"time", "size", "weight", "demand"}[min(i, 3)], err)
		}
	}
	job.Release, job.Size, job.Weight = numbers[0], numbers[1], numbers[2]
	if demands > 0 {
		job.Demands = numbers[3:]
	}
	if len(cells) > len(numbers) {
		job.Cost = strings.Join(cells[len(numbers):], " ")
		if all := strings.Fields(text); len(all) == len(cells) { // keep the commas of a formula
			job.Cost = strings.Join(all[len(numbers):], " ")
		}
	}
	return job, nil
}

func (a *app) deleteJob() {
	j, ok := a.needJob()
	if !ok {
		return
	}
	sc, _, _ := model.Replace(a.frame.Scenario, j, nil) // only a new job can be refused
	id := a.frame.ID(j)
	say := "Job " + id + " is deleted; u brings it back."
	if gone := casualties(a.frame.Scenario, sc); gone != "" {
		say = "Job " + id + " is deleted. " + gone
	}
	a.change(edit{scenario: sc, what: "the deletion of job " + id, at: a.here(), say: say})
}
