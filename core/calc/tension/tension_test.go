package tension_test

import (
	"math"
	"testing"

	"netflange/core/calc"
	"netflange/core/calc/report"
)

// A plate 200 × 10 mm with two 22 mm holes, F_y = 350 and F_u = 450 MPa: A_g F_y = 700 kN, and
// A_n F_u = 702 kN, or 684 kN with 2 mm more on each hole.
var plate = calc.Inputs{"units": "si", "width": "200", "t": "10", "hole": "22", "holes": "2", "fy": "350", "fu": "450", "demand": "520"}

func TestEachRuleByHand(t *testing.T) {
	for _, c := range []struct {
		method, basis   string
		nominal, design float64
		status          string
	}{
		{"aisc360-22", "lrfd", 684, 513, "fail"},
		{"aisc360-22", "asd", 684, 342, "fail"},
		{"csa-s16", "lrfd", 684, 513, "fail"},
		{"en1993", "lrfd", 631.8, 505.44, "fail"},
		{"as4100", "lrfd", 596.7, 537.03, "pass"},
		{"is800", "lrfd", 631.8, 505.44, "fail"},
		{"arasaratnam", "lrfd", 596.7, 537.03, "pass"},
	} {
		r, problems := calc.Calculate("tension", report.With(plate, "method", c.method, "basis", c.basis))
		if r == nil {
			t.Fatal(problems)
		}
		if math.Abs(r.Values["pn"].(float64)-c.nominal) > 1e-6 || math.Abs(r.Values["design_strength"].(float64)-c.design) > 1e-6 || r.Verdict.Status != c.status {
			t.Errorf("%s, %s: %v, %s", c.method, c.basis, r.Values, r.Verdict.Status)
		}
	}
}

func TestSmallHolesLeaveYieldingToGovern(t *testing.T) {
	for method, design := range map[string]float64{"aisc360-22": 630, "is800": 700 / 1.1} {
		r, _ := calc.Calculate("tension", report.With(plate, "method", method, "holes", "1", "hole", "2", "fu", "500"))
		if r.Values["governs"] != "yield" || math.Abs(r.Values["design_strength"].(float64)-design) > 1e-6 {
			t.Errorf("%s: %v", method, r.Values)
		}
	}
}

func TestWhatCannotBeIsRefusedAtItsField(t *testing.T) {
	for key, inputs := range map[string]calc.Inputs{
		"hole":   report.With(plate, "holes", "9"),
		"basis":  report.With(plate, "method", "en1993", "basis", "asd"),
		"demand": report.With(plate, "demand", "-5"),
	} {
		if _, problems := calc.Calculate("tension", inputs); len(problems) != 1 || problems[0].Field != key {
			t.Errorf("%s: %v", key, problems)
		}
	}
}

// A 15/16 in. hole takes a 7/8 in. bolt: AISC asks for 2.33 in. between holes and 1-1/8 in. to the edge. For a 22 mm
// hole, EN 1993-1-8 asks for 52.8 and 26.4 mm, so three need a plate 158.4 mm wide.
func TestHolesThatCannotBeBuiltDoNotPass(t *testing.T) {
	inch := calc.Inputs{"width": "8", "t": "1/2", "steel": "A36", "hole": "15/16", "holes": "2", "demand": "10"}
	metric := report.With(plate, "method", "en1993", "holes", "3", "demand", "10")
	for i, c := range []struct {
		inputs        calc.Inputs
		status, field string
	}{
		{report.With(inch, "holes", "3"), "pass", ""},
		{report.With(inch, "holes", "4"), "fail", "holes"}, // 0.5 in. is left to each edge
		{report.With(inch, "holes", "6"), "fail", "holes"},
		{report.With(inch, "gage", "2.25"), "fail", "gage"},
		{report.With(inch, "gage", "5.75"), "pass", ""},
		{report.With(inch, "gage", "6"), "incomplete", "gage"}, // under the table, but over one diameter
		{report.With(inch, "gage", "6.5"), "fail", "gage"},
		{report.With(inch, "holes", "1", "width", "1.5", "demand", "1"), "fail", "hole"},
		{report.With(inch, "holes", "0"), "pass", ""},
		{report.With(metric, "width", "158.4"), "pass", ""},
		{report.With(metric, "width", "158"), "fail", "holes"},
	} {
		r, problems := calc.Calculate("tension", c.inputs)
		if r == nil {
			t.Fatal(i, problems)
		}
		if r.Verdict.Status != c.status || (c.field != "") != (len(r.Warnings) == 1 && r.Warnings[0].Field == c.field) {
			t.Errorf("%d: %s %v", i, r.Verdict.Status, r.Warnings)
		}
	}
}
