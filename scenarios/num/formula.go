package num

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
)

// signs spells each sign that a formula may have, and that expr does not read as it is meant.
var signs = map[string]string{
	"−": "-", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "√": "sqrt", "√x": "sqrt(x)",
	"?": "? ", // in x>1?.5:0, expr would take ?. for an operator of its own
}

const numeral = `[\d.][\d_.]*(?:[eE][-+]?\d+)?`

var (
	quoted       = regexp.MustCompile(`"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\x60[^\x60]*\x60`) // a job's id, which stays as it is
	raisedPower  = regexp.MustCompile(`⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+`)
	unclearPower = regexp.MustCompile(raisedPower.String() + `(\d|\s*(\^|\*\*))`) // as in x²3 and x²^3
	formulaPiece = regexp.MustCompile(`(?s)` + quoted.String() + `|` + numeral + `|` + raisedPower.String() + `|√x|.`)
	plainDigits  = strings.NewReplacer("⁻", "-", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
)

// ParseFormula reads the syntax of a cost, of a lesson's formula or of a typed answer. Its caller gives the names their meaning.
func ParseFormula(text string) (ast.Node, error) {
	if unclearPower.MatchString(quoted.ReplaceAllString(text, `""`)) {
		return nil, errors.New("it is not clear where the raised exponent ends; write the power with ^ and brackets, as in (x^2)^3")
	}
	spelled := formulaPiece.ReplaceAllStringFunc(text, spell)
	switch { // expr would silently skip a comment
	case strings.Contains(spelled, "//"):
		return nil, errors.New("there is no //; write x/2 to divide, or in a cost floor(x/2) to round down")
	case strings.Contains(spelled, "/*"):
		return nil, errors.New("there is no /*; a formula has no comments")
	}
	tree, err := parser.Parse(spelled)
	var syntax *file.Error
	if errors.As(err, &syntax) {
		return nil, fmt.Errorf("cannot read it at character %d: %s", typedPlace(text, syntax.From), syntax.Message)
	}
	if err != nil {
		return nil, err
	}
	return tree.Node, nil
}

// spell writes one piece of a formula as expr reads it.
func spell(piece string) string {
	_, err := strconv.Atoi(strings.ReplaceAll(piece, "_", ""))
	switch {
	case errors.Is(err, strconv.ErrRange) && !strings.ContainsAny(piece, ".eE"): // too large for expr's whole numbers
		return piece + ".0"
	case raisedPower.FindString(piece) == piece:
		return "^" + plainDigits.Replace(piece)
	}
	return cmp.Or(signs[piece], piece)
}

// typedPlace returns which character of text, from 1, has been spelled at an offset in characters.
func typedPlace(text string, offset int) int {
	place := 0
	for _, piece := range formulaPiece.FindAllString(text, -1) {
		typed := utf8.RuneCountInString(piece)
		spelled := utf8.RuneCountInString(spell(piece))
		if offset < spelled {
			return place + min(offset+1, typed)
		}
		offset -= spelled
		place += typed
	}
	return place
}
