package wall

import (
	"netflange/core/sheet"
	"netflange/core/units"
)

// Strand is what may differ between the tendons at a beam's two ends, besides the anchors. As in
// Eqs. 3 to 5, the ends share one initial force and one offset; otherwise the frame would lean at rest.
type Strand struct{ Area, E, Length float64 }

// Supplemental is the tendon under the top flange at each end, in the second modified detail (Fig. 22b).
// The paper has no equation for it. It is taken to share the anchor, length and modulus of the main tendon at its end.
type Supplemental struct {
	// Depth is below the rocking point.
	Area, Initial, Depth float64
}

func (w *Wall) closing() Strand {
	if w.Far == (Strand{}) {
		return Strand{w.Tendon.Area, w.Tendon.E, w.Tendon.Length}
	}
	return w.Far
}

// Reversed is the wall seen from behind, whose sway to the right is this one's to the left.
func (w *Wall) Reversed() *Wall {
	r, near, far := *w, w.Tendon, w.closing()
	r.Tendon.Area, r.Tendon.E, r.Tendon.Length, r.Tendon.Anchors = far.Area, far.E, far.Length, [2]float64{near.Anchors[1], near.Anchors[0]}
	r.Far = Strand{near.Area, near.E, near.Length}
	return &r
}

// tendons records the tendons' forces. Subscript 1 is the opening joint, and 2 the closing one.
func (f *Forces) tendons(s *sheet.Sheet) {
	f.heading(s, "The tendons")
	s.Let("Tendon elongation from the gap opening", "Eq. 5", units.Length, "Δ = θ*(d/2 + y)")
	s.Let("Tendon stiffness, opening joint", "Eq. 8", units.Stiffness, "k_1 = A_PT1*E_PT1/L_PT1")
	s.Let("Tendon stiffness, closing joint", "Eq. 8", units.Stiffness, "k_2 = A_PT2*E_PT2/L_PT2")
	s.Let("Share of a tendon's force that reaches the rocking point", "Eq. 11", units.Ratio, "S_F = (h_i - y)/(h_i + d/2)")
	top := f.Top.Area > 0
	if top {
		s.Let("Supplemental tendon elongation", "Eq. 5", units.Length, "Δ_t = θ*e_t")
		s.Let("Supplemental tendon stiffness, opening joint", "Eq. 8", units.Stiffness, "k_t1 = A_t*E_PT1/L_PT1")
		s.Let("Supplemental tendon stiffness, closing joint", "Eq. 8", units.Stiffness, "k_t2 = A_t*E_PT2/L_PT2")
		s.Let("Share of a supplemental tendon's force that reaches the rocking point", "Eq. 11", units.Ratio, "S_t = 1 - e_t/(h_i + d/2)")
	}
	relaxes := "θ_r = max(0, (P_o/k_2 + (S_F*P_o - P_H)*L_2/(A*E))/(d/2 + y))"
	switch {
	case f.Rigid:
		s.Set("Δ_1", 0, units.Length)
		s.Set("Δ_2", 0, units.Length)
		s.Show("Beam shortening is neglected", "", "Δ_1", "Δ_2")
		relaxes = "θ_r = P_o/k_2/(d/2 + y)"
	case top:
		shortenUnderBoth(s)
		relaxes = "θ_r = max(0, min(θ_a, θ_b))"
	default:
		s.Let("Beam's shortening under the opening tendon", "Eq. 9", units.Length, "Δ_1 = (P_H + S_F*k_1*Δ)/(S_F*k_1 + A*E/L_1)")
		s.Let("Beam's shortening under the closing tendon", "Statics", units.Length, "Δ_2 = max((P_H - S_F*k_2*Δ)/(S_F*k_2 + A*E/L_2), (P_H - S_F*P_o)*L_2/(A*E))")
	}
	f.Opening = s.Let("Tendon force at the opening joint", "Eq. 3", units.Force, "P_s1 = max(0, P_o + k_1*(Δ - Δ_1))")
	f.Closing = s.Let("Tendon force at the closing joint", "Eq. 4", units.Force, "P_s2 = max(0, P_o - k_2*(Δ + Δ_2))")
	f.Relaxes = s.Let("Drift at which the closing tendon goes slack", "Statics", units.Ratio, relaxes)
	if top {
		f.TopOpening = s.Let("Supplemental tendon, opening joint", "Eq. 3", units.Force, "P_t1 = max(0, P_ot + k_t1*(Δ_t - Δ_1))")
		f.TopClosing = s.Let("Supplemental tendon, closing joint", "Eq. 4", units.Force, "P_t2 = max(0, P_ot - k_t2*(Δ_t + Δ_2))")
		f.TopLoss = s.Let("Initial force that keeps both in tension", "Statics", units.Force, "P_ot.min = max(0, k_t1*(Δ_1 - Δ_t), k_t2*(Δ_t + Δ_2))")
	}
}

// shortenUnderBoth is Eq. 9 with a main and a supplemental tendon at each end. A slack tendon unloads the beam no
// further, so of the closing end's four states the true one shortens it most.
func shortenUnderBoth(s *sheet.Sheet) {
	s.Let("Beam's shortening under the opening tendons", "After Eq. 9", units.Length, "Δ_1 = (P_H + S_F*k_1*Δ + S_t*k_t1*Δ_t)/(S_F*k_1 + S_t*k_t1 + A*E/L_1)")
	s.Let("Beam's axial stiffness at the closing end", "", units.Stiffness, "k_b2 = A*E/L_2")
	s.Let("Shortening at the closing end, with both tendons taut", "Statics", units.Length, "Δ_a = (P_H - S_F*k_2*Δ - S_t*k_t2*Δ_t)/(S_F*k_2 + S_t*k_t2 + k_b2)")
	s.Let("With the main tendon slack", "Statics", units.Length, "Δ_b = (P_H - S_F*P_o - S_t*k_t2*Δ_t)/(S_t*k_t2 + k_b2)")
	s.Let("With the supplemental tendon slack", "Statics", units.Length, "Δ_c = (P_H - S_F*k_2*Δ - S_t*P_ot)/(S_F*k_2 + k_b2)")
	s.Let("With both tendons slack", "Statics", units.Length, "Δ_d = (P_H - S_F*P_o - S_t*P_ot)/k_b2")
	s.Let("Beam's shortening under the closing tendons", "Statics", units.Length, "Δ_2 = max(Δ_a, Δ_b, Δ_c, Δ_d)")
	s.Let("Stiffness of the beam with its supplemental tendon", "", units.Stiffness, "k_s = S_t*k_t2 + k_b2")
	s.Let("Main tendon's slack drift, with the supplemental tendon taut", "Statics", units.Ratio, "θ_a = (P_o/k_2*k_s + S_F*P_o - P_H)/((d/2 + y)*k_s - S_t*k_t2*e_t)")
	s.Let("Main tendon's slack drift, with the supplemental tendon slack", "Statics", units.Ratio, "θ_b = (P_o/k_2 - Δ_d)/(d/2 + y)")
}
