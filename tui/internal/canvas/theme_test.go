package canvas

import (
	"cmp"
	"io"
	"strconv"
	"testing"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

func TestIn256ColoursATintHasItsJobsHueOrIsGrey(t *testing.T) {
	hues := [jobColours]struct {
		name     string
		from, to float64 // degrees
	}{
		{"blue", 195, 240}, {"orange", 20, 45}, {"green", 110, 165}, {"magenta", 290, 320},
		{"cyan", 170, 190}, {"ochre", 30, 65}, {"violet", 235, 285}, {"pink", 325, 360},
	}
	for name, palette := range palettes {
		theme := NewTheme(lipgloss.NewRenderer(io.Discard), name, false)
		for j, want := range hues {
			codes := []int{palette[Job(j)]}
			for tint := Weak; tint <= Dim; tint++ {
				code, _ := strconv.Atoi(theme.tint(Job(j), tint).ANSI256)
				codes = append(codes, code)
			}
			for _, code := range codes {
				hue, saturation, _ := termenv.ConvertToRGB(termenv.ANSI256Color(code)).Hsv()
				hue = cmp.Or(hue, 360) // red
				if saturation > 0 && (hue < want.from || hue > want.to) {
					t.Errorf("%s: job %d is %s, but its colour %d has the hue %.0f", name, j+1, want.name, code, hue)
				}
			}
		}
	}
}

func TestIn256ColoursNoTwoJobsShareALitBandsColour(t *testing.T) {
	for _, tints := range [][firstJob + jobColours]int{darkTints[Vivid], lightTints[Vivid]} {
		seen := map[int]bool{}
		for _, code := range tints[firstJob:] {
			if seen[code] {
				t.Errorf("two jobs have the colour %d", code)
			}
			seen[code] = true
		}
	}
}

func TestIn256ColoursAPlannedRunDiffersFromTheBlockOnIt(t *testing.T) {
	for j := range jobColours {
		role := Job(j)
		if darkTints[Half][role] == darkTints[Vivid][role] || lightTints[Half][role] == lightTints[Vivid][role] {
			t.Errorf("job %d's block would hide its own floor", j+1)
		}
	}
}
