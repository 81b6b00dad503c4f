package figure

import (
	"math"
	"slices"
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

// shadedArea returns the area of a job's shades.
func shadedArea(shades []Shade, job int) (area float64) {
	const parts = 1000
	for _, s := range shades {
		width := (s.Top.To - s.Top.From) / parts
		for i := 0.5; i < parts && s.Top.Job == job; i++ {
			y := s.Top.From + i*width
			area += width * (s.Top.At(y) - s.Bottom.At(y))
		}
	}
	return area
}

// Two jobs each have the growth 6, and k is 2. So their rates are 1/4 and 3/4.
func TestADivisionShadesWhatItsCaptionsSay(t *testing.T) {
	sc, _ := scenarios.Builtin("lesson-job-costs")
	v := seen(t, sc, model.Cursor{Arrival: 2, Step: model.End})
	for _, c := range []struct {
		picture      Picture
		captions     []string
		shade, faint [2]float64 // by job
	}{
		{Picture{Show: []string{"rates"}}, []string{"ν₁ = 0.25", "ν₂ = 0.75"}, [2]float64{6 * 0.25, 6 * 0.75}, [2]float64{}},
		{Picture{Show: []string{"rates"}, Times: []float64{0.5}}, []string{"ν₁ = 1"}, [2]float64{6, 0}, [2]float64{}},
		{Picture{Show: []string{"charges"}}, []string{"c₁ = 1.5", "c₂ = 10.5"}, [2]float64{1.5, 10.5}, [2]float64{}},
		{Picture{Show: []string{"charges"}, Jobs: []int{1}}, []string{"upper part = 7", "lower part a₂ = 3.5"}, [2]float64{0, 3.5}, [2]float64{0, 7}},
	} {
		v.Picture = c.picture
		f, err := v.Division()
		if err != nil {
			t.Fatal(err)
		}
		var captions []string
		for _, caption := range f.Captions {
			captions = append(captions, caption.Text)
		}
		if !slices.Equal(captions, c.captions) {
			t.Errorf("%+v: the captions are %q", c.picture, captions)
		}
		for j := range 2 {
			shade, faint := shadedArea(f.Shades, j), shadedArea(f.Bands, j)
			if math.Abs(shade-c.shade[j]) > 1e-4 || math.Abs(faint-c.faint[j]) > 1e-4 {
				t.Errorf("%+v: job %d has the areas %v and %v", c.picture, j, shade, faint)
			}
		}
	}
}
