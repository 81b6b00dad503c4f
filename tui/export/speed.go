package export

import (
	"context"
	"slices"
	"strings"

	"dualstep/model"
	"dualstep/tui/internal/figure"
)

// solvedSpeedPage lays out the speed plot, with the true ratio and the best dual where they can be had.
func solvedSpeedPage(ctx context.Context, v figure.View) (page, error) {
	missing := v.NoTrueRatio()
	if missing != "" && !v.HasBestDual() {
		return speedPage(v, nil, missing), nil
	}
	optima, err := v.OptimaContext(ctx, v.Plan().N)
	if err != nil {
		return page{}, err
	}
	return speedPage(v, optima, missing), nil
}

// speedPage lays out the speed plot. If it has no true ratio, missing says why. A lesson's page explains the plot itself.
func speedPage(v figure.View, optima *model.Optima, missing string) page {
	p := pageOf(v.Speed(optima))
	p.across = "s"
	if v.Picture.Shows(figure.Notes) {
		p.explain(v.ExplainSpeeds(v.Checked))
	}
	if missing != "" {
		p.explain("There is " + missing + ".")
	}
	return p
}

// regions shades each region, and writes its label near the top if there is room.
func (d *drawing) regions() {
	for _, r := range d.Regions {
		left, right := d.x(r.From), d.x(r.To)
		d.fill(box(left, d.top, right, d.bottom), grey, 0.16)
		room := right - left - textMargin
		tooWide := func(word string) bool { return width(word) > room }
		if slices.ContainsFunc(strings.Fields(r.Label), tooWide) {
			continue
		}
		for i, line := range wrap(r.Label, room) {
			d.text(xy{(left + right) / 2, d.top + lineHeight*float64(i+1)}, line, middle, black)
		}
	}
}
