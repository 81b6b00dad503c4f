package export

import (
	"slices"

	"dualstep/tui/internal/figure"
)

const (
	faultHeight   = 19.0 // points
	mostFaultRows = 4
)

// faultRow is the stretches of time in which a check fails in one way.
type faultRow struct {
	text   string
	faults []figure.Fault
}

// faultRows groups a figure's faults by what they say. If there are too many kinds, the last row takes the rest.
func faultRows(f figure.Figure) (rows []faultRow) {
	for _, fault := range f.Faults {
		i := slices.IndexFunc(rows, func(row faultRow) bool { return row.text == fault.Label })
		switch {
		case i >= 0:
		case len(rows) < mostFaultRows:
			i = len(rows)
			rows = append(rows, faultRow{text: fault.Label})
		default:
			i = len(rows) - 1
			rows[i].text = "other places where a check does not hold"
		}
		rows[i].faults = append(rows[i].faults, fault)
	}
	return rows
}

// faults draws a bar over each stretch in which a check fails, and says under the first what is wrong.
func (d *drawing) faults(top float64) {
	for _, row := range faultRows(d.Figure) {
		first := row.faults[0]
		colour := toneInks[first.Tone]
		for _, f := range row.faults {
			d.fill(box(d.x(f.From)-0.8, top, d.x(f.To)+0.8, top+4), colour, 1)
		}
		if d.inLesson {
			row.text = "▲ " + row.text
		}
		left := min(d.x(first.From), d.width-marginRight-width(row.text))
		d.text(xy{max(left, marginLeft+3), top + 13}, row.text, start, colour)
		top += faultHeight
	}
}
