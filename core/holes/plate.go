package holes

import (
	"netflange/core/internal/clause"
	"netflange/core/internal/verdict"
	"netflange/core/sheet"
	"netflange/core/units"
)

// DetailPlate holds one row of holes, centred on a flat plate, to the least spacing and edge distance of the
// method's code. Without a gage they lie as close as they may, so a failure is one for any gage.
func (m *Method) DetailPlate(s *sheet.Sheet, width float64, p Pattern) {
	if p.Count == 0 {
		s.Verdict.Note(verdict.NotApplicable, "The plate has no holes.", clause.LeastSpacing, clause.LeastEdge)
		return
	}
	h, d := m.holeIn(p, false), m.distances()
	forBolt := " for a " + h.bolt.String() + " bolt"
	field, gage, lead := "gage", p.Gage, ""
	if p.Count == 1 {
		field = "hole"
		s.Verdict.Note(verdict.NotApplicable, "There is one hole across.", clause.LeastSpacing)
	} else {
		if gage == 0 {
			field, gage, lead = "holes", d.spacing(h), ", even at the closest gage"
			s.Verdict.Assume("the closest gage")
		}
		clause.AtLeast(s, clause.LeastSpacing, field, "The spacing of the holes", gage, d.spacing(h), d.spacingSource+forBolt)
	}
	edge, fault := (width-float64(p.Count-1)*gage)/2, s.Require
	if d == aiscDistances && units.AtLeast(edge, float64(h.bolt)) {
		fault = s.Confirm // note [a] allows less where J3.11 and J4 are met, which are not checked here
	}
	message := clause.Under(s.Units, "The edge distance", edge, d.edge(h), d.edgeSource+forBolt+lead)
	if edge <= h.width/2 {
		message = "The holes break through the plate's edge" + lead + "."
	}
	fault(clause.LeastEdge, units.AtLeast(edge, d.edge(h)), field, message+" Use fewer or smaller holes, or a wider plate.")
}
