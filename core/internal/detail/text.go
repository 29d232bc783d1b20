// Package detail is the kit that connections are drawn with: their parts, as a shop lists and cuts them, and
// the members, bolts, welds and notes of a detail.
package detail

import (
	"math"
	"strconv"
	"strings"

	"netflange/core/units"
)

// Style writes lengths as a detail does: to 1/16 in., or in millimetres.
type Style struct{ units.System }

// Size is a length in inches alone, such as 15 1/4, or in millimetres with a decimal only where it has one.
func (s Style) Size(length float64) string {
	if s.System == units.SI {
		return strconv.FormatFloat(math.Round(10*length)/10, 'f', -1, 64)
	}
	text, some := units.Fraction(math.Round(16*length/units.Inch) / 16)
	if !some {
		return "0"
	}
	return strings.Replace(text, "-", " ", 1)
}

// Exact is a Size that is never rounded: a length that is no whole number of sixteenths keeps its decimals.
func (s Style) Exact(length float64) string {
	if sixteenths := 16 * length / units.Inch; s.System != units.SI && units.Same(sixteenths, math.Round(sixteenths)) {
		return s.Size(length)
	}
	return units.Short(s.Out(length, units.Length), 4)
}

// Bar is a plate's thickness and a width as they are ordered, such as PL 3/4 × 7 in.
func (s Style) Bar(thickness, width float64) string {
	return "PL " + s.Exact(thickness) + " × " + s.WithUnit(s.Exact(width), units.Length)
}

// Length is in feet and inches from a foot up, such as 1'-0 1/2", or in whole millimetres.
func (s Style) Length(length float64) string {
	if s.System == units.SI {
		return strconv.Itoa(int(math.Round(length)))
	}
	sixteenths := int(math.Round(16 * length / units.Inch))
	feet, inches := sixteenths/192, s.Size(float64(sixteenths%192)*units.Inch/16)
	if feet == 0 {
		return inches + `"`
	}
	if rest := sixteenths % 192; rest > 0 && rest < 16 {
		inches = "0 " + inches
	}
	return strconv.Itoa(feet) + "'-" + inches + `"`
}
