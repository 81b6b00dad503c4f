package cost

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"

	"dualstep/scenarios/num"
)

const (
	maxLength = 4096 // characters in a cost
	maxDepth  = 200  // levels in a formula
)

// term gives a formula's value at x and its derivative there.
type term func(x float64) (v, d float64)

// compiler turns expr's syntax tree into closures, which, unlike expr's own
// machine, carry derivatives and tell where a formula changes branch.
type compiler struct {
	branches []func(x float64) float64 // each is constant while one branch is taken
	usesX    bool
}

var typography = strings.NewReplacer("−", "-", "×", "*", "·", "*", "÷", "/", "²", "^2", "³", "^3", "√x", "sqrt(x)", "√", "sqrt")

func (c *compiler) parse(text string) (term, error) {
	if len(text) > maxLength {
		return nil, fmt.Errorf("it has %d characters; the limit is %d", len(text), maxLength)
	}
	tree, err := parser.Parse(typography.Replace(strings.ToLower(text)))
	var syntax *file.Error
	if errors.As(err, &syntax) {
		return nil, fmt.Errorf("cannot read it at character %d: %s", syntax.Column+1, syntax.Message)
	} else if err != nil {
		return nil, err
	}
	return c.compile(tree.Node, 0)
}

// Evaluate works out a sum without x, such as 3.77 + 2/3 or 4*sqrt(3).
func Evaluate(text string) (float64, error) {
	var c compiler
	t, err := c.parse(text)
	if err == nil && !c.usesX {
		if v, _ := t(0); num.Finite(v) {
			return v, nil
		}
	}
	return 0, fmt.Errorf("%s is not a number or a sum like 1.5 + 2/3", num.Quote(text))
}

func constant(v float64) term { return func(float64) (float64, float64) { return v, 0 } }

func (c *compiler) compile(node ast.Node, depth int) (term, error) {
	if depth > maxDepth {
		return nil, fmt.Errorf("it is nested deeper than the limit of %d levels", maxDepth)
	}
	var name string
	var operands []ast.Node
	switch n := node.(type) {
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
		return nil, fmt.Errorf("%s is not arithmetic", num.Quote(node.String()))
	}
	args := make([]term, len(operands))
	for i, operand := range operands {
		var err error
		args[i], err = c.compile(operand, depth+1)
		if err != nil {
			return nil, err
		}
	}
	return c.apply(name, args)
}

func (c *compiler) variable(name string) (term, error) {
	switch name {
	case "x":
		c.usesX = true
		return func(x float64) (float64, float64) { return x, 1 }, nil
	case "e":
		return constant(math.E), nil
	case "pi":
		return constant(math.Pi), nil
	}
	return nil, fmt.Errorf("unknown name %s; use linear, pow:K, sqrt, log, pwl:X,Y;X,Y, tardy:D, step:D or a formula in x", num.Quote(name))
}

func (c *compiler) apply(name string, args []term) (term, error) {
	if f, ok := functions[name]; ok && len(args) == 1 {
		t := func(x float64) (float64, float64) {
			u, du := args[0](x)
			v, dv := f(u)
			return v, times(dv, du)
		}
		switch name {
		case "floor", "ceil":
			c.branch(t, func(v float64) float64 { return v })
		case "abs":
			c.branch(args[0], sign)
		}
		return t, nil
	}
	if f, ok := operators[name]; ok && len(args) == 2 {
		if name == "min" || name == "max" || strings.ContainsAny(name, "<>") {
			c.branch(binary(operators["-"], args), sign)
		}
		return binary(f, args), nil
	}
	if name == "?" {
		return func(x float64) (float64, float64) {
			if v, _ := args[0](x); v != 0 {
				return args[1](x)
			}
			return args[2](x)
		}, nil
	}
	return nil, fmt.Errorf("no %s takes %d value(s); there are + - * / ^ < > ?: sqrt cbrt exp ln log log2 log10 log1p abs floor ceil sin cos atan tanh, and min, max and pow of two",
		num.Quote(name), len(args))
}

func (c *compiler) branch(t term, which func(v float64) float64) {
	c.branches = append(c.branches, func(x float64) float64 {
		v, _ := t(x)
		return which(v)
	})
}

func binary(f operator, args []term) term {
	return func(x float64) (float64, float64) {
		u, du := args[0](x)
		v, dv := args[1](x)
		return f(u, du, v, dv)
	}
}

// times multiplies derivatives; a zero wins over an infinity.
func times(a, b float64) float64 {
	if a == 0 || b == 0 {
		return 0
	}
	return a * b
}

func sign(v float64) float64 { return truth(v >= 0)*2 - 1 }

func truth(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

var functions = map[string]term{
	"sqrt":  func(u float64) (float64, float64) { s := math.Sqrt(u); return s, 0.5 / s },
	"cbrt":  func(u float64) (float64, float64) { s := math.Cbrt(u); return s, 1 / (3 * s * s) },
	"exp":   func(u float64) (float64, float64) { e := math.Exp(u); return e, e },
	"ln":    func(u float64) (float64, float64) { return math.Log(u), 1 / u },
	"log":   func(u float64) (float64, float64) { return math.Log(u), 1 / u },
	"log2":  func(u float64) (float64, float64) { return math.Log2(u), 1 / (u * math.Ln2) },
	"log10": func(u float64) (float64, float64) { return math.Log10(u), 1 / (u * math.Ln10) },
	"log1p": func(u float64) (float64, float64) { return math.Log1p(u), 1 / (1 + u) },
	"abs":   func(u float64) (float64, float64) { return math.Abs(u), sign(u) },
	"floor": func(u float64) (float64, float64) { return math.Floor(u), 0 },
	"ceil":  func(u float64) (float64, float64) { return math.Ceil(u), 0 },
	"sin":   func(u float64) (float64, float64) { return math.Sincos(u) },
	"cos":   func(u float64) (float64, float64) { return math.Cos(u), -math.Sin(u) },
	"atan":  func(u float64) (float64, float64) { return math.Atan(u), 1 / (1 + u*u) },
	"tanh":  func(u float64) (float64, float64) { t := math.Tanh(u); return t, 1 - t*t },
}

type operator func(u, du, v, dv float64) (float64, float64)

var operators = map[string]operator{
	"+": func(u, du, v, dv float64) (float64, float64) { return u + v, du + dv },
	"-": func(u, du, v, dv float64) (float64, float64) { return u - v, du - dv },
	"*": func(u, du, v, dv float64) (float64, float64) { return u * v, times(du, v) + times(u, dv) },
	"/": func(u, du, v, dv float64) (float64, float64) { return u / v, (du - times(u/v, dv)) / v },
	"^": raise, "**": raise, "pow": raise,
	"<":   func(u, _, v, _ float64) (float64, float64) { return truth(u < v), 0 },
	"<=":  func(u, _, v, _ float64) (float64, float64) { return truth(u <= v), 0 },
	">":   func(u, _, v, _ float64) (float64, float64) { return truth(u > v), 0 },
	">=":  func(u, _, v, _ float64) (float64, float64) { return truth(u >= v), 0 },
	"min": func(u, du, v, dv float64) (float64, float64) { return min(u, v), either(u < v, du, dv) },
	"max": func(u, du, v, dv float64) (float64, float64) { return max(u, v), either(u > v, du, dv) },
}

func raise(u, du, v, dv float64) (float64, float64) {
	p := pow(u, v)
	d := times(v*pow(u, v-1), du)
	if dv != 0 {
		d += times(p, math.Log(u)) * dv
	}
	return p, d
}

func either(first bool, a, b float64) float64 {
	if first {
		return a
	}
	return b
}
