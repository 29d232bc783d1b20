package connection

import (
	"math"

	"netflange/core/internal/detail"
	"netflange/core/joint"
	"netflange/core/plot"
	"netflange/core/units"
)

// DrawBolts draws a group from the side, through the plies between two heights.
func DrawBolts(p *plot.Pen, g joint.Group, first, inner, outer float64) {
	d := g.D()
	beyond := math.Copysign(d/2, outer-inner)
	for row := range g.Rows {
		at := first + float64(row)*g.Pitch
		p.Box(detail.Metal, at-d/2, inner-beyond, at+d/2, outer+beyond)
	}
}

// DrawHoles draws a group from above, about the x axis. Its dimensions stand outside ±outer, and
// its gage at the given x.
func DrawHoles(p *plot.Pen, sys units.System, g joint.Group, first, end, outer, gageAt float64) {
	across, last := float64(g.Lines-1)*g.Gage/2, first+g.Length()
	for row := range g.Rows {
		for line := range g.Lines {
			p.Disc("paper", first+float64(row)*g.Pitch, float64(line)*g.Gage-across, g.Hole)
		}
	}
	d := detail.Drawing{Pen: p, Style: detail.Style{System: sys}}
	d.Span("", 0, outer, first, outer, -12)
	d.Span("", last, outer, last+end, outer, -12)
	if g.Rows > 1 {
		d.Span(d.Pitches(g.Rows, g.Pitch), first, -outer, last, -outer, 12)
	}
	if g.Lines > 1 {
		d.Span("", gageAt, -across, gageAt, across, 12)
	}
}
