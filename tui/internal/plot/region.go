package plot

import (
	"image"
	"slices"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// regionEnd returns the column after a region's last.
func (d *drawing) regionEnd(r figure.Region) int { return min(d.Column(r.To), d.Area.W) }

// regions shades each region. Without tints, it has a sparse hatching that a line can be seen through.
func (d *drawing) regions() {
	const hatchSpacing = 4 // columns
	for _, r := range d.Regions {
		for x := d.Column(r.From); x < d.regionEnd(r); x++ {
			for y := range d.Area.H {
				switch {
				case d.Area.Tinted():
					d.Area.Set(x, y, " ", canvas.Style{Back: canvas.Ink, BackTint: canvas.Weak})
				case (x+y)%hatchSpacing == 0:
					d.Area.Set(x, y, d.Area.Glyph("╱", "/"), canvas.Faint)
				}
			}
		}
	}
}

// regionLabels writes each region's label at its top, in as many rows as it takes, and keeps those rows
// from the labels of the curves. A label whose words do not fit is left out.
func (d *drawing) regionLabels() {
	for _, r := range d.Regions {
		left, right := d.Column(r.From), d.regionEnd(r)
		tooWide := func(word string) bool { return len(word) > right-left }
		if slices.ContainsFunc(strings.Fields(r.Label), tooWide) {
			continue
		}
		lines := d.Area.Wrap(r.Label, right-left)
		for y, line := range lines[:min(len(lines), d.Area.H)] {
			for x := left; x < right; x++ {
				if !d.cell(x, y).hasLine() {
					d.Area.Set(x, y, " ", canvas.Style{}) // clear the hatching
				}
			}
			at := image.Pt(left+(right-left-len(line))/2, y)
			if d.hasRoom(at, len(line), nil) {
				d.write(at, line, canvas.Strong)
			}
			for x := left; x < right; x++ {
				d.cell(x, y).labelled = true
			}
		}
	}
}

// labelsFromAbove labels each curve that comes in at the top on its right, in a figure that has regions. On the left,
// the label would lie on a region or by the curve before. A curve that has no room there is labelled in the usual way.
func (d *drawing) labelsFromAbove() {
	if len(d.Regions) == 0 {
		return
	}
	d.Curves = slices.Clone(d.Curves)
	for i, curve := range d.Curves {
		after := 0 // the column after the curve's last one in the top row
		for _, cell := range d.cellsOf(curve) {
			if cell.Y == 0 {
				after = cell.X + 1
			}
		}
		at := image.Pt(after, 0)
		if after > 0 && d.hasRoom(at, len(curve.Label), nil) {
			d.write(at, curve.Label, d.labelStyle(curve))
			d.Curves[i].Label = ""
		}
	}
}
