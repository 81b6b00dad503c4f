package pane

import (
	"fmt"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/words"
)

var outcomeStyles = map[lesson.Outcome]canvas.Style{
	lesson.RightAtFirst:  {Colour: canvas.Good},
	lesson.RightAtSecond: {Colour: canvas.Good},
	lesson.Unanswered:    {Colour: canvas.Warn},
}

// LessonResult counts the outcomes, and lists the questions. A last row, after those of the questions, says what follows the lesson.
func LessonResult(r *lesson.Reader, chosenRow int, c canvas.Canvas) {
	result := r.Result()
	const leastRowsForCounts = 14
	if c.H >= leastRowsForCounts {
		c = outcomeCounts(result, c)
	}
	rows := len(result) + 1
	if rows > c.H && c.H > 1 {
		var last canvas.Canvas
		c, last = c.Above(c.H - 1)
		last.Text(2, 0, "↑ ↓ scroll: rows "+canvas.Position(canvas.Scroll(chosenRow, rows, c.H), c.H, rows), canvas.Faint)
	}
	first := canvas.Scroll(chosenRow, rows, c.H)
	for row := first; row < min(first+c.H, rows); row++ {
		line := c.Part(1, row-first, c.W-2, 1)
		style := line.Marker(0, row == chosenRow)
		if row < len(result) {
			askedRow(result[row], style, line)
		} else {
			line.Text(2, 0, r.Onward(), style)
		}
	}
}

// outcomeCounts writes how many questions had each outcome, and returns the rows under that.
func outcomeCounts(result lesson.Result, c canvas.Canvas) canvas.Canvas {
	y := 1
	if len(result) == 0 {
		c.Text(1, y, "This lesson asks no questions.", canvas.Strong)
	} else {
		c.Text(1, y, "Your result, out of "+words.Count(len(result), "question"), canvas.Strong)
		y++
		for _, outcome := range lesson.Outcomes {
			y++
			count, style := result.Count(outcome), outcomeStyles[outcome]
			if count == 0 {
				style = canvas.Faint
			}
			x := c.Text(1, y, fmt.Sprintf("%3d  %s", count, outcome.InResult()), style)
			if outcome == lesson.Shown {
				c.Text(x, y, ": you asked for the answer, or were wrong twice", canvas.Faint)
			}
		}
	}
	_, rest := c.Above(y + 2)
	return rest
}

func askedRow(asked lesson.Asked, style canvas.Style, c canvas.Canvas) {
	outcome := asked.Reply.Outcome
	x := c.Text(2, 0, fmt.Sprintf("page %-4d", asked.Number), style)
	c.Text(x, 0, outcome.InResult(), outcomeStyles[outcome])
	x += len(lesson.RightAtSecond.InResult()) + 2
	c.Text(x, 0, words.Prose(asked.Question.Prompt.String()), style)
}
