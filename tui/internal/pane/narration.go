package pane

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Line is one row of the text under the panes.
type Line struct {
	Text  string
	Style canvas.Style
}

// Wrap breaks text into at most so many lines. If there is more, it points to the page that has it all.
func Wrap(c canvas.Canvas, prefix, text string, style canvas.Style, most int) (lines []Line) {
	wrapped := c.Wrap(text, max(c.W-2-c.Width(prefix), 1))
	most = max(most, 1)
	if len(wrapped) > most {
		const more = " … (N shows all)"
		last := c.Wrap(wrapped[most-1], max(c.W-2-c.Width(prefix+more), 1))
		wrapped = append(wrapped[:most-1], strings.Join(last[:min(1, len(last))], "")+more)
	}
	for _, text := range wrapped {
		lines = append(lines, Line{prefix + text, style})
	}
	return lines
}

// wrapSentence gives the sum at the end of a sentence a line of its own, if it would be broken and there are rows enough.
func wrapSentence(c canvas.Canvas, sentence string, rows int) []Line {
	lines := Wrap(c, "", sentence, canvas.Strong, max(rows, c.H/4))
	colon := strings.LastIndex(sentence, ": ")
	hasSum := colon > 0 && strings.Contains(sentence[colon:], " = ")
	broken := len(lines) > 1 && !strings.Contains(lines[len(lines)-1].Text, ": ")
	if !hasSum || !broken {
		return lines
	}
	lead := Wrap(c, "", sentence[:colon+1], canvas.Strong, c.H)
	sum := Wrap(c, "", sentence[colon+2:], canvas.Strong, c.H)
	if len(lead)+len(sum) > rows {
		return lines
	}
	return append(lead, sum...)
}

// noteLines wraps each line of a note, in at most a third of the rows.
func noteLines(c canvas.Canvas, texts []string, style canvas.Style) (lines []Line) {
	most := max(c.H/3, 1)
	for i, text := range texts {
		room := most - len(lines)
		if room <= 1 && i < len(texts)-1 { // the rest must share the last row, and be seen to be cut
			return append(lines, Wrap(c, "▌ ", strings.Join(texts[i:], " "), style, 1)...)
		}
		if i < len(texts)-1 {
			room--
		}
		lines = append(lines, Wrap(c, "▌ ", cmp.Or(text, " "), style, room)...)
	}
	return lines
}

// Narration returns the lesson's note, the step's sentence and what needs attention, and how many rows to keep for them.
func Narration(s scene.Scene, c canvas.Canvas, withFailure bool) (lines []Line, reserved int) {
	f, v := s.Frame, s.Voice()
	reserved = 3
	if c.W < 70 {
		reserved = 4
	}
	noteRows := 0
	for _, n := range f.Scenario.Notes[:min(len(f.Scenario.Notes), 100)] {
		noteRows = max(noteRows, len(noteLines(c, words.Lines(n.Text), canvas.Bright)))
	}
	if noteRows > 0 {
		reserved--
	}
	if texts, aside := v.NoteLines(); aside {
		lines = noteLines(c, []string{texts[0] + " N shows it."}, canvas.Faint)
	} else {
		lines = noteLines(c, texts, canvas.Bright)
	}
	for len(lines) < noteRows {
		lines = append(lines, Line{})
	}
	sentence := s.Sentence()
	switch {
	case s.Asking != "":
		sentence = s.Asking
	case f.Len() == 0:
		sentence += " Press r to release one."
	case f.Arrival == 0 && f.Note() == nil && f.Scenario.Title != "":
		sentence = strings.TrimSuffix(words.Prose(f.Scenario.Title), ".") + ". " + sentence + " Press → to release it."
	case f.Arrival == 0:
		sentence += " Press → to release it."
	}
	lines = append(lines, wrapSentence(c, sentence, reserved)...)
	warn, bad := canvas.Style{Colour: canvas.Warn}, canvas.Style{Colour: canvas.Bad, Bold: true}
	if len(f.Notices) > 0 {
		reserved++
		text := "! " + words.Clean(f.Notices[0])
		if len(f.Notices) > 1 {
			text += fmt.Sprintf(" (and %d more: N)", len(f.Notices)-1)
		}
		lines = append(lines, Wrap(c, "", text, warn, 2)...)
	}
	if f.Plan().Rough {
		lines = append(lines, Wrap(c, "", "! "+words.Rough, warn, 2)...)
	}
	r := s.Checked()
	if withFailure && r != nil && f.AtEnd() && r.Failure() != nil && !v.SummaryExplains(r) {
		lines = append(lines, Wrap(c, "", v.Fails(*r.Failure())+".", bad, 2)...)
	}
	if a := s.Certified(); a != nil && s.Disputed() {
		lines = append(lines, Wrap(c, "", v.Blame(a), warn, 2)...)
	}
	if err := s.Fault(scene.Solving); s.WithOptimum && err != nil {
		lines = append(lines, Wrap(c, "", words.Clean(err.Error()), warn, 2)...)
	} else if s.WithOptimum && s.Solved() != nil && r != nil && f.Step > 1 {
		lines = append(lines, Wrap(c, "", "integral cost "+v.Num(r.Integral)+" · "+v.AgainstOptimum(r, s.Solved()), canvas.Style{}, 2)...)
	}
	if s.HasCursor {
		lines = append(lines, Wrap(c, "", readout(s, c.W), canvas.Style{Colour: canvas.Accent}, 2)...)
	}
	if s.WithOptimum || s.HasCursor || s.Quiz.On {
		reserved++
	}
	lines = append(lines, Wrap(c, "", s.RuleFault, bad, 3)...)
	return lines, min(reserved+noteRows, c.H*2/3)
}

// readout gives each curve's value at the time cursor, the highest first.
func readout(s scene.Scene, width int) string {
	v, t := s.Seen(64), s.TimeCursor
	jobs := slices.DeleteFunc(v.Present(), func(j int) bool { return !v.HasLambda(j) || v.Instance.Release[j] > t || j == v.Selected })
	slices.SortStableFunc(jobs, func(i, j int) int { return cmp.Compare(v.Gamma(j, t), v.Gamma(i, t)) })
	if j := v.Selected; j != schedule.None && v.HasLambda(j) && v.Instance.Release[j] <= t {
		jobs = slices.Insert(jobs, 0, j)
	}
	text := "t=" + v.Time(t) + ":"
	for _, j := range jobs[:min(len(jobs), max(4, width/13))] {
		text += "  " + v.Sub(v.Profile().Gamma, j) + "=" + v.Num(words.Less(v.Height(j), v.Instance.Paid(j, t)))
		if runsAt(v.Plan(), j, t) {
			text += " (runs)"
		}
	}
	if len(jobs) == 0 {
		text += " no job has a " + v.Shape() + " here"
	}
	return text
}
