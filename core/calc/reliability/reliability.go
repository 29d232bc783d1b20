// Package reliability is the calculator for a rule's reliability index.
package reliability

import (
	"slices"
	"strings"

	"netflange/core/internal/verdict"

	"netflange/core/calc/field"
	"netflange/core/calc/internal/later"
	"netflange/core/calc/report"
	"netflange/core/evidence"
	"netflange/core/plot"
	"netflange/core/sheet"
	"netflange/core/units"
)

// Calculator declares the reliability calculator.
var Calculator = later.Declare(fields, examples, &report.Calculator{
	ID: "reliability", Title: "Reliability",
	Summary: "The reliability index that a rule's bias and scatter give, and the resistance factor that reaches a target.",
	Run:     run,
})

func examples() []report.Example {
	return []report.Example{
		{Name: "rhs-net", Title: "RHS, Fu Zn (Richards and Tousignant)", Inputs: map[string]string{"statistics": "rhs-net", "p_bias": "1.17", "p_cov": "0.049"}},
		{Name: "rhs-f13", Title: "RHS, AISC F13.1", Inputs: map[string]string{"statistics": "rhs-f13", "p_bias": "1.61", "p_cov": "0.107"}},
		{Name: "w-net", Title: "W-shape tests, Fu Zn", Inputs: map[string]string{"bias": "1.24", "cov": "0.084"}},
		{Name: "w-f13", Title: "W-shape tests, AISC F13.1", Inputs: map[string]string{"bias": "1.56", "cov": "0.149"}},
	}
}

var reached = verdict.Checks("target", "Target reliability index", "")

func run(in field.Values, s *sheet.Sheet, r *report.Report) error {
	s.Heading("Resistance (Richards and Tousignant, 2026)")
	resistance, err := readResistance(in, s, r)
	if err != nil {
		return err
	}
	d := evidence.Design{Resistance: resistance, Dead: variable(in, "dead_"), Live: variable(in, "live_"), Phi: in.Number("phi")}
	ratio, target := in.Number("live_dead"), in.Number("target")
	s.Heading("Reliability")
	beta := d.Beta(s, ratio)
	phi := evidence.PhiFor(s, target)
	r.Values["beta"], r.Values["phi_target"], r.Values["bias"], r.Values["cov"] = beta, phi, resistance.Bias, resistance.CoV

	at := "at L/D = " + units.Short(ratio, 3)
	r.Verdict = report.Verdict{
		Subject: "Resistance with δ_R = " + units.Digits(resistance.Bias, 3) + " and V_R = " + units.Short(resistance.CoV, 3) + ", φ = " + units.Short(d.Phi, 3),
		Summary: "The target of " + units.Short(target, 3) + " is reached " + at + ".",
		Headline: []report.Headline{
			{Key: "beta", Label: "Reliability index β", Text: units.Digits(beta, units.Apart(beta, target))},
			{Key: "phi_target", Label: "φ for the target β", Text: units.Digits(phi, 3)},
		},
		NotChecked: "A first-order estimate for lognormal variables, under dead and live load with the factors of ASCE/SEI 7-22. It does not allow for a small number of tests, and it is no code's calibration.",
	}
	if s.Verdict.Meets(reached.ID); !units.AtLeast(beta, target) {
		s.Verdict.Add(verdict.Finding{Item: reached, State: verdict.Failed})
		r.Verdict.Summary = "The target of " + units.Short(target, 3) + " is not reached " + at + "."
	}
	if !s.Recording() {
		return nil
	}
	r.Figures = append(r.Figures, chart(d, ratio, beta, target), casesChart(d, target))
	r.Tables = append(r.Tables, byRatio(d, target), casesTable(target))
	return nil
}

func variable(in field.Values, prefix string) evidence.Variable {
	return evidence.Variable{Bias: in.Number(prefix + "bias"), CoV: in.Number(prefix + "cov")}
}

func needBoth(in field.Values, prefix, remedy string) error {
	for _, key := range []string{prefix + "bias", prefix + "cov"} {
		if !in.Given(key) {
			return sheet.Message{Field: key, Message: remedy}
		}
	}
	return nil
}

