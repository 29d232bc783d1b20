package rows

import (
	"slices"
	"strings"

	"netflange/core/internal/cells"
	"netflange/core/units"
	"netflange/shapes"
)

// What tells the kinds of line apart: a header, a line of units, a row.

func count(texts []string, holds func(string) bool) (n int) {
	for _, text := range texts {
		if holds(text) {
			n++
		}
	}
	return n
}

// isHeader tells a line that names columns, wherever it stands.
func (all names) isHeader(line *cells.Line, under *mapping) bool {
	numbers := count(line.Texts, startsAsNumber)
	if under != nil && (2*numbers >= len(line.Texts) || under.hasSection(line)) {
		return false
	}
	known, _ := all.count(line.Texts)
	return known >= 2 && known > numbers && !slices.ContainsFunc(line.Texts, func(text string) bool {
		_, found := shapes.Find(text)
		return found
	})
}

// hasSection is the quick way to tell a row: a cell such as W18X50 under Section.
func (m *mapping) hasSection(line *cells.Line) bool {
	i := m.index("section")
	if i < 0 {
		return false
	}
	digits := 0
	for _, r := range line.Text(i) {
		if r == '(' || r == '[' {
			return false
		} else if r >= '0' && r <= '9' {
			digits++
		}
	}
	return digits >= 3
}

// namesMember tells whether a line has what could be a section or a grade under such a column.
func (m *mapping) namesMember(line *cells.Line) bool {
	for i, c := range m.columns {
		if c.field != nil && (isName(c.field) || c.field.Key == "shape") && strings.ContainsAny(line.Text(i), "0123456789#") {
			return true
		}
	}
	return false
}

// numbers counts the numbers under a line's inputs.
func (m *mapping) numbers(line *cells.Line) (n int) {
	for i, c := range m.columns {
		if c.field != nil && c.field.Numeric() && isQuantity(line.Text(i)) {
			n++
		}
	}
	return n
}

func (m *mapping) holdsValues(line *cells.Line) bool {
	return m.namesMember(line) || m.numbers(line) > 0
}

func (m *mapping) unitsUnderInputs(line *cells.Line) (n int) {
	for i, c := range m.columns {
		if text := strings.Trim(line.Text(i), "()[] "); c.field != nil && c.field.Measures() && unitSize(text, c.field.Measure()) > 0 {
			n++
		}
	}
	return n
}

// isUnits tells a line of units, or the rest of a header, from a row. Its units need not be known:
// to take it for a bad row would leave the rows under it in the wrong units.
func (all names) isUnits(line *cells.Line, m *mapping, underHeader bool) bool {
	// Even beside a cell that is no unit, a unit under an input is no part of a row.
	if m.namesMember(line) && (m.unitsUnderInputs(line) == 0 || m.numbers(line) > 0) {
		return false
	}
	var known, numbers, words int
	var marked, described, headed bool
	for i, c := range m.columns {
		text := line.Text(i)
		title, unit := bracketed(text)
		switch {
		case saysNothing(text):
		case kindOfUnit(title) != units.Ratio || kindOfUnit(unit) != units.Ratio || title+unit == "%":
			if c.field == nil || c.field.Numeric() {
				known++
			}
		case startsAsNumber(text) && isQuantity(text) && (c.field == nil || c.field.Numeric()):
			if thousands := strings.HasPrefix(text, "1000 ") && underHeader; c.field != nil && thousands {
				words++
			} else if c.field != nil {
				numbers++
			}
		case all.find(text).field != nil:
			headed = true
		case c.field == nil:
		case c.field.Numeric():
			words++
		case isFreeText(c.field) && strings.ContainsAny(text, "0123456789"):
			marked = true
		case !isFreeText(c.field) || !underHeader:
			described = true
		}
		if marked && numbers > 0 {
			return false
		}
	}
	if known > 0 {
		return numbers == 0 || (!marked && m.unitsUnderInputs(line) >= numbers)
	}
	return numbers == 0 && !marked && (words > 0 && (headed || !described) || headed && underHeader && !described)
}

// hasUnitsOnly tells a line of units over a header from titles of groups, such as "Forces".
func hasUnitsOnly(line *cells.Line) bool {
	return !slices.ContainsFunc(line.Texts, func(text string) bool {
		title, _ := bracketed(text)
		return !saysNothing(title) && kindOfUnit(title) == units.Ratio && (len(title) >= 10 || !strings.ContainsAny(title, "-·*/"))
	})
}
