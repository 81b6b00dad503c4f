package cost

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
)

// typography spells signs as expr reads them. In x>1?.5:0 it would take ?. for an operator of its own.
var typography = strings.NewReplacer("−", "-", "×", "*", "·", "*", "÷", "/", "√x", "sqrt(x)", "√", "sqrt", "≤", "<=", "≥", ">=", "?.", "? .")

// superscript matches a whole exponent that is written raised, as in x²³.
var superscript = regexp.MustCompile(`⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+`)

// unclearPower matches a raised exponent that runs on into a digit or another power: x²3, x²^3.
var unclearPower = regexp.MustCompile(superscript.String() + `(\d|\s*(\^|\*\*))`)

var lowered = strings.NewReplacer("⁻", "-", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")

// bareProduct matches a product with no sign: 2x, 2 sqrt(x), x(1+x), (1+x)x.
// It takes digits within a name, as in log2(x), or an exponent, as in 2e3, for none.
var bareProduct = regexp.MustCompile(`(\b\d+\.?|\))\s*([a-df-z(]|exp|e\b[^-+])|\bx(\s*\(|\s+[a-z\d])`)

const productHint = "write each product with *, as in 2*x or x*(1+x)"

// readTree parses a formula, and refuses what expr would silently skip as a comment.
func readTree(text string) (ast.Node, error) {
	if len(text) > maxLength {
		return nil, fmt.Errorf("it has %d characters; the limit is %d", len(text), maxLength)
	}
	if unclearPower.MatchString(text) {
		return nil, errors.New("it is not clear where the raised exponent ends; write the power with ^ and brackets, as in (x^2)^3")
	}
	text = typography.Replace(strings.ToLower(text))
	text = superscript.ReplaceAllStringFunc(text, func(exponent string) string { return "^" + lowered.Replace(exponent) })
	switch {
	case strings.Contains(text, "//"):
		return nil, errors.New("there is no //; write x/2 to divide, or floor(x/2) to round down")
	case strings.Contains(text, "/*"):
		return nil, errors.New("there is no /*; a formula has no comments")
	case bareProduct.MatchString(text):
		return nil, errors.New(productHint)
	}
	tree, err := parser.Parse(text)
	var syntax *file.Error
	if errors.As(err, &syntax) {
		return nil, fmt.Errorf("cannot read it at character %d: %s", syntax.Column+1, syntax.Message)
	}
	if err != nil {
		return nil, err
	}
	return tree.Node, nil
}

// withoutCancellation rewrites ln(1+u), exp(u)−1 and 1−exp(u), which as written lose their digits where u is small.
func withoutCancellation(node ast.Node) ast.Node {
	sum, _ := argument(node, "ln", "log").(*ast.BinaryNode)
	if sum != nil && sum.Operator == "+" {
		switch {
		case isOne(sum.Left):
			return call("log1p", sum.Right)
		case isOne(sum.Right):
			return call("log1p", sum.Left)
		}
	}
	difference, _ := node.(*ast.BinaryNode)
	if difference == nil || difference.Operator != "-" {
		return node
	}
	if u := argument(difference.Left, "exp"); u != nil && isOne(difference.Right) {
		return call("expm1", u)
	}
	if u := argument(difference.Right, "exp"); u != nil && isOne(difference.Left) {
		return &ast.UnaryNode{Operator: "-", Node: call("expm1", u)}
	}
	return node
}

// argument returns u if the node is f(u) for one of the named f, and otherwise nil.
func argument(node ast.Node, names ...string) ast.Node {
	f, ok := node.(*ast.CallNode)
	if ok && len(f.Arguments) == 1 && slices.Contains(names, f.Callee.String()) {
		return f.Arguments[0]
	}
	return nil
}

func call(name string, u ast.Node) ast.Node {
	return &ast.BuiltinNode{Name: name, Arguments: []ast.Node{u}}
}

func isOne(node ast.Node) bool {
	n, ok := node.(*ast.IntegerNode)
	return ok && n.Value == 1
}
