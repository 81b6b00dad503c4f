package export

import "dualstep/tui/internal/figure"

// blockCorners returns the upper left and lower right corners of the part of a block that is within the figure's bounds.
func (d *drawing) blockCorners(b figure.Block) (upper, lower xy, visible bool) {
	floor, top := max(d.Low, 0), min(b.Height, d.High)
	return d.place(figure.Point{T: b.From, Y: top}), d.place(figure.Point{T: b.To, Y: floor}), top > floor
}

// blocks draws each block pale, with an outline that tells it from its neighbours in black and white.
// A block that is higher than the figure has no lid.
func (d *drawing) blocks() {
	for _, b := range d.Blocks {
		upper, lower, visible := d.blockCorners(b)
		if visible {
			d.fill(box(upper.x, upper.y, lower.x, lower.y), jobInk(b.Job), 0.16)
		}
	}
	for _, b := range d.Blocks {
		upper, lower, visible := d.blockCorners(b)
		if !visible {
			continue
		}
		wall := stroke{ink: jobInk(b.Job), width: 0.3}
		d.line([]xy{upper, {upper.x, lower.y}}, wall)
		d.line([]xy{{lower.x, upper.y}, lower}, wall)
		if b.Height <= d.High {
			d.line([]xy{upper, {lower.x, upper.y}}, stroke{ink: wall.ink, width: hairline})
		}
	}
}

// blockLabels returns the labels of the blocks whose height is named. Each starts from the right end of the lid, away from the curves.
func (d *drawing) blockLabels() (labels []label) {
	for _, b := range d.Blocks {
		upper, lower, visible := d.blockCorners(b)
		if visible && b.Label != "" && b.Height <= d.High {
			labels = append(labels, label{b.Label, []xy{{lower.x, upper.y}, upper}, jobInk(b.Job)})
		}
	}
	return labels
}

// breaches draws each stretch that is out of place in the colour of the failure, with a row
// of triangles that point up where it sticks out and down where it sinks.
func (d *drawing) breaches() {
	const spacing, gap, size = 10.0, 4.0, 5.0 // points
	for _, b := range d.Breaches {
		path, colour := d.path(b.Curve), curveInk(b.Curve)
		d.line(path, stroke{ink: colour, width: 2.8})
		away := -1.0
		if b.Sinks {
			away = 1
		}
		length := d.x(b.To) - d.x(b.From)
		count := max(int(length/spacing), 1)
		for i := range count {
			t := b.From + (b.To-b.From)*(float64(i)+0.5)/float64(count)
			at := d.place(figure.Point{T: t, Y: b.At(t)})
			base := min(at.y+away*gap, d.bottom-size*max(away, 0)) // under the plot are the runs
			tip := xy{at.x, base + away*size}
			d.fill([]xy{{at.x - 3, base}, {at.x + 3, base}, tip}, colour, 1)
			d.dots = append(d.dots, square(xy{at.x, (base + tip.y) / 2}, 3))
		}
	}
}
