package response

import (
	"slices"

	"netflange/core/calc/field"
	"netflange/core/calc/member"
	"netflange/core/calc/report"
	"netflange/core/holes"
	"netflange/core/sheet"
	"netflange/core/steel"
	"netflange/core/units"
)

func strain(key, label string, low, high float64, help string) field.Field {
	return field.Rare(nil, field.Of(units.Ratio, key, label, low, high, help))
}

func fields() []field.Field {
	return slices.Concat(member.Fields,
		field.Group("Loading",
			field.OneOf("loading", "Loading", "Four-point bending has the holes at midspan. A cantilever has them at its root.", "four-point", "Four-point", "cantilever", "Cantilever"),
			field.OneOf("buckling", "Compression flange", "Held is for a flange that is stiffened against local buckling.", "free", "May buckle", "held", "Held"),
			field.Of(units.Span, "shear_span", "Shear span", 50, 50*units.Metre, "From a support to the nearer load, or from a cantilever's holes to its load. Five depths unless given."),
			field.Only(field.While("loading", "four-point"),
				field.Of(units.Span, "moment_span", "Constant-moment length", 50, 50*units.Metre, "The length under uniform moment. Four depths unless given.")),
		),
		field.Group("Coupon",
			field.Rare(nil, field.Of(units.Stress, "modulus", "Modulus E", 150e3, 250e3, "The modulus of elasticity.")),
			field.Rare(nil, field.Of(units.Stress, "f_pl", "Proportional limit F_pl", 50, 1400, "The proportional limit; 0.9 F_y unless given.")),
			strain("strain_y", "Yield strain ε_y", 0.0004, 0.015, "The strain at F_y, as a fraction. Unless given, 1.1 F_y/E, or F_y/E + 0.002 for a tube."),
			strain("strain_sh", "Strain at hardening ε_sh", 0.0004, 0.05, "The strain at the end of the plateau. Unless given, 0.013, or no plateau for a tube."),
			strain("strain_u", "Ultimate strain ε_u", 0.02, 0.35, "The strain at F_u. Unless given, 0.6 (1 − F_y/F_u), and at least 0.06."),
			strain("weight", "Necking weight w", 0, 1, "The share of the power law after necking.").Or("0.6"),
		),
		field.Group("Figure", field.OneOf("axes", "Axes", "Ratios let the McMaster tests stand beside any beam.", "actual", "Actual", "ratios", "Ratios")),
	)
}

// readCurve fills in whatever the coupon's values leave out.
func readCurve(in field.Values, res *holes.Result, r *report.Report) (steel.Curve, error) {
	c := steel.Curve{Fy: res.Fy, Fu: res.Fu, E: r.Or(in, "modulus", steel.E, units.Stress), Weight: in.Number("weight")}
	c.Proportional = r.Or(in, "f_pl", 0.9*c.Fy, units.Stress)
	yield, plateau := 1.1*c.Fy/c.E, 0.013
	if res.Section.Hollow {
		yield, plateau = c.Fy/c.E+0.002, 0
	}
	c.Yield = r.Or(in, "strain_y", yield, units.Ratio)
	c.Hardening = r.Or(in, "strain_sh", max(plateau, c.Yield), units.Ratio)
	c.Ultimate = r.Or(in, "strain_u", max(0.6*(1-c.Fy/c.Fu), 0.06), units.Ratio)
	refuse := func(key, message string) (steel.Curve, error) { return c, sheet.Message{Field: key, Message: message} }
	switch {
	case !units.AtLeast(c.Fy, c.Proportional):
		return refuse("f_pl", "This stress is above F_y. Give at most "+in.Units.Text(c.Fy, units.Stress)+".")
	case !units.AtLeast(c.Yield, c.Fy/c.E):
		return refuse("strain_y", "Steel cannot reach F_y below F_y/E. Give at least "+units.Digits(c.Fy/c.E*1.001, 4)+", or clear it.")
	case c.Hardening < c.Yield:
		return refuse("strain_sh", "The plateau ends before it starts. Give at least ε_y, "+units.Digits(c.Yield, 3)+".")
	case c.Ultimate < 1.5*c.Hardening:
		return refuse("strain_u", "This strain leaves no room for strain hardening. Give at least 1.5 ε_sh, "+units.Digits(1.5*c.Hardening, 3)+".")
	}
	return c, nil
}
