package cost

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"

	"github.com/expr-lang/expr/ast"

	"dualstep/scenarios/num"
)

const maxDepth = 200 // levels in a formula

// bareProduct matches a product with no sign: 2x, 2√x, x(1+x), (1+x)x, x²x.
// It takes digits within a name, as in log2(x), or an exponent, as in 2e3, for none.
var bareProduct = regexp.MustCompile(`(\b\d+\.?|[)⁰¹²³⁴⁵⁶⁷⁸⁹])\s*([a-df-z(√]|exp|e\b[^-+−])|\bx(\s*[(√]|\s+[a-z\d])`)

const productHint = "write each product with *, as in 2*x or x*(1+x)"

// term gives a formula's value at x and its derivative there.
type term func(x float64) (v, d float64)

// expression is a compiled formula, or a part of one.
type expression struct {
	term    term
	rounded rounded
}

// compiler turns expr's syntax tree into closures, which, unlike expr's own
// machine, carry derivatives and tell where a formula changes branch.
type compiler struct {
	branches []func(x float64) float64 // each is constant while one branch is taken
	usesX    bool
}

func (c *compiler) parse(text string) (expression, error) {
	text = strings.ToLower(text)
	if bareProduct.MatchString(text) {
		return expression{}, errors.New(productHint)
	}
	tree, err := num.ParseFormula(text)
	if err != nil {
		return expression{}, err
	}
	return c.compile(tree, 0)
}

// Evaluate works out a sum without x, such as 3.77 + 2/3 or 4*sqrt(3).
func Evaluate(text string) (float64, error) {
	var c compiler
	e, err := c.parse(text)
	if err == nil && !c.usesX {
		if v, _ := e.term(0); num.Finite(v) {
			return v, nil
		}
	}
	return 0, fmt.Errorf("%s is not a number or a sum like 1.5 + 2/3", num.Quote(text))
}

func constant(v float64) expression {
	return expression{
		term:    func(float64) (float64, float64) { return v, 0 },
		rounded: roundedConstant(v),
	}
}

func (c *compiler) compile(node ast.Node, depth int) (expression, error) {
	if depth > maxDepth {
		return expression{}, fmt.Errorf("it is nested deeper than the limit of %d levels", maxDepth)
	}
	var name string
	var operands []ast.Node
	switch n := withoutCancellation(node).(type) {
	case *ast.IntegerNode:
		return constant(float64(n.Value)), nil
	case *ast.FloatNode:
		return constant(n.Value), nil
	case *ast.IdentifierNode:
		return c.variable(n.Value)
	case *ast.UnaryNode:
		name = n.Operator
		operands = []ast.Node{&ast.IntegerNode{}, n.Node}
	case *ast.BinaryNode:
		name = n.Operator
		operands = []ast.Node{n.Left, n.Right}
	case *ast.ConditionalNode:
		name = "?"
		operands = []ast.Node{n.Cond, n.Exp1, n.Exp2}
	case *ast.BuiltinNode:
		name = n.Name
		operands = n.Arguments
	case *ast.CallNode:
		name = n.Callee.String()
		operands = n.Arguments
	default:
		return expression{}, fmt.Errorf("%s is not arithmetic", num.Quote(node.String()))
	}
	args := make([]expression, len(operands))
	for i, operand := range operands {
		var err error
		args[i], err = c.compile(operand, depth+1)
		if err != nil {
			return expression{}, err
		}
	}
	return c.apply(name, args)
}

func (c *compiler) variable(name string) (expression, error) {
	switch name {
	case "x":
		c.usesX = true
		return expression{func(x float64) (float64, float64) { return x, 1 }, roundedX}, nil
	case "e":
		return constant(math.E), nil
	case "pi":
		return constant(math.Pi), nil
	}
	return expression{}, fmt.Errorf("unknown name %s; use linear, pow:K, sqrt, log, pwl:X,Y;X,Y, tardy:D, step:D or a formula in x", num.Quote(name))
}

func (c *compiler) apply(name string, args []expression) (expression, error) {
	if f, ok := functions[name]; ok && len(args) == 1 {
		t := unary(f, args[0].term)
		switch name {
		case "floor", "ceil":
			c.branch(t, func(v float64) float64 { return v })
		case "abs", "cbrt":
			c.branch(args[0].term, sign)
		}
		return expression{t, roundedUnary(f, args[0].rounded)}, nil
	}
	if f, ok := operators[name]; ok && len(args) == 2 {
		left, right := args[0], args[1]
		if name == "min" || name == "max" || strings.ContainsAny(name, "<>") {
			c.branch(binary(operators["-"], left.term, right.term), side)
		}
		return expression{binary(f, left.term, right.term), roundedBinary(f, left.rounded, right.rounded)}, nil
	}
	if name == "?" {
		test, yes, no := args[0], args[1], args[2]
		return expression{choice(test.term, yes.term, no.term), choice(test.term, yes.rounded, no.rounded)}, nil
	}
	return expression{}, fmt.Errorf("no %s takes %d value(s); there are + - * / ^ < > ?: sqrt cbrt exp expm1 ln log log2 log10 log1p abs floor ceil sin cos atan tanh, and min, max and pow of two",
		num.Quote(name), len(args))
}

func (c *compiler) branch(t term, which func(v float64) float64) {
	c.branches = append(c.branches, func(x float64) float64 {
		v, _ := t(x)
		return which(v)
	})
}

func unary(f, inner term) term {
	return func(x float64) (float64, float64) {
		u, du := inner(x)
		v, dv := f(u)
		return v, times(dv, du)
	}
}

func binary(f operator, left, right term) term {
	return func(x float64) (float64, float64) {
		u, du := left(x)
		v, dv := right(x)
		return f(u, du, v, dv)
	}
}

func choice[T term | rounded](test term, yes, no T) T {
	return func(x float64) (float64, float64) {
		if v, _ := test(x); v != 0 {
			return yes(x)
		}
		return no(x)
	}
}
