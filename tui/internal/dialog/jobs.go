package dialog

import (
	"fmt"
	"math"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/widget"
)

// ReleaseJob asks for a new job, and steps into its arrival.
func ReleaseJob(s scene.Scene, change func(edit.Edit)) *Prompt {
	return jobPrompt(s, "Release a job", schedule.None, true, change)
}

// InsertJob asks for a new job, and keeps the user's place.
func InsertJob(s scene.Scene, change func(edit.Edit)) *Prompt {
	return jobPrompt(s, "Insert a job", schedule.None, false, change)
}

// EditJob asks for a job to put in place of the selected one.
func EditJob(s scene.Scene, change func(edit.Edit)) *Prompt {
	return jobPrompt(s, "Edit job "+s.Voice().Name(s.Selected), s.Selected, false, change)
}

func jobPrompt(s scene.Scene, label string, j int, follow bool, change func(edit.Edit)) *Prompt {
	sc := s.Scenario
	demands := 0
	if len(sc.Jobs) > 0 {
		demands = len(sc.Jobs[0].Demands)
	}
	form := "time size weight"
	example := num.Text(math.Floor(s.Instance.Clock(s.After.Now))+1) + " 2 3"
	for i := range demands {
		form += fmt.Sprintf(" b%d", i+1)
		example += " 1"
	}
	ownCost := slices.Contains(s.Profile().Columns, profile.Formula) || j != schedule.None && sc.Jobs[j].Cost != ""
	if ownCost {
		form += " cost"
		example += " sqrt"
	}
	id, text := sc.FreeID(), ""
	if j != schedule.None {
		id, text = sc.Jobs[j].ID, jobText(sc.Jobs[j])
	}
	help := "For example: " + example + ". The weight is 1 if you leave it out."
	p := editPrompt(label+" ("+form+")", help, change, func(text string) (edit.Edit, error) {
		job, err := parseJob(text, id, demands, ownCost)
		if err != nil {
			return edit.Edit{}, err
		}
		return edit.PutJob(s, j, job, follow)
	})
	p.Set(text)
	p.Intercept = byFields(p.Prompt, 3+demands)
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
