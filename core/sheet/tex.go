package sheet

import (
	"strings"

	"netflange/core/units"
)

// typesetter writes a formula as TeX, with symbols or with their values put in.
type typesetter struct {
	sheet  *Sheet
	values bool
}

var relations = map[string]struct{ tex, plain, opposite string }{
	"<=": {` \le `, " ≤ ", ">"},
	">=": {` \ge `, " ≥ ", "<"},
	"<":  {" < ", " < ", ">="},
	">":  {" > ", " > ", "<="},
}

func (t typesetter) tex(n *node) string {
	switch n.op {
	case number:
		return n.text
	case symbol:
		if t.values {
			return t.sheet.quantityTeX(n.text)
		}
		return symbolTeX(n.text)
	case negate:
		return "-" + t.factor(n.args[0])
	case function:
		return t.call(n)
	}
	a, b := n.args[0], n.args[1]
	switch n.op {
	case '+':
		return t.tex(a) + " + " + t.term(b, t.negative(b))
	case '-':
		return t.tex(a) + " - " + t.factor(b)
	case '*':
		sign := `\,`
		if t.values || startsWithNumber(b) {
			sign = ` \times `
		}
		return t.factor(a) + sign + t.factor(b)
	case '/':
		return `\dfrac{` + t.tex(a) + "}{" + t.tex(b) + "}"
	default:
		simple := a.op == number || (a.op == symbol && !t.values)
		return "{" + t.term(a, !simple) + "}^{" + strings.ReplaceAll(t.tex(b), `\dfrac`, `\frac`) + "}"
	}
}

func (t typesetter) call(n *node) string {
	args := make([]string, len(n.args))
	for i, arg := range n.args {
		args[i] = t.tex(arg)
	}
	if n.text == "sqrt" {
		return `\sqrt{` + args[0] + "}"
	}
	// No line breaks between brackets that stretch, and so many values would run off a printed page.
	const mostValues = 5
	inside, opening, closing := strings.Join(args, `,\; `), `\left(`, `\right)`
	if strings.Count(inside, `\text{`) > mostValues {
		opening, closing = `\Bigl(`, `\Bigr)`
	}
	return `\` + n.text + opening + inside + closing
}

// factor brackets whatever binds less tightly than a product.
func (t typesetter) factor(n *node) string {
	return t.term(n, n.op == '+' || n.op == '-' || t.negative(n))
}

func (t typesetter) negative(n *node) bool {
	return n.op == negate || (n.op == symbol && t.values && t.sheet.Get(n.text) < 0)
}

func (t typesetter) term(n *node, bracket bool) string {
	if bracket {
		return `\left(` + t.tex(n) + `\right)`
	}
	return t.tex(n)
}

func startsWithNumber(n *node) bool {
	if n.op == '*' || n.op == '^' {
		return startsWithNumber(n.args[0])
	}
	return n.op == number && n.text != "π"
}

func symbolTeX(name string) string {
	base, subscript, ok := strings.Cut(name, "_")
	if !ok {
		return base
	}
	return base + `_{\mathrm{` + strings.ReplaceAll(subscript, ".", "{,}") + "}}"
}

// quantityTeX writes a symbol's value with one digit more than a result has, so that a checker
// who repeats the arithmetic arrives at the result's three.
func (s *Sheet) quantityTeX(name string) string {
	b := s.find(name)
	return `\text{` + s.Units.WithUnit(units.Short(s.Units.Out(b.value, b.kind), 4), b.kind) + "}"
}
