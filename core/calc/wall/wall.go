// Package wall is the calculator for a beam or a frame of a self-centering steel plate shear wall.
package wall

import (
	"cmp"
	"strconv"

	"netflange/core/internal/verdict"

	"netflange/core/calc/field"
	"netflange/core/calc/internal/later"
	"netflange/core/calc/member"
	"netflange/core/calc/report"
	"netflange/core/sheet"
	"netflange/core/units"
	"netflange/core/wall"
)

var frame = map[string]string{
	"section": "W18X106", "steel": "A992", "span": "18.8", "height": "10", "drift": "0.03", "column_depth": "14.5",
	"t_below": "0.0598", "plate_fy": "30", "pt_area": "1.224", "pt_force": "60", "pt_offset": "6", "anchor": "6",
}

// Calculator declares the wall calculator. Its first example follows the paper's frame, which
// leaves the sections, the plate's strength and the anchors unstated.
var Calculator = later.Declare(fields, examples, &report.Calculator{
	ID: "wall", Title: "Self-centering wall", Summary: "A post-tensioned steel plate shear wall whose beams rock about their top flanges.",
	Run: run, Procedures: func() []*verdict.Procedure { return []*verdict.Procedure{procedure} },
})

func examples() []report.Example {
	return []report.Example{
		{Name: "one-storey", Title: "One story, like the paper's", Inputs: report.With(frame, "force_at", "opening")},
		{Name: "floor", Title: "A floor between two plates", Inputs: report.With(frame, "t_below", "0.105", "t_above", "0.0598", "drift", "0.02", "section", "W18X143")},
		{Name: "three-storey", Title: "Three stories, on the same bay", Inputs: report.With(frame, "storeys", "3", "t_below", "0.105", "t_above", "0.09", "t_3", "0.0598", "drift", "0.02", "section", "W18X143", "force_at", "opening")},
		{Name: "unequal-ends", Title: "Different tendons at the two ends", Inputs: report.With(frame, "storeys", "1", "drift", "0.02", "force_at", "opening", "pt_area_2", "0.918", "anchor_2", "4")},
		{Name: "supplemental", Title: "Bearing bar and supplemental tendons", Inputs: report.With(frame, "section", "W18X143", "detail", "bar-tendons", "top_pt_area", "0.612", "top_pt_force", "60", "top_pt_depth", "3", "force_at", "opening")},
	}
}

// tornAt is Eq. 40 for the tested plates, with R/d = 1, at the 2% drift where they began to tear.
const tornAt = 0.017

