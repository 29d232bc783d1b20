package holes

import (
	"netflange/core/sheet"
	"netflange/core/units"
)

// The steps that the rules share.

// strength records a rule's strength at the holes.
func strength(s *sheet.Sheet, clause, formula string) float64 {
	return s.Let("Strength at the holes", clause, units.Moment, formula)
}

// threshold records the net ratio from which a rule takes nothing off.
func threshold(s *sheet.Sheet, clause, formula string) float64 {
	return s.Let("Minimum A_fn/A_fg with no reduction", clause, units.Ratio, formula)
}

// exempt records the comparison that lets a rule ignore the holes.
func exempt(s *sheet.Sheet, clause string, kind units.Kind, test string) bool {
	holds := s.Holds("Condition for no strength reduction", clause, kind, test)
	if holds {
		s.So("The holes do not reduce the strength.")
	} else {
		s.So("The condition is not met.")
	}
	return holds
}

// tensionOnly says, where it is so, that a rule about the tension flange has no holes to look at.
func (n *Net) tensionOnly(s *sheet.Sheet, clause string) (holed bool) {
	if n.Bottom == 1 {
		s.Say("Holes in the compression flange only", clause, "The rule reduces the strength for holes in the tension flange alone.")
	}
	return n.Bottom < 1
}

// bothFlanges gives the shares left when the tension flange's holes are taken from each flange.
func (n *Net) bothFlanges() (bottom, top float64) {
	if n.Top < 1 {
		return n.Bottom, n.Top
	}
	return n.Bottom, n.topFor(n.Bottom)
}

// openTop is the share of the compression flange that counts where bolts make good their holes.
func (n *Net) openTop() float64 {
	if n.bolted {
		return 1
	}
	return n.Top
}

// looseTop is the same for the codes under which oversize and slotted holes are not made good.
func (n *Net) looseTop() float64 {
	if n.snug {
		return 1
	}
	return n.Top
}

// modulus records and defines the plastic or the elastic modulus of the section whose flanges
// keep the given shares of their areas.
func (n *Net) modulus(s *sheet.Sheet, symbol string, plastic bool, bottom, top float64) {
	x := n.Section
	lostBottom, lostTop := (1-bottom)*x.Bottom.Area(), (1-top)*x.Top.Area()
	net := x.Net(lostBottom, lostTop)
	title, value, axis := "Net elastic modulus, about an axis y up", net.S, net.Centroid
	if plastic {
		title, value, axis = "Net plastic modulus, about an axis y up", net.Z, net.PlasticAxis
	}
	s.Set(symbol, value, units.Modulus)
	n.counted, n.shares = Axis{axis, !plastic}, [2]float64{bottom, top}
	if s.Recording() {
		s.Set("A_ht", lostBottom, units.Area)
		s.Set("A_hc", lostTop, units.Area)
		s.Set("y", axis, units.Length)
		s.Show("Area taken from the tension and the compression flange", "", "A_ht", "A_hc")
		s.Show(title, "", symbol, "y")
	}
}

// yieldOf records the code's strength of the section whose flanges keep the given shares, with
// the modulus that its class allows. It is zero if they keep all.
func (n *Net) yieldOf(s *sheet.Sheet, clause string, bottom, top float64) float64 {
	if bottom >= 1 && top >= 1 {
		return 0
	}
	s.Set(n.code.Yield, n.Fy, units.Stress)
	if n.gross.FlangesOnly {
		s.Given("Effective area of the lesser flange", "", units.Area, "A_f", n.LesserFlange(min(bottom, 1), max(min(top, 1)-n.gross.Ineffective/n.Section.Top.Area(), hair)))
		return strength(s, clause, "M_h = "+n.code.Yield+"*A_f*h_o")
	}
	symbol := n.code.Elastic
	if n.Plastic {
		symbol = n.code.Plastic
	}
	n.modulus(s, symbol, n.Plastic, min(bottom, 1), min(top, 1))
	if n.gross.Effective {
		s.Let("Moment lost to local buckling", "", units.Moment, "M_l = "+n.code.Yield+"*S_x - M_g")
		return strength(s, clause, "M_h = "+n.code.Yield+"*"+symbol+" - M_l")
	}
	return strength(s, clause, "M_h = "+n.code.Yield+"*"+symbol)
}

// couple is the plastic modulus of the flanges alone, where they keep the given shares and local buckling takes its own.
func (n *Net) couple(bottom, top float64) float64 {
	return n.LesserFlange(bottom, max(top-n.gross.Ineffective/n.Section.Top.Area(), hair)) * n.Section.Ho()
}

// effectiveArea records the tension flange's effective area, and gives its share of the gross one.
func effectiveArea(s *sheet.Sheet, clause, formula string) float64 {
	return s.Let("Effective area of the tension flange", clause, units.Area, formula) / s.Get("A_fg")
}

// passOrFail records a rule that gives the full strength or none.
func passOrFail(s *sheet.Sheet, clause string, kind units.Kind, test string) (refused bool) {
	if s.Holds("Net section requirement", clause, kind, test) {
		s.So("The holes do not reduce the strength.")
		return false
	}
	s.So("The requirement is not met, and the rule gives no reduced strength.")
	return true
}

// sayTop records whether the compression flange's holes count.
func (n *Net) sayTop(s *sheet.Sheet, top float64) {
	if top < 1 {
		s.Say("Compression flange", "", "The holes are deducted in full: no close-fitting bolts fill them.")
	} else if n.Top < 1 {
		s.Say("Compression flange", "", "The holes are ignored: bolts fill them.")
	}
}