func readResistance(in field.Values, s *sheet.Sheet, r *report.Report) (evidence.Variable, error) {
	byFactors := slices.ContainsFunc(factorFields(), func(f field.Field) bool { return f.Type == field.Quantity && in.Given(f.Key) })
	if in.Given("bias") || in.Given("cov") || !byFactors {
		if byFactors {
			s.Warn("bias", "The resistance is given directly, so its factors are not used. Clear δ_R and V_R to use them.")
		}
		return variable(in, ""), needBoth(in, "", "Give both the bias and the CoV of the resistance, or leave both empty and give its factors.")
	}
	set := evidence.AllStatistics[slices.IndexFunc(evidence.AllStatistics, func(x evidence.Statistics) bool { return x.ID == in.Choice("statistics") })]
	f, borrowed := set.Factors(), []string(nil)
	for _, part := range []struct {
		name string
		v    *evidence.Variable
	}{{"G", &f.Geometric}, {"M", &f.Material}, {"d", &f.Discretization}} {
		bias, cov := strings.ToLower(part.name)+"_bias", strings.ToLower(part.name)+"_cov"
		r.Assumed[bias], r.Assumed[cov] = units.Plain(part.v.Bias, 3), units.Plain(part.v.CoV, 2)
		*part.v = evidence.Variable{Bias: in.NumberOr(bias, part.v.Bias), CoV: in.NumberOr(cov, part.v.CoV)}
		if !in.Given(bias) || !in.Given(cov) {
			borrowed = append(borrowed, part.name)
		}
	}
	if borrowed != nil {
		s.Say("Published statistics for "+strings.Join(borrowed, ", "), "", set.Name+". For tubes, G is pooled over the eight that ruptured (Eqs. 9 to 16).")
	}
	f.Professional = variable(in, "p_")
	return f.Resistance(s), needBoth(in, "p_", "Give both the mean and the CoV of test over predicted. The scoreboard under Evidence has them for every method.")
}

// trace is a line of β against L/D, from zero to the given end.
func trace(curve plot.Series, d evidence.Design, end float64) plot.Series {
	s := sheet.Quiet(units.SI)
	curve.Draw = plot.Line
	ratios := []float64{0.125} // where 1.2 D + 1.6 L overtakes 1.4 D
	for i := range 61 {
		ratios = append(ratios, end*float64(i*i)/3600)
	}
	slices.Sort(ratios)
	for _, x := range ratios {
		s.Rewind(0)
		curve.Add(x, d.Beta(s, x))
	}
	return curve
}

func targetLine(target, end float64) plot.Series {
	return plot.Series{ID: "target", Label: "Target", Tag: "Target " + units.Short(target, 3), Draw: plot.Line, Color: "red", Dash: 1,
		X: []float64{0, end}, Y: []float64{target, target}}
}

func chart(d evidence.Design, ratio, beta, target float64) plot.Figure {
	end := max(4, ratio*1.1)
	curve := trace(plot.Series{ID: "beta", Label: "β with φ = " + units.Short(d.Phi, 3), Color: "blue", Bold: true}, d, end)
	here := plot.Series{ID: "this-ratio", Label: "This L/D", Draw: plot.Circle, Color: "blue", Bold: true, X: []float64{ratio}, Y: []float64{beta}}
	return plot.Figure{
		ID: "beta", Kind: plot.Chart, Title: "Reliability index against live load", Caption: "Richards and Tousignant consider L/D from 1 to 3. Below 0.125, 1.4 D governs.",
		X: plot.Axis{Label: "L/D", Max: end}, Y: plot.Axis{Label: "β", Min: min(slices.Min(curve.Y), target) - 0.5, Max: max(slices.Max(curve.Y), target) + 0.5},
		Series: []plot.Series{targetLine(target, end), curve, here},
	}
}

func byRatio(d evidence.Design, target float64) report.Table {
	t := report.Table{ID: "ratios", Title: "Over the usual range of loads", Columns: report.Columns("L/D", ">β", ">φ for the target")}
	for _, ratio := range []float64{1, 1.5, 2, 2.5, 3} {
		s := sheet.Quiet(units.SI)
		beta := d.Beta(s, ratio)
		if row := t.Add(units.Digits(ratio, 2), units.Digits(beta, units.Apart(beta, target)), units.Digits(evidence.PhiFor(s, target), 3)); beta < target {
			row.Mark = report.Failed
		}
	}
	return t
}
