package cost

import (
	"slices"

	"github.com/expr-lang/expr/ast"
)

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
