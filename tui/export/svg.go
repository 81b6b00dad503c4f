package export

import (
	"cmp"
	"context"
	"fmt"
	"html"
	"io"
	"math"
	"strconv"
	"strings"

	"dualstep/tui/internal/words"
)

// hairline is the width of most strokes, and so the default.
const hairline = 0.6

type svgPen struct{ strings.Builder }

// length writes a page length to a tenth of a point.
func length(x float64) string { return strconv.FormatFloat(math.Round(10*x)/10+0, 'f', -1, 64) }

func (p *svgPen) path(points []xy) {
	p.WriteString(`<path d="M`)
	for i, at := range points {
		if i > 0 {
			p.WriteByte(' ')
		}
		p.WriteString(length(at.x) + "," + length(at.y))
	}
}

func (p *svgPen) line(points []xy, s stroke) {
	p.path(points)
	fmt.Fprintf(p, `" stroke="#%s"`, inks[s.ink])
	if s.width != hairline {
		fmt.Fprintf(p, ` stroke-width="%s"`, length(s.width))
	}
	if s.dash > 0 {
		fmt.Fprintf(p, ` stroke-dasharray="%g %g"`, s.dash, s.skip)
	}
	p.WriteString("/>\n")
}

func (p *svgPen) fill(points []xy, colour ink, opacity float64) {
	p.path(points)
	fmt.Fprintf(p, `z" fill="#%s"`, inks[colour])
	if opacity < 1 {
		fmt.Fprintf(p, ` opacity="%g"`, opacity)
	}
	p.WriteString("/>\n")
}

func (p *svgPen) dot(at xy, radius float64, colour ink) {
	fmt.Fprintf(p, "<circle cx=\"%s\" cy=\"%s\" r=\"%g\" fill=\"#%s\"/>\n", length(at.x), length(at.y), radius, inks[colour])
}

func (p *svgPen) text(at xy, text string, a anchor, colour ink) {
	fmt.Fprintf(p, "<text x=\"%s\" y=\"%s\" fill=\"#%s\"%s>%s</text>\n", length(at.x), length(at.y), inks[colour],
		[...]string{"", ` text-anchor="middle"`, ` text-anchor="end"`}[a], html.EscapeString(text))
}

// svg returns the page as an element, with more attributes for its opening tag.
func svg(p page, title, attributes string) string {
	var pen svgPen
	fmt.Fprintf(&pen, "<svg%s viewBox=\"0 0 %g %g\" role=\"img\" fill=\"none\" stroke-width=\"%g\" stroke-linejoin=\"round\" font-family=\"sans-serif\" font-size=\"%g\">\n<title>%s</title>\n",
		attributes, p.width, p.height(), hairline, fontSize, html.EscapeString(words.Prose(title)))
	pen.fill(box(0, 0, p.width, p.height()), white, 1)
	p.draw(&pen)
	return pen.String() + "</svg>\n"
}

func writeSVG(ctx context.Context, w io.Writer, r Request) error {
	p, err := r.captioned(ctx)
	if err != nil {
		return err
	}
	sc := r.Frame.Scenario
	_, err = io.WriteString(w, svg(p, cmp.Or(sc.Title, sc.Name), fmt.Sprintf(` xmlns="http://www.w3.org/2000/svg" width="%gpt" height="%gpt"`, p.width, p.height())))
	return err
}
