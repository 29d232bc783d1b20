// Package response is the calculator for how far a beam with flange holes bends before it breaks.
package response

import (
	"cmp"
	"math"

	"netflange/core/bolts"
	"netflange/core/calc/field"
	"netflange/core/calc/internal/later"
	"netflange/core/calc/member"
	"netflange/core/calc/report"
	"netflange/core/holes"
	"netflange/core/response"
	"netflange/core/sheet"
	"netflange/core/units"
)

// McMaster is the coupons and the test rig of Arasaratnam (2008).
var McMaster = map[string]string{
	"units": "si", "fy": "409", "fu": "531", "modulus": "215000", "strain_y": "0.0022", "strain_sh": "0.013", "strain_u": "0.1554",
	"shear_span": "1.075", "moment_span": "0.75",
}

// Calculator declares the response calculator.
var Calculator = later.Declare(fields, examples, &report.Calculator{
	ID: "response", Title: "Rotation capacity", Summary: "How far the holed beam bends before it breaks, by a fiber model.",
	Run:     run,
	Scatter: &report.Scatter{X: "net_ratio", XLabel: "A_fn/A_fg", Y: "rotation_capacity", YLabel: "Rotation capacity R"},
})

func examples() []report.Example {
	return []report.Example{
		{Name: "mcmaster-a60-1", Title: "McMaster beam A60-1", Inputs: report.With(McMaster, "shape", "i", "d", "204.5", "bf", "168.3", "tf", "11.2", "tw", "7.7",
			"tf_top", "11.1", "r", "10", "net_ratio", "0.62", "flanges", "tension", "filled", "no")},
		{Name: "cantilever", Title: "W18X50 as a cantilever", Inputs: map[string]string{"section": "W18X50", "steel": "A992", "bolt": "7/8", "loading": "cantilever", "shear_span": "12"}},
		{Name: "hss", Title: "HSS8X8X1/2", Inputs: map[string]string{"section": "HSS8X8X1/2", "steel": "A500 C", "bolt": "3/4", "holes": "2"}},
	}
}

// job is one run of the calculator.
type job struct {
	*response.Model
	in    field.Values
	sys   units.System
	beam  *holes.Result
	holed *response.Response
}

func run(in field.Values, s *sheet.Sheet, r *report.Report) error {
	b, _, err := member.ReadHoled(in, s)
	if err != nil {
		return err
	}
	j := &job{in: in, sys: in.Units}
	if j.beam, err = holes.Actual.Measure(s, b); err != nil {
		return err
	}
	s.Warnings = append(s.Warnings, holes.Actual.Detailing(b, in.Units)...)
	m, err := j.read(s, r)
	if err != nil {
		return err
	}
	j.Model = response.New(m)
	j.holed = j.Bend(j.holes(j.beam.Bottom, j.beam.Top))
	j.results(s, r)
	j.warn(s)
	if s.Recording() {
		r.Figures = append(r.Figures, j.curves(), j.capacities(), j.stresses(), j.steelCurve())
		r.Tables = append(r.Tables, coupons(j.sys))
		r.Offer("netflange-response.csv", "The curve as CSV", j.file)
	}
	return nil
}

func (j *job) read(s *sheet.Sheet, r *report.Report) (m response.Member, err error) {
	x := j.beam.Section
	m = response.Member{Section: x, Constants: response.Calibrated, ShearSpan: r.Or(j.in, "shear_span", 5*x.D, units.Span)}
	member.Assume(r, j.beam.Steel)
	if m.Steel, err = readCurve(j.in, j.beam, r); err != nil {
		return m, err
	}
	spans := map[string]float64{"shear_span": m.ShearSpan}
	if j.in.Choice("loading") == "four-point" {
		m.Middle = r.Or(j.in, "moment_span", 4*x.D, units.Span)
		spans["moment_span"] = m.Middle
	}
	for _, key := range []string{"shear_span", "moment_span"} {
		if least := max(2*x.D, x.Top.Width, x.B); spans[key] > 0 && !units.AtLeast(spans[key], least) {
			return m, sheet.Message{Field: key, Message: "Beam theory does not hold over so short a length. Give at least " + j.sys.Text(least, units.Span) + "."}
		}
	}
	response.DescribeSteel(s, m.Steel)
	s.Heading("Local buckling")
	var slenderness float64
	if m.BucklingStrain = math.Inf(1); j.in.Choice("buckling") == "held" {
		s.Say("The compression flange is held", "", "It is taken never to shed load.")
		if m.WrinklingStrain, slenderness = response.WrinklingStrain(s, j.beam.Member, m.Constants); !units.AtLeast(1, slenderness) {
			s.Warn("", "The web is not compact. The model was checked on compact ones, and may overrate this.")
		}
		return m, nil
	}
	if m.BucklingStrain, slenderness = response.BucklingStrain(s, j.beam.Member, m.Constants); !units.AtLeast(1, slenderness) {
		s.Warn("", "The section is not compact. The model was calibrated on a compact one, and may overrate this.")
	}
	if slenderness > 1.5 {
		return m, sheet.Message{Field: "buckling", Message: "This section is " + units.Digits(slenderness, 3) +
			" times as slender as a compact one, which is beyond the model. Use a stockier section, or Held if it is stiffened."}
	}
	return m, nil
}

