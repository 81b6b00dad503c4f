package export

import (
	"cmp"
	"context"
	_ "embed"
	"fmt"
	"html"
	"html/template"
	"io"

	"dualstep/procedures/progress"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

var (
	//go:embed deck.html
	deckTemplate string
	//go:embed deck.css
	deckStyle string
	//go:embed answers.css
	answersStyle string
	//go:embed worksheet.css
	worksheetStyle string
	//go:embed deck.js
	deckScript string
)

// deck is what deck.html is filled with. Each template.HTML in it comes from escaped, the SVG pen or mathml, which escape all text.
type deck struct {
	Title, Setting string
	Slides         []slide
	Worksheet      bool // its questions have room to write, and no solutions
}

func (d deck) Style() template.CSS {
	if d.Worksheet {
		return template.CSS(deckStyle + worksheetStyle)
	}
	return template.CSS(deckStyle + answersStyle)
}

func (deck) Script() template.JS { return template.JS(deckScript) }

func (d deck) write(w io.Writer) error {
	return template.Must(template.New("deck").Funcs(tableFuncs).Parse(deckTemplate)).Execute(w, d)
}

// slide is a picture over a text. Any part may be empty.
type slide struct {
	Place string

	Drawn *drawn
	Sheet sheet.Sheet // in place of what is drawn
	Side  sheet.Sheet
	Chart template.HTML // under Side

	Sentence, Note string
	Text           template.HTML
	Question       *question
	Failure        string
	Checks         []template.HTML
	Totals         string
}

type question struct {
	Text     template.HTML
	Choices  []choice
	Solution *solution // nil on a worksheet
}

type solution struct {
	Answer  string // if it is a number
	Working template.HTML
}

type choice struct {
	Text  template.HTML
	Right bool
}

func escaped(text string) template.HTML { return template.HTML(html.EscapeString(text)) }

func span(class string, inside template.HTML) template.HTML {
	return `<span class="` + escaped(class) + `">` + inside + "</span>"
}

func inked(colour ink, text string) template.HTML {
	return template.HTML(fmt.Sprintf(`<span style="color:#%s">%s</span>`, inks[colour], escaped(text)))
}

// drawn is a page of figures, laid out for a slide. Its titles and its key are text of the slide, so that they wrap.
type drawn struct {
	Plots []plot
	Key   []template.HTML
}

type plot struct {
	Title string
	SVG   template.HTML
}

// size is that of a figure on a slide, in points. The narrower a figure is, the larger its labels come out.
type size struct{ width, plotHeight float64 }

var (
	fullSize   = size{580, 125} // across a whole slide
	wideSize   = size{500, 125} // beside a narrow table
	besideSize = size{350, 125} // beside a wide table
	halfSize   = size{300, 125} // across half of a slide, or a phone
	graphSize  = size{240, 135} // of a cost, beside the jobs
	chartSize  = size{210, 45}
)

// onSlide draws a page's figures side by side. One that is too wide to read on a phone is drawn again, narrower.
func (p page) onSlide(at size) *drawn {
	var d drawn
	for _, f := range p.figures {
		title := f.Title
		f.Title = ""
		f.Strips = p.figures[len(p.figures)-1].Strips // so that figures side by side have one scale
		draw := func(at size, class string) template.HTML {
			alone := p
			alone.figures, alone.notes = []figure.Figure{f}, nil
			alone.width, alone.plotHeight = at.width, min(at.plotHeight, p.plotHeight)
			return template.HTML(svg(alone, cmp.Or(title, "figure"), ` class="`+class+`"`))
		}
		switch {
		case len(p.figures) > 1:
			d.Plots = append(d.Plots, plot{title, draw(halfSize, "narrow")})
		case at.width <= besideSize.width:
			d.Plots = append(d.Plots, plot{title, draw(at, "narrow")})
		default:
			d.Plots = append(d.Plots, plot{title, draw(at, "wide") + draw(halfSize, "narrow")})
		}
	}
	for _, n := range p.notes {
		d.Key = append(d.Key, inked(n.ink, n.text))
	}
	return &d
}

// await gives a scene the results behind its step, and those that a slide of a view needs. A view of text says itself what it lacks.
func await(ctx context.Context, s *scene.Scene, shown *view.View, needs []scene.Need) error {
	if err := s.Await(ctx, s.StepNeeds()...); err != nil {
		return err
	}
	err := s.Await(ctx, needs...)
	if err != nil && shown.Figure != figure.NoKind {
		return err
	}
	return progress.Report(ctx, 0, 0) // a sheet that was stopped must not be written
}

func (out *slide) addChecks(v figure.View) {
	for _, m := range v.CheckMarks() {
		out.Checks = append(out.Checks, checkMark(m, m.Spelled))
	}
}

func totalsLine(v figure.View) string {
	totals, caveat := v.Totals(v.Checked.Totals), v.DualCaveat(v.Checked.Totals)
	if !v.Picture.Shows("bound") {
		totals = v.TotalsInLines(v.Checked.Totals)[0]
	}
	if caveat == "" {
		return totals
	}
	return totals + " · " + caveat
}

func deckTitle(v words.Voice) string { return words.Prose(cmp.Or(v.Scenario.Title, v.Scenario.Name)) }
