package export

import (
	"regexp"
	"strings"
	"testing"
)

func TestAFigureHasABlockOnEachRunAndMarksWhatIsOutOfPlace(t *testing.T) {
	triangle := regexp.MustCompile(`d="M\S+ \S+ \S+z" fill="#` + inks[amber])
	for _, c := range []struct {
		name         string
		step, blocks int
		marked       bool
	}{
		{"concave", 6, 5, true},
		{"concave", 14, 5, false},
		{"equal-density", 4, 4, true},
		{"equal-density", 5, 4, false},
	} {
		svg, err := run(t, c.name, Command{Format: "svg", Arrival: 4, Step: c.step})
		blocks, marked := strings.Count(svg, `opacity="0.16"`), triangle.MatchString(svg)
		if err != nil || blocks != c.blocks || marked != c.marked {
			t.Errorf("%+v: %d blocks, marked is %v, %v", c, blocks, marked, err)
		}
	}
}
