package response

import (
	"netflange/core/sheet"
	"netflange/core/steel"
	"netflange/core/units"
)

// DescribeSteel records the curve, and makes its modulus the sheet's E.
func DescribeSteel(s *sheet.Sheet, c steel.Curve) {
	const source = "Arasaratnam "
	s.Heading("Stress and strain")
	s.Set("E", c.E, units.Stress)
	s.Set("F_pl", c.Proportional, units.Stress)
	s.Set("ε_y", c.Yield, units.Ratio)
	s.Set("ε_sh", c.Hardening, units.Ratio)
	s.Set("ε_u", c.Ultimate, units.Ratio)
	s.Set("w", c.Weight, units.Ratio)
	s.Show("The five regions", source+"6.3.2", "E", "F_pl", "ε_y", "ε_sh", "ε_u", "w")
	s.Let("True strain at necking", source+"Eq. 6.7", units.Ratio, "ε_ut = ln(1 + ε_u)")
	s.Let("True stress at necking", source+"Eq. 6.8", units.Stress, "F_ut = F_u*(1 + ε_u)")
	s.Given("Power of the hardening law", source+"6.3.2", units.Ratio, "n", c.Exponent())
	s.Let("True stress at a true strain of 1", source+"Eq. 6.11", units.Stress, "F_ft = F_ut*(w*(1/ε_ut)^ε_ut + (1 - w)*(2 - ε_ut))")
}

// Describe records how a response was found, on a sheet that has the member's symbols.
func (m *Model) Describe(s *sheet.Sheet, r *Response) {
	s.Heading("Fiber model")
	s.Say("Sections", "", "28 fibers each, with plane sections and large strains. Sections keep "+units.Plain(m.Plateau, 3)+" of the coupon's plateau. "+
		"The net section stands for "+units.Plain(m.Zone, 3)+" hole diameters of the beam, with "+units.Plain(m.Restraint, 3)+" times its net flange area, but no more than the gross.")
	s.Given("Mean strain at the holes at rupture", "Calibrated", units.Ratio, "ε_r", m.RuptureStrain())
	s.Set("M_m", r.Peak.Moment, units.Moment)
	s.Set("θ_m", r.Peak.Rotation, units.Ratio)
	s.Set("ε_m", r.Peak.Strain(), units.Ratio)
	s.Set("Δ_m", r.Peak.Deflection, units.Length)
	s.Show("At the peak: moment, rotation, strain at the holes, deflection", "", "M_m", "θ_m", "ε_m", "Δ_m")
	s.Given("Rotation at the end", "", units.Ratio, "θ_e", r.End().Rotation)
	s.So("At rupture, or where a buckled beam falls back to M_p.")

	s.Heading("Rotation capacity")
	s.Set("I_x", m.Section.Ix, units.Inertia)
	s.Set("L_s", m.ShearSpan, units.Span)
	s.Set("L_m", m.Middle, units.Span)
	s.Let("Plastic moment", "", units.Moment, "M_p = F_y*Z_x")
	if m.Middle > 0 {
		s.Let("Elastic rotation at a load point", "Arasaratnam Eq. 4.4", units.Ratio, "θ_p = M_p*L_m/(2*E*I_x)")
	} else {
		s.Let("Elastic rotation of the chord", "", units.Ratio, "θ_p = M_p*L_s/(3*E*I_x)")
	}
	if s.Holds("Plastic hinge forms", "", units.Moment, "M_m >= "+units.Plain(Hinge, 2)+"*M_p") {
		s.Let("Rotation capacity", "Arasaratnam 4.5.1", units.Ratio, "R = max(0, θ_e/θ_p - 1)")
		s.Let("Rotation capacity at the peak moment", "Arasaratnam 4.5.1", units.Ratio, "R_m = max(0, θ_m/θ_p - 1)")
	}

	s.Heading("Initial stiffness")
	rotational, load := m.Stiffness(r)
	s.Let("Moment over rotation, without the holes", "", units.RotationalStiffness, "k_g = M_p/θ_p")
	s.Given("Moment over rotation, with the holes", "Fiber model", units.RotationalStiffness, "k_θ", rotational)
	s.Given("Load over deflection, with the holes", "Fiber model; Arasaratnam Eq. 4.3", units.Stiffness, "k_Δ", load)
	s.So("The whole load, and the deflection at midspan or at the tip. Shear is included, with G = E/2.6 on the web's full depth.")
}
