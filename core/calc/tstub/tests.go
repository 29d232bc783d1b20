package tstub

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"netflange/core/calc/field"
	"netflange/core/calc/report"
	"netflange/core/cyclic"
	"netflange/core/evidence"
	"netflange/core/internal/fitted"
	"netflange/core/numeric"
	"netflange/core/plot"
	"netflange/core/sheet"
	"netflange/core/units"
)

func inputsOf(t evidence.Stub) map[string]string {
	inputs := map[string]string{"units": "si", "support": "pair", "bolt": "M" + units.Plain(t.Bolt, 3), "bolt_grade": "8.8", "bolts": strconv.Itoa(t.Bolts)}
	for key, value := range map[string]float64{
		"bf": t.Flange, "tf": t.T, "tw": t.Stem, "r": t.Fillet, "width": t.Width, "gage": t.Gage, "fy": t.Fy, "fu": t.Fu, "hole": t.Hole, "bolt_strength": t.BoltStrength, "clamping": t.Clamping,
	} {
		inputs[key] = units.Plain(value, 6)
	}
	return inputs
}

func stubOf(t evidence.Stub) cyclic.Stub {
	in, _ := field.Read(fields(), inputsOf(t))
	stub, err := read(in, sheet.Quiet(units.SI), &report.Report{Units: string(units.SI), Assumed: map[string]string{}})
	if err != nil {
		panic(err)
	}
	return stub
}

// Compared is a published test beside the model. Each ratio is test over model, and zero where the test has no figure.
type Compared struct {
	evidence.Stub
	Programme                           string
	Failure                             cyclic.Failure
	LoadRatio, GapRatio, StiffnessRatio float64
	// Curve has the ratio of the loads at each point of its curve that the model reaches.
	Curve []float64
}

// Compare runs every test, with the constants that the function gives for its programme.
func Compare(constants func(programme string) fitted.Constants) (all []Compared) {
	for _, t := range evidence.Stubs {
		programme, _, _ := strings.Cut(t.Name, " ")
		stub := stubOf(t)
		stub.Constants = new(constants(programme))
		p, err := cyclic.Pull(stub, []float64{stub.Reach()}, stub.Reach()/steps)
		if err != nil {
			panic(err)
		}
		c := Compared{t, programme, p.Failure, t.PeakLoad * units.Kilonewton / p.Peak().Force, t.PeakDisplacement / p.Peak().Gap, t.Stiffness * units.Kilonewton / p.Stiffness, nil}
		var gaps, forces []float64
		for _, s := range p.Samples {
			gaps, forces = append(gaps, s.Gap), append(forces, s.Force)
		}
		for _, point := range evidence.StubCurves[t.Name] {
			if point[0] <= p.Peak().Gap {
				c.Curve = append(c.Curve, point[1]*units.Kilonewton/numeric.Interpolate(gaps, forces, point[0]))
			}
		}
		all = append(all, c)
	}
	return all
}

// Measure is one thing that the tests measured.
type Measure struct {
	Name string
	Of   func(Compared) []float64
}

// Measures are all of them.
var Measures = []Measure{
	{"Peak load", func(c Compared) []float64 { return []float64{c.LoadRatio} }},
	{"Displacement at the peak", func(c Compared) []float64 { return []float64{c.GapRatio} }},
	{"Stiffness", func(c Compared) []float64 { return []float64{c.StiffnessRatio} }},
	{"Load along the curves", func(c Compared) []float64 { return c.Curve }},
}

// Spread gives the number, the mean and the coefficient of variation of a programme's ratios.
func (m Measure) Spread(all []Compared, programme string) (n int, mean, cov float64) {
	var ratios []float64
	for _, c := range all {
		if c.Programme == programme {
			ratios = append(ratios, slices.DeleteFunc(slices.Clone(m.Of(c)), func(ratio float64) bool { return ratio == 0 })...)
		}
	}
	for _, ratio := range ratios {
		mean += ratio / float64(len(ratios))
	}
	for _, ratio := range ratios {
		cov += (ratio - mean) * (ratio - mean) / float64(len(ratios)-1)
	}
	return len(ratios), mean, math.Sqrt(cov) / mean
}

var compared = sync.OnceValues(func() (asFitted, leftOut []Compared) {
	return Compare(func(string) fitted.Constants { return fitted.All }), Compare(func(programme string) fitted.Constants { return fitted.Without[programme] })
})

// Errors is the model against each programme.
func Errors() report.Table {
	t := report.Table{
		ID: "tstub-errors", Title: "T-stub tests over the model", Columns: report.Columns("Measure", ">Values", ">Mean", ">CoV", ">Mean, left out", ">CoV, left out"),
		Caption: "The model's six constants were fitted to these tests and Larson's. “Left out” fits them without that program, and so shows the error to expect on other tees. " +
			"The figures come from public transcriptions of the papers.",
	}
	asFitted, leftOut := compared()
	for _, p := range evidence.StubProgrammes {
		for _, m := range Measures {
			if n, mean, cov := m.Spread(asFitted, p.ID); n > 0 {
				_, meanOut, covOut := m.Spread(leftOut, p.ID)
				t.Add(m.Name, strconv.Itoa(n), units.Digits(mean, 3), units.Digits(cov, 2), units.Digits(meanOut, 3), units.Digits(covOut, 2)).Group = p.People
			}
		}
	}
	return t
}

// Tests lists them, each with a link that opens it.
func Tests() report.Table {
	t := report.Table{ID: "tstub-tests", Title: "Each T-stub test over the model", Folded: true, Columns: report.Columns("Test", ">Peak load", ">Displacement", ">Stiffness", "Predicted failure mode")}
	asFitted, _ := compared()
	for _, p := range evidence.StubProgrammes {
		t.Caption += p.ID + ": " + p.Steel + " "
		for _, c := range asFitted {
			if c.Programme == p.ID {
				cell := func(ratio float64) string { return report.Cell(report.Strength(units.SI, ratio, units.Ratio)) }
				row := t.Add(c.Name, cell(c.LoadRatio), cell(c.GapRatio), cell(c.StiffnessRatio), endings[c.Failure])
				row.Link(0, plot.Link{Calculator: "tstub", Inputs: inputsOf(c.Stub)})
				row.Group = p.People + ", " + p.Source
			}
		}
	}
	t.Caption = strings.TrimSpace(t.Caption)
	return t
}

// like is the published tests of this same tee.
func like(stub cyclic.Stub) (tests []evidence.Stub) {
	near := func(a, b float64) bool { return math.Abs(a/b-1) < 0.01 }
	for _, t := range evidence.Stubs {
		if stub.Pair && stub.Bolts == t.Bolts && near(stub.T, t.T) && near(stub.Gage, t.Gage) && near(stub.Width, t.Flange) && near(stub.P*float64(stub.Bolts)/2, t.Width) && near(stub.Bolt.D(), t.Bolt) {
			tests = append(tests, t)
		}
	}
	return tests
}
