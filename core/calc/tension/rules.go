package tension

import (
	"netflange/core/bolts"
	"netflange/core/holes"
	"netflange/core/sheet"
	"netflange/core/units"
)

// rule is one code's two limit states. `net` is its share of A_n F_u. The two factors are written
// as they follow a nominal strength in a formula.
type rule struct {
	id, name                   string
	yieldClause, ruptureClause string
	net                        string
	onYield, onRupture         string
	allowance                  func(metric bool) float64
}

func none(bool) float64 { return 0 }

const aisc = "aisc360-22"

var rules = []rule{
	{aisc, "AISC 360-22", "Eq. D2-1", "Eq. D2-2", "", "*0.90", "*0.75", bolts.Allowance},
	{"csa-s16", "CSA S16", "13.2", "13.2", "", "*0.90", "*0.75", func(bool) float64 { return 2 }},
	{"en1993", "EN 1993-1-1", "6.2.3", "6.2.3", "0.9*", "/γ_M0", "/γ_M2", none},
	{"as4100", "AS 4100", "7.2", "7.2", "0.85*", "*0.90", "*0.90", none},
	{"is800", "IS 800", "6.2", "6.3.1", "0.9*", "/1.10", "/1.25", none},
	{"arasaratnam", "Arasaratnam (2008), after CSA S16-01", "Arasaratnam, Table 6.4", "Arasaratnam, Table 6.4", "0.85*", "*0.90", "*0.90", none},
}

// detailing is the method whose code sets the holes' least distances.
func (c rule) detailing() *holes.Method {
	id := c.id
	if id == "arasaratnam" {
		id = "csa-s16"
	}
	m, _ := holes.Find(id)
	return m
}

// strengths are a plate's by one rule.
type strengths struct{ net, yield, rupture, designYield, designRupture float64 }

func (t strengths) nominal() float64 { return min(t.yield, t.rupture) }
func (t strengths) design() float64  { return min(t.designYield, t.designRupture) }

// apply needs b, t, n, d_h, a, A_g, F_y, F_u and the Eurocode's factors on the sheet.
func (c rule) apply(s *sheet.Sheet, service bool) (t strengths) {
	onYield, onRupture := c.onYield, c.onRupture
	if service {
		onYield, onRupture = "/1.67", "/2.00"
	}
	t.net = s.Let("Net area", "", units.Area, "A_n = (b - n*(d_h + a))*t")
	t.yield = s.Let("Tensile yielding of the gross section", c.yieldClause, units.Force, "P_y = F_y*A_g")
	t.designYield = s.Let("Available strength in yielding", c.yieldClause, units.Force, "P_cy = P_y"+onYield)
	t.rupture = s.Let("Tensile rupture of the net section", c.ruptureClause, units.Force, "P_f = "+c.net+"A_n*F_u")
	t.designRupture = s.Let("Available strength in rupture", c.ruptureClause, units.Force, "P_cf = P_f"+onRupture)
	return t
}
