package plot

import (
	"strconv"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// slots cuts the axis into equal parts, each with room for a riser and a dot. Many arrivals have to share one.
type slots struct{ arrivals, count, width int }

func newSlots(arrivals, columns int) slots {
	count := arrivals
	if 2*arrivals > columns {
		count = min(columns/2, max(columns/3, 8))
	}
	return slots{arrivals, count, columns / count}
}

// of returns the slot that holds an arrival.
func (s slots) of(arrival int) int { return (arrival*s.count - 1) / s.arrivals }

// middle returns the column of an arrival's dot and label.
func (s slots) middle(arrival int) int { return s.of(arrival)*s.width + s.width/2 }

// lastInEach keeps the latest point of each slot.
func (s slots) lastInEach(points []figure.Pair) (kept []figure.Pair) {
	for i, p := range points {
		if i+1 == len(points) || s.of(points[i+1].Arrival) != s.of(p.Arrival) {
			kept = append(kept, p)
		}
	}
	return kept
}

// label numbers every arrival, or as many round ones as have room.
func (s slots) label(row canvas.Canvas) {
	digits := len(strconv.Itoa(s.arrivals))
	slotsPerLabel := (digits + s.width) / s.width
	stride := int(figure.Round(float64(slotsPerLabel*s.arrivals) / float64(s.count)))
	stride = min(stride, s.arrivals)
	free := 0
	for arrival := stride; arrival <= s.arrivals; arrival += stride {
		text := strconv.Itoa(arrival)
		x := min(s.middle(arrival)-len(text)/2, row.W-len(text))
		if x >= free {
			free = row.Text(x, 0, text, canvas.Faint) + 1
		}
	}
}
