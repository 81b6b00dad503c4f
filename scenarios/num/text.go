package num

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

// Parse reads a finite number written as 2, 2.5, 1e3 or 1/3.
func Parse(text string) (float64, error) {
	if x, ok := plain(text); ok {
		return x, nil
	}
	s := strings.ReplaceAll(width.Fold.String(text), "−", "-")
	top, bottom, fraction := strings.Cut(s, "/")
	x, err := decimal(top)
	if err == nil && fraction {
		var y float64
		y, err = decimal(bottom)
		if err == nil {
			x = Div(x, y)
			if !Finite(x) {
				err = errors.New("divides by zero, or is too large")
			}
		}
	}
	if err != nil {
		return 0, fmt.Errorf("%s %w", Quote(text), err)
	}
	return x + 0, nil // −0 becomes 0
}

// plain reads digits with at most one point, which is nearly every number in a large file.
func plain(s string) (x float64, ok bool) {
	if len(s) == 0 || len(s) > 15 || s == "." {
		return 0, false
	}
	mantissa := 0
	places := -1
	for i := range len(s) {
		switch c := s[i]; {
		case c >= '0' && c <= '9':
			mantissa = 10*mantissa + int(c-'0')
		case c == '.' && places < 0:
			places = len(s) - 1 - i
		default:
			return 0, false
		}
	}
	return float64(mantissa) / math.Pow10(max(places, 0)), true
}

func decimal(s string) (float64, error) {
	s = strings.TrimSpace(s)
	switch strings.ToLower(strings.TrimLeft(s, "+-.")) {
	case "nan":
		return 0, errors.New("is NaN, not a number")
	case "inf", "infinity", "∞":
		return 0, errors.New("is infinite; it must be a finite number")
	}
	x, err := strconv.ParseFloat(s, 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, errors.New("is too large")
	case err != nil || strings.ContainsAny(s, "xX_"):
		return 0, errors.New("is not a number")
	}
	return x, nil
}

// Text writes x so that Parse reads it back unchanged: 0.1, 1/3, 1e+30.
func Text(x float64) string {
	if a := math.Abs(x); a != 0 && (a < 1e-6 || a >= 1e15) {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	s := strconv.FormatFloat(x, 'f', -1, 64)
	if len(s) > 15 {
		if p, q, ok := Fraction(x, 1000); ok && float64(p)/float64(q) == x && 1000%q != 0 {
			return fmt.Sprintf("%d/%d", p, q)
		}
	}
	return s
}

// Quote shows a piece of input in a message: escaped, and cut if it is long.
func Quote(s string) string {
	const most = 60
	if r := []rune(s[:min(len(s), 4*most+1)]); len(r) > most {
		s = string(r[:most]) + "..."
	}
	return strconv.Quote(s)
}
