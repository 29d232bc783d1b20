package tee

import (
	"cmp"

	"netflange/core/holes"
	"netflange/core/internal/verdict"
	"netflange/core/joint"
	"netflange/core/prying"
	"netflange/core/sheet"
	"netflange/core/units"
)

// Larson is the procedure of Larson (1996), chapter 5: M_p forms half a depth beyond the tee, and
// the parts take the factors of AISC LRFD. The bolts' factor sizes the bolts, and is left out when
// their strength sizes the flange.
var Larson = &Method{
	ID: "larson", Name: "Larson 1996", list: larsonsList, phi: joint.AISC360, force: "T = M_x/d", bearing: joint.Ductile,
	reducesAtFirstRow: true,
	demand: func(r *Result) {
		r.Set("Ω", r.Overstrength, units.Ratio)
		r.Set("l_e", r.End, units.Length)
		r.Let("Moment in the hinge", "Chapter 5", units.Moment, "M_h = Ω*F_y*Z_x")
		r.Let("Hinge, half a depth beyond the tee", "Figure 5.1", units.Length, "x_h = x_b + l_e + d/2")
	},
	beam: func(r *Result) {
		demand := r.Let("Moment at the last row", "Figure 5.1", units.Moment, "M_u = M_x - V_h*x_b")
		r.Fracture = r.LarsonFracture(r.Sheet)
		strength := r.Let("Design strength", "Larson Eq. 5-5", units.Moment, "φM_F = 0.9*M_h")
		r.Compare("beam-fracture", joint.Brittle, units.Moment, demand, strength)
		r.holeRotation(units.AtLeast(strength, demand))
	},
	flange: larsonsFlange,
	materials: func(r *Result) {
		const classB = 0.5
		r.Require("limit-surface", !r.Blasted && r.Friction < classB, "surface",
			"Larson advises against blast-cleaned faying surfaces in seismic zones: in his tests their extra friction was gone after the first slip. Use mill scale.")
	},
	rest: func(r *Result) {
		r.Heading("Slip")
		lost := 2 * r.Shear.NetHole() * r.BeamFlange().T
		r.Given("Elastic section modulus with the holes in both flanges", "Larson, section 4.2", units.Modulus, "S_n", r.Beam.Section.Net(lost, lost).S)
		yields := r.Let("Moment at the column's face when the beam first yields at the last row", larsonsChapter, units.Moment, "M_yf = F_y*S_n*L/(L - 2*x_b)")
		if r.Compare("slip-before-yield", joint.Rule, units.Moment, r.SlipMoment, yields); r.SlipMoment > yields {
			r.Warn("shear_bolts", "The beam yields before the joint slips, which Larson advises against. Use fewer bolts, or less pretension or friction.")
		}
		bearingHoles(r)
		r.Heading("Bearing")
		least := r.Let("Minimum ply thickness for which 1.0 F_u, less friction, stays within 2.4 F_u", larsonsChapter, units.Length, "t_min = d_b/6.3")
		r.Compare("ply-thickness", joint.Advice, units.Length, least, min(r.Tee.Stem, r.BeamFlange().T))
	},
}

func larsonsFlange(r *Result) (*prying.Method, prying.Flange) {
	f := r.TeeFlange()
	f.Strength, f.Phi = r.Get("B_n"), 0.9
	return prying.Astaneh, f
}

// holeRotation is the rotation of a beam that stretches over the length of one hole alone. It matters where the net
// section breaks before the hinge forms. Larson only suggests it as a way round Eq. 5-5, so it is advice, and waives nothing.
func (r *Result) holeRotation(hinges bool) {
	const usualStrain, required = 0.25, 0.03
	r.Given("Ultimate strain of the beam", larsonsChapter, units.Ratio, "ε_u", cmp.Or(r.UltimateStrain, usualStrain))
	r.HoleRotation = r.Let("Rotation with all of the strain at the holes, in radians", larsonsChapter, units.Ratio, "θ = 2*ε_u*d_h/d")
	if hinges {
		r.Verdict.Note(verdict.NotApplicable, "The hinge forms before the net section fractures.", "hole-rotation")
		return
	}
	r.Compare("hole-rotation", joint.Advice, units.Ratio, required, r.HoleRotation)
}

func bearingHoles(r *Result) {
	const advice = "Larson advises against oversized holes, and AISC 360-22 J3.3 allows them, or slots along the force, only in a slip-critical joint."
	r.Require("limit-hole", !r.Shear.Oversized(), "hole", advice)
	r.Require("limit-hole", !r.Tee.StemHole.Loose(), "stem_hole_type", advice)
	if r.Verdict.Note(verdict.NotApplicable, "There are none.", "fillers"); r.Shear.Filler > 0 {
		r.Verdict.Meets("fillers")
	}
	r.Verdict.Assume("pretensioned tension bolts")
}

// UBC1994 is the design that Larson's chapter 2 describes, and that he tested: every part carries
// 1.25 M_p/d with the factors of AISC LRFD, and the beam's flange keeps the net area of the 1994 Uniform Building Code.
var UBC1994 = &Method{
	ID: "ubc1994", Name: "Larson 1996, chapter 2", list: ubcList, phi: joint.AISC360, force: "T = M_x/d", bearing: joint.Advice,
	demand: func(r *Result) {
		r.Let("Moment for the connection", "Chapter 2", units.Moment, "M_h = 1.25*F_y*Z_x")
		r.Given("It acts at the column's face", "Chapter 2", units.Length, "x_h", 0)
	},
	beam: func(r *Result) {
		const section = "UBC 2212.5.1.4"
		r.Fracture = r.LarsonFracture(r.Sheet)
		r.Compare("beam-fracture", joint.Brittle, units.Ratio, r.Let("Minimum net over gross area", section, units.Ratio, "r_lim = 1.25*F_y/F_u"),
			r.Let("Net over gross area of the flange", section, units.Ratio, "r = A_fn/(b_f*t_f)"))
	},
	flange: func(r *Result) (*prying.Method, prying.Flange) {
		f := r.TeeFlange()
		f.Strength, f.Phi = r.Phi.Bolt*r.Get("B_n"), 0.9
		return prying.Astaneh, f
	},
	materials: func(*Result) {},
	rest:      bearingHoles,
}

// LarsonFracture records and gives the moment that breaks the beam at a row of holes, on a sheet
// that has the beam's symbols.
func (c *Connection) LarsonFracture(s *sheet.Sheet) float64 {
	s.Set("d_n", c.Shear.NetHole(), units.Length)
	s.Set("F_yw", c.WebFy, units.Stress)
	s.Let("Net area of the flange", "Larson Eq. 5-1", units.Area, "A_fn = (b_f - 2*d_n)*t_f")
	return holes.FractureMoment(s)
}
