package export

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"

	"dualstep/tui/internal/words"
)

// How far text reaches above and below its baseline, in points.
const ascent, descent = 7.2, 2.2

// powerOfTen matches the e of 1e-5, which TikZ writes out as a power.
var powerOfTen = regexp.MustCompile(`\de-?\d`)

// width returns the room that a text needs, in points. The viewer of an SVG chooses the font,
// so the widths allow for DejaVu Sans, which is wider than the other usual fonts and than TeX's.
func width(text string) float64 {
	ems := float64(len(powerOfTen.FindAllString(text, -1)))
	for _, c := range text {
		switch {
		case strings.ContainsRune(" ijlI.,:;'′·", c):
			ems += 0.33
		case strings.ContainsRune("frt()[]/-|!²³₀₁₂₃₄₅₆₇₈₉", c):
			ems += 0.42
		case strings.ContainsRune("mwMW%@…", c):
			ems += 1
		case unicode.IsUpper(c) || unicode.IsSymbol(c) || c == '&' || c == '#':
			ems += 0.82
		case c < unicode.MaxASCII:
			ems += 0.64
		default:
			ems += 0.64 * float64(ansi.StringWidth(string(c)))
		}
	}
	return fontSize * ems
}

// wrap breaks a text between words, into lines of at most so many points.
func wrap(text string, room float64) []string {
	fits := func(line, word string) bool { return width(line+" "+word) <= room }
	return words.JoinWhere(words.Unbroken(strings.Fields(text)), fits)
}

// rect is an upright box on the page.
type rect struct{ left, top, right, bottom float64 }

// textRect returns the box that a text fills.
func textRect(at xy, text string, a anchor) rect {
	w := width(text)
	left := at.x - w*[...]float64{start: 0, middle: 0.5, end: 1}[a]
	return rect{left, at.y - ascent, left + w, at.y + descent}
}

// square returns the box round a circle.
func square(centre xy, radius float64) rect {
	return rect{centre.x, centre.y, centre.x, centre.y}.grown(radius)
}

func (r rect) grown(by float64) rect {
	return rect{r.left - by, r.top - by, r.right + by, r.bottom + by}
}

func (r rect) overlaps(other rect) bool {
	return r.left < other.right && other.left < r.right && r.top < other.bottom && other.top < r.bottom
}

func (r rect) holds(other rect) bool {
	return r.left <= other.left && other.right <= r.right && r.top <= other.top && other.bottom <= r.bottom
}

// nearest returns the point of the box that is nearest to p.
func (r rect) nearest(p xy) xy {
	return xy{min(max(p.x, r.left), r.right), min(max(p.y, r.top), r.bottom)}
}

// segment is a straight piece of a line.
type segment struct {
	from, to xy
	width    float64
}

// crosses reports whether any of the segment's ink is in the box. They are apart exactly if
// the segment is wholly beyond one side of the box, or all four corners are on one side of the segment.
func (s segment) crosses(r rect) bool {
	r = r.grown(s.width / 2)
	a, b := s.from, s.to
	if a.x < r.left && b.x < r.left || a.x > r.right && b.x > r.right || a.y < r.top && b.y < r.top || a.y > r.bottom && b.y > r.bottom {
		return false
	}
	side := func(x, y float64) float64 { return (b.x-a.x)*(y-a.y) - (b.y-a.y)*(x-a.x) }
	p, q, u, v := side(r.left, r.top), side(r.right, r.top), side(r.left, r.bottom), side(r.right, r.bottom)
	return min(p, q, u, v) <= 0 && max(p, q, u, v) >= 0
}
