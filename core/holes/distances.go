package holes

import (
	"netflange/core/bolts"
	"netflange/core/flexure"
	"netflange/core/units"
)

// hole is a bolt in a hole through a flange.
type hole struct {
	bolt  bolts.Size
	width float64
	kind  bolts.HoleType
	// rolled tells that the flange's edge is a rolled one. That of a plate is taken as machine cut.
	rolled bool
}

// distances are a code's least distances from a hole's centre: to the flange's edge, and to the next hole.
type distances struct {
	edgeSource, spacingSource string
	edge, spacing             func(hole) float64
}

func diameters(n float64) func(hole) float64 {
	return func(h hole) float64 { return n * float64(h.bolt) }
}

func widths(n float64) func(hole) float64 { return func(h hole) float64 { return n * h.width } }

func tableJ34(h hole) float64 { return h.bolt.LeastEdge(h.kind) }

var aiscDistances = &distances{"AISC 360-22 Table J3.4", "AISC 360-22 J3.4", tableJ34, func(h hole) float64 { return h.bolt.LeastSpacing(h.width) }}

// None of these was verified against its published standard.
var codeDistances = map[*flexure.Code]*distances{
	flexure.Eurocode: {"EN 1993-1-8 Table 3.3", "EN 1993-1-8 Table 3.3", widths(1.2), widths(2.4)},
	flexure.Indian:   {"IS 800 10.2", "IS 800 10.2", widths(1.5), diameters(2.5)},
	flexure.British:  {"BS 5950-1 6.2", "BS 5950-1 6.2", widths(1.25), diameters(2.5)},
	flexure.AASHTO:   {"AASHTO 6.13.2.6", "AASHTO 6.13.2.6", tableJ34, diameters(3)},
	// Its rolled edges are AISC's, to the millimetre.
	flexure.CSA: {"CSA S16 22.3", "CSA S16 22.3", func(h hole) float64 { return min(tableJ34(h), units.Round(tableJ34(h), 2)) }, diameters(2.7)},
	flexure.Australian: {"AS 4100 9.6", "AS 4100 9.6", func(h hole) float64 {
		if h.rolled {
			return 1.25 * float64(h.bolt)
		}
		return 1.5 * float64(h.bolt)
	}, diameters(2.5)},
}

func (m *Method) distances() *distances {
	if d := codeDistances[m.Code]; d != nil {
		return d
	}
	return aiscDistances
}

// tabulated is the method's hole of the given type for a bolt.
func (m *Method) tabulated(bolt bolts.Size, kind bolts.HoleType) float64 {
	if m.Hole != nil {
		return m.Hole(bolt, kind)
	}
	return bolt.Hole(kind)
}

func (m *Method) holeOf(b *Beam) hole { return m.holeIn(b.Pattern, b.Section.Rolled) }

// holeIn describes a pattern's holes. A hole's type follows from its size, where that is given with
// the bolt's. Without a bolt, the hole is taken as a standard one for the largest bolt that it suits.
func (m *Method) holeIn(p Pattern, rolled bool) hole {
	h := hole{p.Bolt, m.HoleWidth(p), p.Type, rolled}
	if h.bolt == 0 {
		h.bolt = min(bolts.Size(0.9*h.width), bolts.Series(true)[0])
		for _, metric := range [...]bool{true, false} {
			for _, size := range bolts.Series(metric) {
				if units.AtLeast(h.width, m.tabulated(size, bolts.StandardHole)) {
					h.bolt = max(h.bolt, size)
				}
			}
		}
	} else if h.kind == bolts.StandardHole && bolts.Exceeds(h.width, m.standardHole(h.bolt)) {
		h.kind = bolts.Oversize
	}
	return h
}

// standardHole is the largest that counts as standard. The metric codes give an inch bolt their 2 mm too.
func (m *Method) standardHole(bolt bolts.Size) float64 {
	if m.distances() != aiscDistances && m.Code != flexure.AASHTO {
		return max(m.tabulated(bolt, bolts.StandardHole), float64(bolt)+2)
	}
	return bolt.Hole(bolts.StandardHole)
}

// beyondTable tells that the hole is larger than even an oversize one for its bolt.
func (m *Method) beyondTable(b *Beam) bool {
	return b.NetRatio == 0 && b.Count > 0 && b.Bolt > 0 && bolts.Exceeds(b.Hole, m.tabulated(b.Bolt, bolts.Oversize))
}

// LeastEdge is the method's least distance from the beam's holes to an edge.
func (m *Method) LeastEdge(b *Beam) float64 { return m.distances().edge(m.holeOf(b)) }
