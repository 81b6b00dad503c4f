package plot

import (
	"image"
	"math"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// stack is the part of a block that is in one column. It takes in the whole row that holds the block's
// height, so that a curve that is inside the block is never drawn outside it.
type stack struct {
	block *figure.Block // or nil
	rows  int           // from the floor up
}

// floorRow returns the row on which the blocks stand.
func (d *drawing) floorRow() int { return d.Row(0) }

// stacks gives each column to the block that stands in it. A block that is narrower than a column gets one if it is the taller.
func (d *drawing) stacks() []stack {
	if len(d.Blocks) == 0 {
		return nil
	}
	stacks := make([]stack, d.Area.W)
	for i := range d.Blocks {
		block := &d.Blocks[i]
		if block.Height <= max(d.Low, 0) || block.To < d.From || block.From > d.To {
			continue
		}
		rows := d.floorRow() - d.Row(block.Height) + 1
		left, right := d.columns(block.From, block.To)
		for x := left; x < right; x++ {
			if rows >= stacks[x].rows {
				stacks[x] = stack{block, rows}
			}
		}
	}
	return stacks
}

// fillBlocks fills the blocks with tints, but for their fine tops. Without tints, only solid ones are filled, with a texture.
func (d *drawing) fillBlocks(stacks []stack, solid bool) {
	for x, s := range stacks {
		for up := range s.rows {
			y, colour := d.floorRow()-up, canvas.Job(s.block.Job)
			switch {
			case up == s.rows-1 && d.hasFineTops():
			case d.Area.Tinted():
				d.Area.Set(x, y, " ", canvas.Style{Back: colour, BackTint: canvas.Vivid})
			case solid:
				d.Area.Set(x, y, d.Area.Glyph("░", ":"), canvas.Style{Colour: colour})
			}
		}
	}
}

// hasFineTops reports whether the top of a block can be drawn to an eighth of a row.
func (d *drawing) hasFineTops() bool { return d.Area.Tinted() && !d.Area.ASCII }

// topBlocks fills the top row of each block up to its height, once the curves are known. A cell that holds a line is filled whole.
func (d *drawing) topBlocks(stacks []stack) {
	for x, s := range stacks {
		if s.block == nil || !d.hasFineTops() {
			continue
		}
		y, colour := d.Row(s.block.Height), canvas.Job(s.block.Job)
		part := max(int(math.Round(8*d.y(s.block.Height)))-8*d.level(s.block.Height), 1)
		c := d.cell(x, y)
		if part < 8 && !c.hasLine() {
			c.curve = nil // a ghost gives way
			d.Area.Set(x, y, Eighth(d.Area, part), canvas.Style{Colour: colour, Tint: canvas.Vivid})
			continue
		}
		d.Area.Set(x, y, " ", canvas.Style{Back: colour, BackTint: canvas.Vivid})
	}
}

// outlineBlocks gives the blocks outlines, where there are no tints to show them.
func (d *drawing) outlineBlocks(stacks []stack) {
	for x, s := range stacks {
		if s.block != nil && !d.Area.Tinted() {
			d.outline(stacks, x)
		}
	}
}

// outline draws the lid and the walls that a block has in column x. They lie along the edges of
// the cells, where no curve does. Walls between narrow blocks would hide the curves, and are left out.
func (d *drawing) outline(stacks []stack, x int) {
	const narrow = 3 // columns
	c, s := d.Area, stacks[x]
	style := canvas.Style{Colour: canvas.Job(s.block.Job)}
	var before, after stack
	if x > 0 {
		before = stacks[x-1]
	}
	if x+1 < len(stacks) {
		after = stacks[x+1]
	}
	divides := before.block != s.block && d.Column(s.block.To)-x >= narrow
	for up := range s.rows {
		y := d.floorRow() - up
		switch {
		case divides || up >= before.rows:
			c.Set(x, y, c.Glyph("▏", "["), style)
		case up >= after.rows:
			c.Set(x, y, c.Glyph("▕", "]"), style)
		}
	}
	above := d.floorRow() - s.rows
	if above >= 0 {
		c.Set(x, above, c.Glyph("▁", "_"), style)
	} else if s.block.Height <= d.High {
		c.Set(x, 0, c.Glyph("▔", "\""), style)
	}
}

// colourBreaches gives the cells of each curve that is out of place the colour of the failure.
func (d *drawing) colourBreaches() {
	for i := range d.Breaches {
		curve := &d.Breaches[i].Curve
		cells := d.cellsOf(*curve)
		if len(cells) == 0 {
			continue
		}
		for x := cells[0].X; x <= cells[len(cells)-1].X; x++ {
			for y := range d.Area.H {
				c := d.cell(x, y)
				if c.hasLine() && c.curve.Job == curve.Job {
					c.curve = curve
				}
			}
		}
	}
}

// markBreaches puts ▲ over the curves that stick out, and ▼ under those that sink, in each column that they pass.
func (d *drawing) markBreaches() {
	if len(d.Breaches) == 0 {
		return
	}
	highest, lowest := map[int]int{}, map[int]int{} // rows, by column
	for _, breach := range d.Breaches {
		for _, at := range d.cellsOf(breach.Curve) {
			if y, seen := lowest[at.X]; breach.Sinks && (!seen || at.Y > y) {
				lowest[at.X] = at.Y
			}
			if y, seen := highest[at.X]; !breach.Sinks && (!seen || at.Y < y) {
				highest[at.X] = at.Y
			}
		}
	}
	style := d.styleOf(d.Breaches[0].Curve)
	for x, y := range highest {
		d.markBeside(image.Pt(x, y), -1, d.Area.Glyph("▲", "^"), style)
	}
	for x, y := range lowest {
		d.markBeside(image.Pt(x, y), 1, d.Area.Glyph("▼", "v"), style)
	}
}

// markBeside puts a mark in the first cell, going by so many rows at a time, that has no line and no mark.
// At the edge of the plot it covers a line.
func (d *drawing) markBeside(at image.Point, step int, glyph string, style canvas.Style) {
	taken := func() bool { return d.cell(at.X, at.Y).hasLine() || d.cell(at.X, at.Y).marked }
	for taken() && d.holds(at.X, at.Y+step) {
		at.Y += step
	}
	if d.cell(at.X, at.Y).marked && d.holds(at.X, at.Y-step) {
		at.Y -= step
	}
	d.Area.Set(at.X, at.Y, glyph, style)
	d.cell(at.X, at.Y).marked = true
}

// blockLabels names a block's height next to its top, as far right as there is room.
func (d *drawing) blockLabels() {
	for _, block := range d.Blocks {
		if block.Label != "" && block.Height >= d.Low && block.Height <= d.High {
			d.blockLabel(block)
		}
	}
}

func (d *drawing) blockLabel(block figure.Block) {
	w, top := d.Area.Width(block.Label), d.Row(block.Height)
	right := d.Column(block.To) - w
	left := min(d.Column(block.From), right)
	rows := []int{top, top - 1} // an outline's lid is in the row above
	if d.hasFineTops() {
		rows = []int{top - 1, top + 1, top}
	}
	var places []image.Point
	for _, y := range rows {
		for x := right; x >= left; x-- {
			places = append(places, image.Pt(x, y))
		}
	}
	for _, at := range append(places, image.Pt(right+w, top), image.Pt(left-w, top)) {
		if d.hasRoom(at, w, nil) {
			d.write(at, block.Label, canvas.Strong)
			return
		}
	}
}
