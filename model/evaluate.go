package model

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/expr-lang/expr/ast"

	"dualstep/model/check"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

const maxFormulaBytes = 1000

// plainSigns finds the job a-b where a formula has "a−b".
var plainSigns = strings.NewReplacer("−", "-", "×", "*", "·", "*")

// evaluation works out one formula at a frame.
type evaluation struct {
	*Frame
	ctx        context.Context
	report     *check.Report // nil until it is needed
	best       *Optimum      // set by needOptimum
	bestDual   float64       // set by needBestDual
	readsState bool
}

// EvaluateContext works out a lesson's formula, such as final(1) - before(1), from the state at this step.
// Its times are on the user's clock. readsState is false for a formula of numbers alone.
// docs/lessons.md lists the names that it may use.
func (f *Frame) EvaluateContext(ctx context.Context, formula string) (value float64, readsState bool, err error) {
	e := &evaluation{Frame: f, ctx: ctx}
	tree, err := parseFormula(formula)
	if err == nil {
		value, err = e.number(tree)
	}
	if err == nil && !num.Finite(value) {
		err = errors.New("its value is not a finite number")
	}
	if err != nil {
		return 0, false, fmt.Errorf("the formula %s: %w", num.Quote(strings.TrimSpace(formula)), err)
	}
	return value, e.readsState, nil
}

func parseFormula(formula string) (ast.Node, error) {
	switch {
	case strings.TrimSpace(formula) == "":
		return nil, errors.New("it is empty")
	case len(formula) > maxFormulaBytes:
		return nil, fmt.Errorf("it is longer than the limit of %d bytes", maxFormulaBytes)
	}
	return num.ParseFormula(strings.TrimSpace(formula))
}

func (e *evaluation) number(node ast.Node) (float64, error) {
	switch n := node.(type) {
	case *ast.IntegerNode:
		return float64(n.Value), nil
	case *ast.FloatNode:
		return n.Value, nil
	case *ast.IdentifierNode:
		return e.call(n.Value, nil)
	case *ast.CallNode:
		return e.call(n.Callee.String(), n.Arguments)
	case *ast.BuiltinNode:
		return e.call(n.Name, n.Arguments)
	case *ast.UnaryNode:
		return e.operate(n.Operator, &ast.IntegerNode{}, n.Node)
	case *ast.BinaryNode:
		return e.operate(n.Operator, n.Left, n.Right)
	}
	return 0, fmt.Errorf("%s is not a number", num.Quote(node.String()))
}

func (e *evaluation) numbers(nodes ...ast.Node) ([]float64, error) {
	values := make([]float64, len(nodes))
	for i, node := range nodes {
		var err error
		values[i], err = e.number(node)
		if err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (e *evaluation) operate(sign string, left, right ast.Node) (float64, error) {
	operator := operators[sign]
	if operator == nil {
		return 0, fmt.Errorf("there is no %s; the signs are + - * / ^", sign)
	}
	x, err := e.numbers(left, right)
	if err != nil {
		return 0, err
	}
	return operator(x[0], x[1]), nil
}

func (e *evaluation) call(name string, arguments []ast.Node) (float64, error) {
	q, known := quantities[name]
	if !known {
		return 0, scenarios.Unknown("name", name, slices.Sorted(maps.Keys(quantities)))
	}
	if !q.takes(len(arguments)) {
		return 0, fmt.Errorf("%s is written %s", name, q.usage(name))
	}
	e.readsState = e.readsState || !q.pure
	var at operands
	var err error
	if q.ofJob() {
		at.job, err = e.job(arguments[0])
		if err != nil {
			return 0, err
		}
		arguments = arguments[1:]
	}
	at.numbers, err = e.numbers(arguments...)
	if err != nil {
		return 0, err
	}
	if q.needs != nil {
		err = q.needs(e, at)
		if err != nil {
			return 0, err
		}
	}
	return q.value(e, at), nil
}

// job returns the job whose id is written at a node.
func (e *evaluation) job(node ast.Node) (int, error) {
	var id string
	switch n := node.(type) {
	case *ast.IntegerNode:
		id = strconv.Itoa(n.Value)
	case *ast.StringNode:
		id = n.Value
	default:
		return 0, fmt.Errorf("%s is not a job's id; write a whole number, or the id in quotes", num.Quote(node.String()))
	}
	j := e.Scenario.Index(id)
	if j < 0 {
		j = e.Scenario.Index(plainSigns.Replace(id))
	}
	if j < 0 {
		return 0, fmt.Errorf("no job has the id %s", num.Quote(id))
	}
	return j, nil
}
