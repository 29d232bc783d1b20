package wall

import (
	"netflange/core/calc/connection"
	"netflange/core/calc/report"
	"netflange/core/internal/verdict"
	"netflange/core/joint"
	"netflange/core/sheet"
	"netflange/core/units"
)

var procedure = verdict.Declare("Self-centering wall, after Dowden and Bruneau (2016): a research method, not a code", []verdict.Item{
	verdict.Checks("tendon", "Yielding of the opening tendon", "No factor"),
	verdict.Checks("beam-elastic", "First yield of the beam, P/A + M/S", "No factor"),
	verdict.Checks("contact", "Contact at the closing joint", ""),
	verdict.Checks("top-tendon", "Yielding of the supplemental tendon", "No factor"),
	verdict.Checks("top-tendon-taut", "Supplemental tendon stays in tension", "No factor"),
	verdict.Leaves("gravity", "Gravity load", ""),
	verdict.Leaves("beam", "Shear and buckling of the beam", ""),
	verdict.Leaves("beam-end", "The beam's shear connections", ""),
	verdict.Leaves("plates", "Tearing of the infill plates, and their connections", ""),
	verdict.Leaves("columns", "The columns", ""),
	verdict.Leaves("anchors", "The anchors", ""),
	verdict.Leaves("flange", "The rocking flange", ""),
})

// worst is the demand that is the greatest share of its capacity.
type worst struct{ demand, capacity float64 }

func (w *worst) take(demand, capacity float64) {
	if w.capacity == 0 || demand*w.capacity > w.demand*capacity {
		*w = worst{demand, capacity}
	}
}

// check judges every beam, for each way that the frame sways.
func check(s *sheet.Sheet, r *report.Report, ways []*sway, fy float64) {
	var tendon, stress, top, taut worst
	pull, where := 0.0, ""
	for _, way := range ways {
		for _, b := range way.beams {
			tendon.take(b.tendon, b.Tendon.Area*way.fy[0])
			stress.take(b.stress, fy)
			top.take(b.top, b.Top.Area*way.fy[0])
			taut.take(b.TopLoss, b.Top.Initial)
			if axial := b.Cut(4, b.Span).Axial; -axial > pull {
				pull, where = -axial, b.Name
			}
		}
	}
	checks := joint.Checks{Sheet: s}
	checks.Compare("tendon", joint.Service, units.Force, tendon.demand, tendon.capacity)
	checks.Compare("beam-elastic", joint.Service, units.Stress, stress.demand, stress.capacity)
	if top.capacity > 0 {
		checks.Compare("top-tendon", joint.Service, units.Force, top.demand, top.capacity)
		checks.Compare("top-tendon-taut", joint.Service, units.Force, taut.demand, taut.capacity)
	} else {
		s.Verdict.Note(verdict.NotApplicable, "This detail has no supplemental tendons.", "top-tendon", "top-tendon-taut")
	}
	if s.Verdict.Meets("contact"); pull > 0 {
		if where != "" {
			where = " (" + where + ")"
		}
		s.Warn("", "The closing joint"+where+" would have to pull, by "+s.Units.Text(pull, units.Force)+". Its flange would leave the column, and these forces would not hold.")
		s.Verdict.Add(verdict.Finding{Item: verdict.Item{ID: "contact"}, State: verdict.Open, Compared: true, Kind: units.Force, Demand: pull})
	}
	connection.Report(&checks, r)
}
