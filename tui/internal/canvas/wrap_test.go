package canvas

import (
	"strings"
	"testing"
)

func TestALineDoesNotEndJustAfterAnEqualsSign(t *testing.T) {
	c := New(0, 0, &Theme{})
	const text = "So job 4 leaves A with λ₄ = 30.142 = 42.332 = γ₄(5). Now A = {3}."
	for width := 9; width < 70; width++ {
		lines := c.Wrap(text, width)
		if strings.Join(lines, " ") != text {
			t.Fatalf("at %d columns the text is changed: %q", width, lines)
		}
		for _, line := range lines {
			fitsWhole := width >= 30
			if Width(line) > width || strings.HasSuffix(line, "=") || fitsWhole && strings.HasPrefix(line, "=") {
				t.Errorf("at %d columns: %q", width, lines)
			}
		}
	}
}
