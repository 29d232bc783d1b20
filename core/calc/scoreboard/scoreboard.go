// Package scoreboard is the Evidence view: every method against the record of tests.
package scoreboard

import (
	"slices"
	"strconv"
	"strings"

	"netflange/core/calc/field"
	"netflange/core/calc/internal/later"
	"netflange/core/calc/record"
	"netflange/core/calc/report"
	"netflange/core/calc/tstub"
	"netflange/core/evidence"
	"netflange/core/holes"
	"netflange/core/sheet"
	"netflange/core/spelling"
	"netflange/core/units"
)

// Calculator declares the Evidence view.
var Calculator = later.Declare(fields, examples, &report.Calculator{
	ID: "evidence", Title: "Evidence",
	Summary: "Every rule against the published tests, and against your own.",
	Run:     run,
})

func examples() []report.Example {
	return []report.Example{
		{Name: "aisc", Title: "AISC 360-22 against every test", Inputs: map[string]string{"method": "aisc360-22"}},
		{Name: "rhs", Title: "Fu Zn against the tubes", Inputs: map[string]string{"method": "richards-tousignant", "predict": "formula", "shape": "rhs", "deviation": "population"}},
		{Name: "swanson", Title: "Model 3a against Swanson's 18", Inputs: map[string]string{
			"method": "swanson-3a", "predict": "formula", "programme": swanson18, "lower_bounds": "counted",
		}},
	}
}

type job struct {
	in field.Values
	// record is every test, and tests those that pass the filters and can be compared.
	record []record.Test
	tests  []*record.Test
}

func run(in field.Values, s *sheet.Sheet, r *report.Report) error {
	j := &job{in: in, record: record.Published()}
	if in.Given("own") {
		own, unknown, err := record.Read(in.Text("own"), units.System(in.Choice("own_units")))
		if err != nil {
			return sheet.Message{Field: "own", Message: err.Error()}
		}
		j.add(own, unknown, s)
	}
	j.tests = record.Usable(j.record, j.wanted)

	var scores []*score
	var chosen *score
	for _, m := range holes.Methods {
		c := j.score(m)
		if scores, r.Methods[m.ID] = append(scores, c), c.values(); m.ID == in.Choice("method") {
			chosen = c
		}
	}
	r.Values = chosen.values()
	r.Verdict = j.verdict(chosen)
	r.Figures = append(r.Figures, j.correlation(chosen), j.trend())
	r.Tables = append(r.Tables, j.board(scores), j.regressions(r), j.specimens(chosen), programmes(), tstub.Errors(), tstub.Tests())
	r.Tables = slices.Insert(r.Tables, 3, slices.Concat(j.moduli(r), j.faces(r))...)
	r.Offer("netflange-tests.csv", "The record as CSV", j.export)
	return nil
}

// add takes a user's tests. Published ones among them, as in an export pasted back, count once.
func (j *job) add(own []record.Test, unknown []string, s *sheet.Sheet) {
	given := len(own)
	own = slices.DeleteFunc(own, func(t record.Test) bool {
		return slices.ContainsFunc(j.record, func(p record.Test) bool { return p.Name == t.Name && p.Programme.ID == t.Typed["programme"] })
	})
	if len(own) < given {
		s.Warn("own", strconv.Itoa(given-len(own))+" of your rows name a published test and its program. The record's own figures are used for those, once.")
	}
	for _, t := range own {
		if !t.Usable() {
			s.Warn("own", t.Title()+" has no moment or no section, so it is listed but not compared.")
		} else if ratio := t.Moment / t.Mp; ratio < 0.3 || ratio > 2 {
			s.Warn("own", t.Title()+" has a moment of "+units.Digits(ratio, 3)+" times M_p. Check its unit.")
		} else if t.FaceMoment > 0 && (!units.AtLeast(t.FaceMoment, t.Moment) || t.FaceMoment > 2*t.Moment) {
			s.Warn("own", t.Title()+" has a moment at the column face of "+units.Digits(t.FaceMoment/t.Moment, 3)+" times that at the holes. Check both, and their units.")
		}
	}
	unknown = slices.DeleteFunc(unknown, func(name string) bool { return slices.Contains(creditColumns, name) })
	for i := range unknown {
		unknown[i] = spelling.Quote(unknown[i])
	}
	if len(unknown) > 0 {
		s.Warn("own", "These columns are not used: "+strings.Join(unknown, ", ")+".")
	}
	j.record = slices.Concat(j.record, own)
}

func admitted(t *record.Test) bool { return evidence.SwansonAdmits(t.Programme.ID, t.Name) }

func (j *job) wanted(t *record.Test) bool {
	shape, failure := "i", "other"
	if t.Result != nil && t.Result.Section.Hollow {
		shape = "rhs"
	}
	if t.Ruptured {
		failure = "rupture"
	} else if strings.Contains(strings.ToLower(t.Failure), "buckling") {
		failure = "buckling"
	}
	is := func(key, value string) bool { return j.in.Choice(key) == "all" || j.in.Choice(key) == value }
	return is("shape", shape) && is("failure", failure) && (is("programme", t.Programme.ID) || (is("programme", swanson18) && admitted(t)))
}

func (j *job) verdict(c *score) report.Verdict {
	v := c.values()
	verdict := report.Verdict{
		Status: report.NoDemand, Subject: c.method.Name + " against the tests",
		Headline: []report.Headline{
			{Key: "mean", Label: "Test over predicted, mean", Text: report.Cell(v["mean"])}, {Key: "cov", Label: "CoV", Text: report.Cell(v["cov"])},
			{Key: "worst", Label: "Worst", Text: report.Cell(v["worst"])}, {Key: "n", Label: "Tests counted", Text: strconv.Itoa(len(c.ratios))},
		},
		NotChecked: "Predictions use each test's measured steel and actual holes, with no allowance and no resistance factor. Lateral-torsional buckling is left out.",
	}
	var parts []string
	switch {
	case len(j.tests) == 0:
		parts = append(parts, "No test with a known section and moment passes these filters.")
	case c.worst != nil && c.ratio(c.worst) < 1:
		parts = append(parts, "The worst is "+c.worst.Title()+", on the unsafe side.")
	case c.worst != nil:
		parts = append(parts, "No counted test fell short of its prediction; the closest is "+c.worst.Title()+".")
	}
	if c.bounds > 0 {
		how := map[string]string{"apart": "kept out of the statistics", "counted": "counted at their peak moment"}[j.in.Choice("lower_bounds")]
		parts = append(parts, "Lower bounds, "+how+": "+strconv.Itoa(c.bounds)+".")
	}
	if none := len(j.tests) - len(c.predicted); none > 0 {
		parts = append(parts, "Tests for which it gives no strength: "+strconv.Itoa(none)+".")
	}
	if c.method.Standing == holes.Proposal {
		parts = append(parts, "This is a research proposal, not a code.")
	}
	verdict.Summary = strings.Join(parts, " ")
	return verdict
}
