package export

import (
	"context"
	"fmt"
	"io"
	"strings"

	"dualstep/tui/internal/words"
)

type tikzPen struct {
	strings.Builder
	typesetter
}

func (p *tikzPen) path(points []xy) {
	for i, at := range points {
		if i > 0 {
			p.WriteString(" --")
		}
		if i%6 == 5 {
			p.WriteString("\n ")
		}
		fmt.Fprintf(p, " (%s,%s)", length(at.x), length(at.y))
	}
}

func (p *tikzPen) line(points []xy, s stroke) {
	fmt.Fprintf(p, `\draw[ink%d, line width=%spt`, s.ink, length(s.width))
	if s.dash > 0 {
		fmt.Fprintf(p, ", dash pattern=on %gpt off %gpt", s.dash, s.skip)
	}
	p.WriteString("]")
	p.path(points)
	p.WriteString(";\n")
}

func (p *tikzPen) fill(points []xy, colour ink, opacity float64) {
	fmt.Fprintf(p, `\fill[ink%d!%.0f]`, colour, 100*opacity)
	p.path(points)
	p.WriteString(" -- cycle;\n")
}

func (p *tikzPen) dot(at xy, radius float64, colour ink) {
	fmt.Fprintf(p, "\\fill[ink%d] (%s,%s) circle[radius=%gpt];\n", colour, length(at.x), length(at.y), radius)
}

func (p *tikzPen) text(at xy, text string, a anchor, colour ink) {
	fmt.Fprintf(p, "\\node[ink%d, anchor=%s] at (%s,%s) {%s};\n", colour, [...]string{"base west", "base", "base east"}[a], length(at.x), length(at.y), p.set(text))
}

func writeTikZ(ctx context.Context, w io.Writer, r Request) error {
	p, err := r.captioned(ctx)
	if err != nil {
		return err
	}
	pen := tikzPen{typesetter: typesetter{names: map[string]bool{}}}
	for j := range r.Frame.Len() {
		pen.names[words.Voice{Frame: r.Frame}.Name(j)] = true
	}
	fmt.Fprintf(&pen, `%% Made by dualstep. The tikzpicture can be pasted into any document that loads tikz.
\documentclass{article}
\usepackage[papersize={%gpt,%gpt}, margin=0pt]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\begin{document}
\noindent
\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, font=\small, line join=round]
`, p.width+1, p.height()+1)
	for i, hex := range inks {
		fmt.Fprintf(&pen, "\\definecolor{ink%d}{HTML}{%s}\n", i, hex)
	}
	fmt.Fprintf(&pen, "\\useasboundingbox (0,0) rectangle (%g,%g);\n", p.width, p.height())
	p.draw(&pen)
	_, err = io.WriteString(w, pen.String()+"\\end{tikzpicture}\n\\end{document}\n")
	return err
}