func run(in field.Values, s *sheet.Sheet, r *report.Report) error {
	beam, err := member.ReadSymmetricI(in, s)
	if err != nil {
		return err
	}
	member.Assume(r, beam.Steel)
	w, err := read(in, beam.Section, r)
	if err != nil {
		return err
	}
	beams, err := readFrame(in, s, r, w)
	if err != nil {
		return err
	}
	drift, x, ways := in.Number("drift"), beam.Section, readSways(in, r, beams)
	if drift < w.YieldDrift() {
		s.Warn("drift", "The plates do not yield until a drift of "+units.Digits(w.YieldDrift(), 2)+". The beam's forces take them as yielded all the same.")
	}
	// The beam that is shown is the one with the greatest stress.
	var most wall.Section
	shown, stress := 0, 0.0
	for _, way := range ways {
		way.analyse(s, drift)
		for i, b := range way.beams {
			if most = envelope(most, b.most); b.stress > stress {
				shown, stress = i, b.stress
			}
		}
	}
	f := ways[0].beams[shown].Forces
	s.Heading("Plate strain")
	strain, centerline := wall.CornerStrain(s), wall.CenterlineStrain(s)
	if units.Round(strain, 2) > tornAt {
		s.Warn("cutout", "The plates' strain at a cut-out is "+units.Digits(strain, 2)+". In the authors' tests they began to tear from the frame at about 0.017. A larger cut-out, or less drift, lowers it.")
	}
	exact, approximate := wall.Growth(s, bearing(in, s, r, x.Top.Thickness), in.Number("column_depth"))
	first := s.Get("h_1")

	r.Verdict = report.Verdict{
		Subject: member.Name(x) + " at a drift of " + units.Short(drift, 3) + ", with its plates yielded",
	}
	if len(beams) > 1 {
		r.Verdict.Subject = strconv.Itoa(len(beams)) + " stories of " + r.Verdict.Subject
	}
	r.Head("moment", "Maximum moment M", most.Moment, units.Moment)
	r.Head("pt_opening", "Opening tendon"+named(f), f.Opening, units.Force)
	r.Head("pt_closing", "Closing tendon"+named(f), f.Closing, units.Force)
	r.Head("corner_strain", "Strain at a cut-out", strain, units.Ratio)
	r.Number("corner_strain_centerline", centerline, units.Ratio)
	r.Number("shear", most.Shear, units.Force)
	r.Number("axial", most.Axial, units.Force)
	r.Number("growth", exact*first, units.Length)
	r.Number("growth_approximate", approximate*first, units.Length)
	for i, way := range ways {
		way.values(s, r, shown, drift, [2]string{"", "_reversed"}[i], in.Given("storeys"), len(ways) > 1)
	}

	s.Verdict.Procedure = procedure
	s.Verdict.Demand("drift θ = " + units.Short(drift, 3))
	if s.Verdict.Assume("rigid columns"); w.Pushed {
		s.Verdict.Assume("a lateral force that pushes on the opening end in both directions of sway, and so no collector on one side alone")
	}
	check(s, r, ways, beam.Fy)
	for _, way := range ways {
		if b := way.beams[shown]; b.Closing == 0 {
			r.Verdict.Summary += " The closing tendon" + named(b.Forces) + " is slack from a drift of " + units.Digits(b.Relaxes, 2) + "."
		}
	}
	r.Verdict.Summary += " This is a research method, not a code."
	if !s.Recording() {
		return nil
	}
	r.Tables[0].Caption = "The frame returns to plumb only while the beams and the tendons stay elastic."
	if len(beams) > 1 || len(ways) > 1 {
		r.Tables = append(r.Tables, levels(ways, in.Units))
	}
	r.Tables = append(r.Tables, zones(f, in.Units), growth(exact, approximate, first, w.Height, cmp.Or(in.Count("storeys"), 3), in.Units))
	if in.Given("storeys") {
		r.Figures = append(r.Figures, pushover(ways, drift, in.Units))
	}
	r.Figures = append(r.Figures, freeBody(f, in.Units), diagram(ways, shown, in.Units, moments), diagram(ways, shown, in.Units, shears), diagram(ways, shown, in.Units, axials), strains(w, drift, strain))
	if len(beams) == 1 {
		r.Figures = append(r.Figures, cycles(w, drift, in.Units))
	}
	r.Figures = append(r.Figures, forceSweep.figure(ways[0], drift, in.Units, in.Given("storeys")), areaSweep.figure(ways[0], drift, in.Units, in.Given("storeys")))
	return nil
}

// named tells a beam from the others, after a label.
func named(f wall.Forces) string {
	if f.Name == "" {
		return ""
	}
	return " (" + f.Name + ")"
}

// bearing is the depth over which the top flange bears. A semi-spherical bar bears at a point.
func bearing(in field.Values, s *sheet.Sheet, r *report.Report, flange float64) float64 {
	if original.Holds(in) {
		return r.Or(in, "bearing_depth", flange, units.Length)
	}
	s.Verdict.Assume("a bearing bar that rocks at the top of the beam, which the paper proposes but neither sizes nor tests")
	if supplemented.Holds(in) {
		s.Verdict.Assume("supplemental tendons with the anchors, length and steel of the main tendons")
	}
	return 0
}

func zones(f wall.Forces, sys units.System) report.Table {
	t := report.Table{
		ID: "zones", Title: "At the ends of each zone" + named(f), Caption: "Sagging and compression are positive. Each anchor makes a step in M and P.",
		Columns: report.Columns("Zone", ">"+sys.Label("x", units.Span), ">"+sys.Label("M", units.Moment), ">"+sys.Label("V", units.Force), ">"+sys.Label("P", units.Force)),
	}
	ends := f.Zones()
	for zone := range 5 {
		for _, x := range ends[zone : zone+2] {
			at := f.Cut(zone, x)
			t.Add(strconv.Itoa(zone+1), report.Cell(sys.Out(x, units.Span)), report.Cell(sys.Out(at.Moment, units.Moment)), report.Cell(sys.Out(at.Shear, units.Force)), report.Cell(sys.Out(at.Axial, units.Force)))
		}
	}
	return t
}

func growth(exact, approximate, first, storey float64, storeys int, sys units.System) report.Table {
	t := report.Table{
		ID: "growth", Title: "Beam growth", Caption: "How far the columns spread at each level, for equal stories, if nothing holds them.",
		Columns: report.Columns("Level", ">"+sys.Label("Exact", units.Length), ">"+sys.Label("Approximate", units.Length)),
	}
	for level := range storeys {
		height := first + float64(level)*storey
		t.Add(strconv.Itoa(level+1), report.Cell(sys.Out(exact*height, units.Length)), report.Cell(sys.Out(approximate*height, units.Length)))
	}
	return t
}
