package tui

import (
	"fmt"
	"html"
	"image/color"
	"maps"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/vt"
)

const (
	cellWidth, cellHeight = 10, 20
	moviePaper, movieInk  = "#14161a", "#d8d8d8"
	secondsPerFrame       = 3
	movieGlideFrame       = 40 * time.Millisecond
)

type movieFrame struct {
	screen, caption string
	glide           []string // the screens that lead to it, movieGlideFrame apart
}

// movieSVG shows the frames in turn, for ever. It moves by CSS alone, since GitHub runs no script in a picture.
// A viewer that has no CSS animation, or that is set to reduce motion, shows the last frame.
func movieSVG(frames []movieFrame, columns, rows int) string {
	const margin, captionHeight = 8, 40
	width := columns*cellWidth + 2*margin
	screenHeight := rows*cellHeight + 2*margin
	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" width="%[1]d" height="%[2]d" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="16.6" text-anchor="middle">
<style>
@keyframes turn { 0%% { visibility: visible } %.3[3]f%%, 100%% { visibility: hidden } }
@keyframes glide { 0%% { visibility: visible } %.3[7]f%%, 100%% { visibility: hidden } }
@media (prefers-reduced-motion: no-preference) {
.frame { visibility: hidden; animation: turn %[4]ds step-end infinite }
.glide { animation: glide %[4]ds step-end infinite }
}
</style>
<rect width="%[1]d" height="%[2]d" rx="8" fill="#343a46"/>
<rect width="%[1]d" height="%[5]d" rx="8" fill="%[6]s"/>
`, width, screenHeight+captionHeight, 100/float64(len(frames)), secondsPerFrame*len(frames), screenHeight, moviePaper,
		100*movieGlideFrame.Seconds()/float64(secondsPerFrame*len(frames)))
	for i, frame := range frames {
		visibility := "hidden"
		if i == len(frames)-1 {
			visibility = "visible"
		}
		fmt.Fprintf(&svg, `<g class="frame" visibility="%s" style="animation-delay: %ds">
<text x="%d" y="%d" fill="#ffffff" font-family="sans-serif" font-size="18">%s</text>
`, visibility, i*secondsPerFrame, width/2, screenHeight+26, html.EscapeString(frame.caption))
		rest := emulate(frame.screen, columns, rows)
		fmt.Fprintf(&svg, "<g transform=\"translate(%d %[1]d)\">\n%s", margin, screenShapes(rest, nil))
		for k, screen := range frame.glide {
			delay := float64(i*secondsPerFrame) + float64(k)*movieGlideFrame.Seconds()
			fmt.Fprintf(&svg, `<g class="glide" visibility="hidden" style="animation-delay: %.2fs">`+"\n%s</g>\n",
				delay, screenShapes(emulate(screen, columns, rows), rest))
		}
		svg.WriteString("</g></g>\n")
	}
	return svg.String() + "</svg>\n"
}

func hexColour(c color.Color, otherwise string) string {
	if c == nil {
		return otherwise
	}
	r, g, b, _ := c.RGBA()
	return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
}

// emulate plays a screen on a terminal emulator.
func emulate(screen string, columns, rows int) *vt.Emulator {
	terminal := vt.NewEmulator(columns, rows)
	terminal.WriteString(strings.ReplaceAll(screen, "\n", "\r\n"))
	return terminal
}

// screenShapes draws a terminal's cells. Blocks and braille are drawn as shapes, so they need no font.
// If it is to lie over another screen, it covers only the cells that differ.
func screenShapes(terminal, under *vt.Emulator) string {
	// Each layer is kept by colour, so that the file names a colour once and stays small.
	backgrounds, blocks, dots, letters := map[string]string{}, map[string]string{}, map[string]string{}, map[string]string{}
	for row := range terminal.Height() {
		backs := make([]string, terminal.Width())
		for column := range terminal.Width() {
			x, y := column*cellWidth, row*cellHeight
			cell := terminal.CellAt(column, row)
			if under != nil && cell.Equal(under.CellAt(column, row)) {
				continue
			}
			front, back := hexColour(cell.Style.Fg, movieInk), hexColour(cell.Style.Bg, moviePaper)
			if cell.Style.Attrs&uv.AttrReverse != 0 {
				front, back = back, front
			}
			if back != moviePaper || under != nil {
				backs[column] = back
			}
			weight := ""
			if cell.Style.Attrs&uv.AttrBold != 0 {
				weight = ` font-weight="bold"`
			}
			glyph, _ := utf8.DecodeRuneInString(cell.Content)
			switch {
			case glyph >= '▁' && glyph <= '█':
				blocks[front] += blockPath(x, y, int(glyph-'▁')+1)
			case glyph >= 0x2800 && glyph <= 0x28ff:
				dots[front] += braillePath(x, y, glyph)
			case strings.TrimSpace(cell.Content) != "":
				letters[front] += fmt.Sprintf(`<text x="%d" y="%d"%s>%s</text>`, x+cellWidth/2, y+15, weight, html.EscapeString(cell.Content))
			}
		}
		addBackgrounds(backgrounds, backs, row)
	}

	var svg strings.Builder
	writeLayer := func(layer map[string]string, element string) {
		for _, colour := range slices.Sorted(maps.Keys(layer)) {
			fmt.Fprintf(&svg, element+"\n", colour, layer[colour])
		}
	}
	writeLayer(backgrounds, `<path fill="%s" shape-rendering="crispEdges" d="%s"/>`)
	writeLayer(blocks, `<path fill="%s" shape-rendering="crispEdges" d="%s"/>`)
	writeLayer(dots, `<path transform="translate(.5 .5)" stroke="%s" stroke-width="3.2" stroke-linecap="round" d="%s"/>`)
	writeLayer(letters, `<g fill="%s">%s</g>`)
	return svg.String()
}

// addBackgrounds adds a rectangle for each run of cells that have one colour. A cell whose colour is "" gets none.
func addBackgrounds(layer map[string]string, colours []string, row int) {
	for first := 0; first < len(colours); {
		colour, end := colours[first], first
		for end < len(colours) && colours[end] == colour {
			end++
		}
		if colour != "" {
			layer[colour] += fmt.Sprintf("M%d %dh%dv%dh-%[3]dz", first*cellWidth, row*cellHeight, (end-first)*cellWidth, cellHeight)
		}
		first = end
	}
}

// blockPath outlines the lowest eighths of the cell whose top left corner is (x, y).
func blockPath(x, y, eighths int) string {
	height := cellHeight * float64(eighths) / 8
	return fmt.Sprintf("M%d %dh%dv-%gh-%[3]dz", x, y+cellHeight, cellWidth, height)
}

// braillePath has a very short stroke for each dot of a glyph. Round ends make it a disc.
func braillePath(x, y int, glyph rune) string {
	path := ""
	for bit, dot := range []struct{ column, row int }{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}} {
		if glyph>>bit&1 == 1 {
			path += fmt.Sprintf("M%d %dh.01", x+2+5*dot.column, y+2+5*dot.row)
		}
	}
	return path
}