// holes describes holes like the beam's that leave the given shares of its flanges.
func (j *job) holes(bottom, top float64) response.Holes {
	b, x := j.beam, j.beam.Section
	h := response.Holes{Bottom: bottom, Top: top, Filled: b.Filled, Clearance: bolts.Allowance(true)}
	h.Diameter = max((1-bottom)*x.Bottom.Width, (1-top)*x.Top.Width) / float64(cmp.Or(b.Count, 2))
	if b.NetRatio == 0 && b.Count > 0 {
		width := holes.Actual.HoleWidth(b.Pattern)
		if b.Bolt > 0 {
			h.Clearance = width - float64(b.Bolt)
		}
		if bottom == b.Bottom && top == b.Top {
			h.Diameter = width
		}
	}
	// A slot lies along the beam, so its bolt cannot be counted on to bear.
	h.Filled = h.Filled && b.Type != bolts.ShortSlot && b.Type != bolts.LongSlot
	return h
}

var endings = map[response.Ending]string{
	response.Ruptures:         "The flange ruptures at the holes before it buckles",
	response.BucklesAndBreaks: "The compression flange buckles, and then the holes rupture",
	response.Buckles:          "Local buckling ends the curve before the holes rupture",
	response.Exhausted:        "The steel reaches the model's limit of strain",
}

func (j *job) results(s *sheet.Sheet, r *report.Report) {
	peak, end := j.holed.Peak, j.holed.End()
	ending := endings[j.holed.Ending]
	if r.Values["close_ending"] = "no"; j.holed.Close {
		r.Values["close_ending"] = "yes"
		ending += ", but it is close: within the model's error the holes may or may not rupture"
	}
	r.Verdict = report.Verdict{
		Status: report.NoDemand, Subject: "Model: " + member.Subject(j.beam, j.sys),
		Summary: ending + ". This is an estimate of behavior from a model calibrated on 17 tests of one section, not a design strength.",
		NotChecked: "Not modeled: lateral-torsional buckling, shear, cyclic load, force in the bolts, punched holes and brittle fracture. " +
			"Real steel is often stronger than its grade, and nearer its F_u.",
	}
	r.Head("peak_moment", "Peak moment", peak.Moment, units.Moment)
	r.Head("peak_ratio", "Peak moment over M_p", peak.Moment/j.Mp, units.Ratio)
	r.Head("rotation_capacity", "Rotation capacity R", j.Capacity(j.holed, end), units.Ratio)
	r.Head("end_rotation", "Rotation at the end (rad)", end.Rotation, units.Ratio)
	rotational, load := j.Stiffness(j.holed)
	r.Head("peak_rotation_capacity", "Rotation capacity at the peak R_m", j.Capacity(j.holed, peak), units.Ratio)
	r.Head("initial_stiffness", "Initial stiffness", rotational, units.RotationalStiffness)
	r.Number("load_stiffness", load, units.Stiffness)
	r.Number("mp", j.Mp, units.Moment)
	r.Number("net_ratio", j.beam.Ratio, units.Ratio)
	r.Number("elastic_rotation", j.Elastic, units.Ratio)
	r.Number("peak_rotation", peak.Rotation, units.Ratio)
	r.Number("peak_deflection", peak.Deflection, units.Length)
	r.Values["ending"] = string(j.holed.Ending)
	j.Describe(s, j.holed)
}

func (j *job) warn(s *sheet.Sheet) {
	switch ratio := j.holed.Peak.Moment / j.Mp; {
	case ratio < response.Hinge:
		s.Warn("", "The beam never comes near M_p, so it forms no hinge and has no rotation capacity.")
	case ratio < 1:
		s.Warn("", "The peak is short of M_p, by less than the model's error. Do not count on this rotation capacity.")
	}
	if j.holed.Ending == response.Buckles && j.beam.Bottom*j.beam.Fu < j.beam.Fy {
		s.Warn("", "A_fn F_u is under A_fg F_y. Every such McMaster beam but one ruptured in the end.")
	}
	if j.beam.Section.Hollow {
		s.Warn("", "The model is within 6% of the peak moment of eight tubes whose compression flanges were stiffened. No tube's rotation has been checked.")
	}
	if j.Middle == 0 {
		s.Warn("loading", "No cantilever was used to calibrate or to check the model.")
	}
	if j.beam.Ratio < 0.5 || j.beam.Fy > 0.87*j.beam.Fu {
		s.Warn("", "The tests had A_fn/A_fg of 0.52 or more and F_y/F_u of 0.85 or less. This beam is outside that.")
	}
}
