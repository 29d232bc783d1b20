package beam

import (
	"cmp"
	"slices"
	"sync"

	"netflange/core/calc/report"
	"netflange/core/holes"
	"netflange/core/plot"
	"netflange/core/sheet"
	"netflange/core/steel"
	"netflange/core/units"
)

// compared is the beam under one method. The result is nil where the method's own holes leave no
// flange, and the curve also where it has no strength for the section.
type compared struct {
	method *holes.Method
	result *holes.Result
	curve  *holes.Curve
	// design is the strength at the holes with its factor, on the chosen basis; zero if it has none.
	design float64
}

type comparison []compared

func (all comparison) of(m *holes.Method) compared { return all[slices.Index(holes.Methods, m)] }

// compare tries every method, or only those that the chart draws.
func (j *job) compare(every bool) comparison {
	all, s := make(comparison, len(holes.Methods)), sheet.Quiet(j.sys)
	for i, m := range holes.Methods {
		s.Rewind(0)
		if all[i].method = m; !every && m != j.result.Method && !slices.Contains(j.in.List("curves"), m.ID) {
			continue
		}
		if res, err := m.Check(s, j.beam); err == nil {
			if all[i].result = res; res.Gross.Section.Mn > 0 {
				all[i].curve = res.Curve()
			}
			if format, offered := m.Code.Format(j.member.Format.Basis); offered && res.AtHoles > 0 {
				s.Set(m.Code.Nominal, res.AtHoles, units.Moment)
				all[i].design = res.Design(s, format)
			}
		}
	}
	return all
}

func (c compared) outOfScope() string {
	if c.result == nil {
		return "This method's holes leave no net flange area."
	}
	return c.result.OutOfScope()
}

func (j *job) methodValues(c compared) report.Method {
	v := report.Method{"mn": nil, "rupture": nil, "ratio": nil, "net_ratio": nil, "limit_ratio": nil, "in_scope": true,
		"design_strength": report.Strength(j.sys, c.design, units.Moment)}
	if note := c.outOfScope(); note != "" {
		v["in_scope"], v["note"] = false, note
	}
	if res := c.result; res != nil {
		v["mn"] = report.Strength(j.sys, res.AtHoles, units.Moment)
		v["rupture"] = report.Strength(j.sys, res.Rupture, units.Moment)
		v["ratio"] = report.Strength(j.sys, res.AtHoles/res.Mp, units.Ratio)
		v["net_ratio"] = j.sys.Out(res.Ratio, units.Ratio)
	}
	if c.curve != nil {
		v["limit_ratio"] = c.curve.Limit
	}
	return v
}

func (j *job) comparison(all comparison) report.Table {
	t := report.Table{
		ID: "methods", Title: "Every rule for this beam",
		Caption: "Strength at the holes, without lateral-torsional buckling. Each method has its own hole, allowance and factor. The difference is in design strength, " +
			"and leaves out that the codes' load factors differ. The threshold is the minimum A_fn/A_fg with no strength reduction. Click a method to take the verdict from it.",
		Columns: report.Columns("Method", ">"+j.sys.Label("Nominal", units.Moment), ">M_n/M_p", ">"+j.sys.Label("Design", units.Moment), ">Difference", ">A_fn/A_fg", ">Threshold", "Note"),
	}
	for _, c := range all {
		row := t.Add(c.method.Name, report.None, report.None, report.None, report.None, report.None, report.None, c.outOfScope())
		row.Group = string(c.method.Standing)
		row.Link(0, plot.Link{Inputs: map[string]string{"method": c.method.ID}})
		if c.method == j.result.Method {
			row.Mark = report.Chosen
		} else if c.outOfScope() != "" {
			row.Mark = report.Muted
		}
		if c.curve == nil {
			continue
		}
		res := c.result
		row.Cells[5], row.Cells[6] = units.Digits(res.Ratio, 3), units.Digits(c.curve.Limit, 3)
		if res.Refused {
			row.Cells[1], row.Cells[7] = "not met", cmp.Or(row.Cells[7], "This method gives no reduced strength.")
			continue
		}
		row.Cells[1], row.Cells[2] = units.Digits(j.sys.Out(res.AtHoles, units.Moment), 3), units.Digits(res.AtHoles/res.Mp, 3)
		row.Cells[3] = report.Cell(report.Strength(j.sys, c.design, units.Moment))
		if own := all.of(j.result.Method); c == own {
			row.Cells[4] = "chosen"
		} else if own.design > 0 && c.design > 0 {
			row.Cells[4] = units.Percent(c.design/own.design - 1)
		}
	}
	return t
}

// thresholds is each code's threshold for each grade, after Arasaratnam's Table 3.2.
var thresholds = sync.OnceValue(func() report.Table {
	t := report.Table{
		ID: "thresholds", Title: "Thresholds by grade and code", Folded: true, Columns: report.Columns("Grade", ">F_y/F_u"),
		Caption: "The minimum A_fn/A_fg for which a code ignores bolted holes, in a grade's thinnest plate. At 1 or more, every hole counts. " +
			"AASHTO's keeps M_y, not M_p. The Eurocode's is for γ_M0 = 1.0 and γ_M2 = 1.25. The double tee's depends on the section.",
	}
	for i, grade := range steel.Grades {
		material, _ := grade.At(1)
		row := t.Add(grade.Name, units.Digits(material.Fy/material.Fu, 3))
		for _, m := range holes.Methods {
			if m.Standing == holes.Proposal {
				continue
			}
			if limit := m.Threshold(material); limit > 0 {
				if row.Cells = append(row.Cells, units.Digits(limit, 3)); i == 0 {
					t.Columns = append(t.Columns, report.Column{Title: m.Short, Numeric: true})
				}
			}
		}
	}
	return t
})
