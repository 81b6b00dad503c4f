package export

import (
	"context"
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

type tikzPen struct{ strings.Builder }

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
	fmt.Fprintf(p, "\\node[ink%d, anchor=%s] at (%s,%s) {%s};\n", colour, [...]string{"base west", "base", "base east"}[a], length(at.x), length(at.y), tex(text))
}

var (
	texText = map[rune]string{'#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `$\{$`, '}': `$\}$`, '$': `$\$$`, '\\': `$\backslash$`,
		'^': `\^{}`, '~': `\~{}`, '<': `$<$`, '>': `$>$`, '|': `$|$`, '"': `{\ttfamily\char34}`, '-': `{-}`, '`': "{`}", '\'': `{'}`,
		'ß': `{\ss}`, 'æ': `{\ae}`, 'Æ': `{\AE}`, 'ø': `{\o}`, 'Ø': `{\O}`, 'ł': `{\l}`, 'Ł': `{\L}`, '–': `{--}`, '…': `{\dots}`,
		'λ': `$\lambda$`, 'γ': `$\gamma$`, 'δ': `$\delta$`, 'τ': `$\tau$`, 'ε': `$\varepsilon$`, 'ν': `$\nu$`, 'μ': `$\mu$`, 'α': `$\alpha$`, 'β': `$\beta$`,
		'′': `$'$`, '²': `$^2$`, '³': `$^3$`, '√': `$\surd$`, '−': `$-$`, '·': `$\cdot$`, '∞': `$\infty$`, '×': `$\times$`,
		'↑': `$\uparrow$`, '↓': `$\downarrow$`}
	texAccents = map[rune]string{0x300: "`", 0x301: "'", 0x302: "^", 0x303: "~", 0x304: "=", 0x306: "u", 0x307: ".", 0x308: `"`, 0x30a: "r", 0x30b: "H", 0x30c: "v", 0x327: "c"}
)

// tex writes text so that plain pdflatex prints it. A character that its fonts lack is written as its code point.
func tex(text string) string {
	var out strings.Builder
	for _, c := range text {
		switch parts := []rune(norm.NFD.String(string(c))); {
		case texText[c] != "":
			out.WriteString(texText[c])
		case c >= '₀' && c <= '₉':
			fmt.Fprintf(&out, "${}_%d$", c-'₀')
		case c < unicode.MaxASCII:
			out.WriteRune(c)
		case len(parts) == 2 && parts[0] < unicode.MaxASCII && unicode.IsLetter(parts[0]) && texAccents[parts[1]] != "":
			fmt.Fprintf(&out, `\%s{%c}`, texAccents[parts[1]], parts[0])
		default:
			fmt.Fprintf(&out, "[U+%04X]", c)
		}
	}
	return out.String()
}

func writeTikZ(ctx context.Context, w io.Writer, r Request) error {
	p, err := r.captioned(ctx)
	if err != nil {
		return err
	}
	var pen tikzPen
	fmt.Fprintf(&pen, `%% Made by dualstep. The tikzpicture can be pasted into any document that loads tikz.
\documentclass{article}
\usepackage[papersize={%gpt,%gpt}, margin=0pt]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\begin{document}
\noindent
\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, font=\small, line join=round]
`, pageWidth+1, p.height()+1)
	for i, hex := range inks {
		fmt.Fprintf(&pen, "\\definecolor{ink%d}{HTML}{%s}\n", i, hex)
	}
	fmt.Fprintf(&pen, "\\useasboundingbox (0,0) rectangle (%g,%g);\n", pageWidth, p.height())
	p.draw(&pen)
	_, err = io.WriteString(w, pen.String()+"\\end{tikzpicture}\n\\end{document}\n")
	return err
}
