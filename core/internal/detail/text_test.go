package detail

import (
	"testing"

	"netflange/core/units"
)

func TestLengthsReadAsOnADetail(t *testing.T) {
	us, si := Style{units.US}, Style{units.SI}
	for inches, want := range map[float64]string{0.75: `3/4"`, 11.99: `1'-0"`, 12.5: `1'-0 1/2"`, 15.27: `1'-3 1/4"`, 24: `2'-0"`, 9.0625: `9 1/16"`} {
		if got := us.Length(inches * units.Inch); got != want {
			t.Errorf("%v in. is %s, not %s", inches, got, want)
		}
	}
	if got := us.Plate(&Plate{T: 19.05, Width: 177.8, Length: 317.5}) + ", " + si.Plate(&Plate{T: 12, Width: 340, Length: 180.2}); got != `PL 3/4 × 7 × 1'-0 1/2", PL 12 × 180.2 × 340` {
		t.Error(got)
	}
}

func TestAPlateIsNamedWithoutRounding(t *testing.T) {
	us, si := Style{units.US}, Style{units.SI}
	for got, want := range map[string]string{
		us.Bar(0.75*units.Inch, 7.25*units.Inch): "PL 3/4 × 7 1/4 in", us.Bar(0.7*units.Inch, 8*units.Inch): "PL 0.7 × 8 in", si.Bar(19.05, 200): "PL 19.05 × 200 mm",
	} {
		if got != want {
			t.Errorf("%s, not %s", got, want)
		}
	}
}
