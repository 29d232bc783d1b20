package sheet

import (
	"testing"

	"netflange/core/units"
)

func TestOneFormulaGivesTheNumberAndItsDisplay(t *testing.T) {
	s := New(units.US)
	s.Set("F_y", 50*units.Ksi, units.Stress)
	s.Set("Z_x", 101*units.Inch*units.Inch*units.Inch, units.Modulus)
	got := s.Let("Plastic moment", "F2-1", units.Moment, "M_p = F_y*Z_x")
	want := Step{
		Title: "Plastic moment", Clause: "F2-1", Result: "421 kip-ft",
		Formula:      `M_{\mathrm{p}} = F_{\mathrm{y}}\,Z_{\mathrm{x}}`,
		Substitution: `\text{50 ksi} \times \text{101 in³}`,
	}
	if !units.Same(got, 5050*units.KipInch) || s.Steps[0] != want {
		t.Fatalf("got %v, %+v", got, s.Steps[0])
	}
}

func TestArithmeticAndBrackets(t *testing.T) {
	for _, c := range []struct {
		text, substitution string
		want               float64
	}{
		{"x = a - (b - 1)", `\text{6} - \left(\text{2} - 1\right)`, 5},
		{"x = a - b - 1", `\text{6} - \text{2} - 1`, 3},
		{"x = a/b*3", `\dfrac{\text{6}}{\text{2}} \times 3`, 9},
		{"x = a/(b*3)", `\dfrac{\text{6}}{\text{2} \times 3}`, 1},
		{"x = (a + b)*c", `\left(\text{6} + \text{2}\right) \times \left(\text{-1}\right)`, -8},
		{"x = -b^2", `-{\left(\text{2}\right)}^{2}`, -4},
		{"x = min(a, sqrt(b*8), 5)", `\min\left(\text{6},\; \sqrt{\text{2} \times 8},\; 5\right)`, 4},
		{"x = max(a + a + a, b + b + b)", `\max\Bigl(\text{6} + \text{6} + \text{6},\; \text{2} + \text{2} + \text{2}\Bigr)`, 18},
	} {
		s := New(units.SI)
		s.Set("a", 6, units.Ratio)
		s.Set("b", 2, units.Ratio)
		s.Set("c", -1, units.Ratio)
		if got := s.Let("", "", units.Ratio, c.text); got != c.want || s.Steps[0].Substitution != c.substitution {
			t.Errorf("%s: got %v, %s", c.text, got, s.Steps[0].Substitution)
		}
	}
}

func TestAFailedTestShowsTheTrueRelationWithEnoughDigits(t *testing.T) {
	s := New(units.SI)
	s.Set("a", 213.6, units.Stress)
	s.Set("b", 213.9, units.Stress)
	if s.Holds("", "", units.Stress, "a >= b") || s.Steps[0].Formula != "a < b" || s.Steps[0].Result != "213.6 MPa < 213.9 MPa" {
		t.Fatalf("%+v", s.Steps[0])
	}
}

func TestQuietSheetComputesAndRewinds(t *testing.T) {
	s := Quiet(units.SI)
	s.Set("a", 2, units.Ratio)
	mark := s.Mark()
	cube := s.Let("", "", units.Ratio, "a = a^3")
	s.Rewind(mark)
	if cube != 8 || s.Get("a") != 2 || len(s.Steps) != 0 {
		t.Fatalf("cube %v, a %v, %d steps", cube, s.Get("a"), len(s.Steps))
	}
}
