package tui

import (
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

func TestTheCoursesPagesOfOneArrivalShareTheirAxes(t *testing.T) {
	type arrival struct {
		timeline *model.Timeline
		number   int
	}
	for _, name := range scenarios.Lessons {
		d := start(t, name)
		axesOf := map[arrival][4]float64{}
		for page := 1; page <= d.reader.Len(); page++ {
			d.turnPage(page)
			s := d.scene()
			if s.Page.View != "" && s.Page.View != "lines" {
				continue
			}
			f := s.Seen(70).Lines()
			at, axes := arrival{s.Timeline, s.Arrival}, [4]float64{f.From, f.To, f.Low, f.High}
			if earlier, seen := axesOf[at]; seen && axes != earlier {
				t.Errorf("%s, page %d: the axes are %v, but were %v", name, page, axes, earlier)
			}
			axesOf[at] = axes
		}
	}
}

func TestEverySentenceAboutBlocksFitsThreeRows(t *testing.T) {
	for _, name := range []string{"concave", "concave-gap", "equal-density"} {
		d := start(t, name)
		for s := d.scene(); !s.Summing || s.Arrival < s.Len(); s = d.press("right").scene() {
			if rows := d.window.Wrap(s.Sentence(), 78); len(rows) > 3 {
				t.Errorf("%s, %v: %q", name, s.Cursor, rows)
			}
		}
	}
}
