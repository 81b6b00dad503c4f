package pane

import (
	"math"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
	"dualstep/tui/internal/words"
)

// change is a λ as a list shows it: "3.770 → 4.594 ↑0.824". Only now is always there.
type change struct{ was, now, amount string }

// changeOf gives the move that this step makes, with its amount, or in a summary that of the whole arrival.
// A λ that an earlier step has moved shows its value before the arrival, and no amount.
func changeOf(s scene.Scene, c canvas.Canvas, j int) change {
	v := s.Voice()
	if !v.HasLambda(j) {
		return change{now: "?"}
	}
	now := v.Height(j)
	changed := j < v.Arrival-1 && v.Changed(j)
	from := now
	switch {
	case s.Summing && changed:
		from = v.Before.Lambda[j]
	case !s.Summing && v.Walk.Moves(v.Step, j) && (changed || v.Walk.Touched(v.Step-1, j)):
		from = v.Walk.Lambda(v.Step-1, j)
	}
	ch := change{now: v.Num(now)}
	switch move := words.Less(now, from); {
	case move > 0:
		ch.now, ch.was, ch.amount = v.Excess(now, from)
		ch.amount = c.Glyph("↑", "+") + ch.amount
	case move < 0:
		ch.was, ch.now, ch.amount = v.Excess(from, now)
		ch.amount = c.Glyph("↓", "-") + ch.amount
	case changed:
		ch.was, ch.now = v.Apart(v.Before.Lambda[j], now)
	}
	if v.Nudged(j) {
		ch.now += "*"
	}
	return ch
}

// values writes the change without its amount.
func (ch change) values() string {
	if ch.was == "" {
		return ch.now
	}
	return ch.was + " → " + ch.now
}

// lambdaWidth is the room for one λ, from the size of this arrival's values.
func lambdaWidth(s scene.Scene) int {
	f, most := s.After, 1.0
	if f.N > 0 {
		most = max(most, math.Abs(f.Lambda[f.First]), math.Abs(f.Lambda[f.N-1]))
	}
	return len(words.Number(min(math.Floor(most), 1e9) + 0.1234))
}

// LambdasWidth is the width at which Lambdas shows a whole move.
func LambdasWidth(s scene.Scene, c canvas.Canvas) int {
	name := 1
	if s.Len() > 0 {
		name = c.Width(s.Voice().Name(s.Len() - 1))
	}
	return name + 3*lambdaWidth(s) + c.Width("   →  +") + 2
}

// Lambdas lists each released job's λ. A row that is too long gives up the amount, and then the old value.
func Lambdas(s scene.Scene, c canvas.Canvas) {
	in := c.Titled(s.Profile().Lambda)
	t := sheet.Lambdas(s, in.H)
	var changes []change
	values, amounts := 2*lambdaWidth(s)+c.Width(" → "), 0
	for _, row := range t.Rows {
		ch := changeOf(s, c, row.Job)
		changes = append(changes, ch)
		values = max(values, c.Width(ch.values()))
		amounts = max(amounts, c.Width(" "+ch.amount))
	}
	start := widest(c, t.Rows, firstCell) + 2
	end := min(start+values, in.W-amounts)
	for y, ch := range changes {
		row := t.Rows[y]
		style := rowStyle(row)
		in.Marker(y, row.Job == s.Chosen())
		in.Text(1, y, row.Cells[0], jobStyle(row.Job))
		text := ch.values()
		if start+c.Width(text) > in.W {
			text = ch.now
		}
		x := in.Text(max(start, end-c.Width(text)), y, text, style)
		if x+c.Width(" "+ch.amount) <= in.W {
			in.Text(x+1, y, ch.amount, style)
		}
	}
	c.Headnote(t.Note)
}
