package wall

import (
	"math"
	"strconv"

	"netflange/core/calc/report"
	"netflange/core/sheet"
	"netflange/core/units"
	"netflange/core/wall"
)

// sway is a frame that is pushed one way, and the yield stresses of its opening and closing tendons.
type sway struct {
	name  string
	frame wall.Frame
	fy    [2]float64
	beams []loaded
}

// loaded is one beam's forces, and the greatest of each along it.
type loaded struct {
	wall.Forces
	most   wall.Section
	stress float64
	// tendon and top are the most that the opening joint's main and supplemental tendons carry.
	tendon, top float64
}

// analyse records the forces on each beam, with the plates yielded.
func (way *sway) analyse(s *sheet.Sheet, drift float64) {
	for _, w := range way.frame {
		b := loaded{Forces: w.At(s, drift, 1)}
		b.Along(func(_ int, _ float64, at wall.Section) {
			b.most = envelope(b.most, at)
			b.stress = max(b.stress, math.Abs(at.Axial)/w.Beam.A+math.Abs(at.Moment)/w.Beam.Sx())
		})
		s.Given("Greatest stress along the beam, P/A + M/S", "Statics", units.Stress, "f", b.stress)
		// The plates' pull shortens the beam and eases its tendons, but is gone while they are slack or torn.
		bare := w.At(sheet.Quiet(s.Units), drift, 0)
		b.tendon = s.Given("Greatest tendon force: at rest, or at the drift with the plates yielded or slack", "Eq. 3", units.Force, "P_s.max", max(b.Opening, bare.Opening, w.Tendon.Initial))
		b.top = max(b.TopOpening, bare.TopOpening, w.Top.Initial)
		way.beams = append(way.beams, b)
	}
}

func envelope(most, at wall.Section) wall.Section {
	return wall.Section{Moment: max(most.Moment, math.Abs(at.Moment)), Shear: max(most.Shear, math.Abs(at.Shear)), Axial: max(most.Axial, math.Abs(at.Axial))}
}

// values reports the shown beam and, for a whole frame, the base shear. The suffix ends each key.
// Unlike the beams' forces, the base shear takes the plates at the stress that the drift gives them.
func (way *sway) values(s *sheet.Sheet, r *report.Report, shown int, drift float64, suffix string, whole, both bool) {
	b := way.beams[shown]
	r.Number("pt_opening"+suffix, b.Opening, units.Force)
	r.Number("pt_closing"+suffix, b.Closing, units.Force)
	r.Number("storey_force"+suffix, b.Storey, units.Force)
	r.Number("relaxation_drift"+suffix, b.Relaxes, units.Ratio)
	if b.Top.Area > 0 {
		r.Number("top_pt_opening"+suffix, b.TopOpening, units.Force)
		r.Number("top_pt_closing"+suffix, b.TopClosing, units.Force)
	}
	if !whole {
		return
	}
	label, yield := "Base shear", b.YieldDrift()
	if both {
		label += ", " + way.name
	}
	if s.Heading(label); drift < yield {
		s.Say("The plates are still elastic", "", "Each level's force is found again, with the plates at "+units.Digits(drift/yield, 3)+" of F_yp.")
	}
	base := wall.BaseShear(s, way.frame.Push(drift, true))
	r.Number("level", float64(shown+1), units.Ratio)
	r.Head("base_shear"+suffix, label, base.Shear, units.Force)
	r.Number("base_shear_tendons"+suffix, base.Tendons, units.Force)
	r.Number("base_shear_triangular"+suffix, base.Triangular, units.Force)
	r.Number("base_moment"+suffix, base.Moment, units.Moment)
}

func levels(ways []*sway, sys units.System) report.Table {
	t := report.Table{
		ID: "levels", Title: "Each beam, with the plates yielded", Caption: "P_s1 is at the opening joint and P_s2 at the closing one. M, V, P and the stress f are the greatest along the beam.",
		Columns: report.Columns("Level", ">"+sys.Label("Plate below", units.Length), ">"+sys.Label("V_i", units.Force), ">"+sys.Label("P_s1", units.Force), ">"+sys.Label("P_s2", units.Force),
			">"+sys.Label("M", units.Moment), ">"+sys.Label("V", units.Force), ">"+sys.Label("P", units.Force), ">"+sys.Label("f", units.Stress)),
	}
	cell := func(v float64, kind units.Kind) string { return report.Cell(sys.Out(v, kind)) }
	for _, way := range ways {
		for i, b := range way.beams {
			row := t.Add(strconv.Itoa(i+1), cell(b.Below, units.Length), cell(b.Storey, units.Force), cell(b.Opening, units.Force), cell(b.Closing, units.Force),
				cell(b.most.Moment, units.Moment), cell(b.most.Shear, units.Force), cell(b.most.Axial, units.Force), cell(b.stress, units.Stress))
			if len(ways) > 1 {
				row.Group = "With " + way.name
			}
		}
	}
	return t
}
