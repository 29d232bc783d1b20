package plot

import (
	"cmp"
	"slices"

	"netflange/core/plot/scene"
)

// reach is the box of a label's letters, as its lowest and highest corner.
func reach(l scene.Label) (low, high scene.Point) {
	width := textWidth(l.Text) * l.Size / textSize
	before := map[string]float64{"middle": width / 2, "end": width}[l.Anchor]
	if l.Vertical {
		return scene.Point{X: l.X - l.Size, Y: l.Y + before - width}, scene.Point{X: l.X + 2, Y: l.Y + before}
	}
	return scene.Point{X: l.X - before, Y: l.Y - l.Size}, scene.Point{X: l.X - before + width, Y: l.Y + 2}
}

// within gives the shares of the way from a to b between which it lies in a box. The first is the greater if it never does.
func within(a, b, low, high scene.Point) [2]float64 {
	in := [2]float64{0, 1}
	for _, v := range [][4]float64{{a.X, b.X, low.X, high.X}, {a.Y, b.Y, low.Y, high.Y}} {
		if run := v[1] - v[0]; run != 0 {
			p, q := (v[2]-v[0])/run, (v[3]-v[0])/run
			in = [2]float64{max(in[0], min(p, q)), min(in[1], max(p, q))}
		} else if v[0] < v[2] || v[0] > v[3] {
			return [2]float64{1, 0}
		}
	}
	return in
}

// leader draws an arrow, and breaks its line wherever it would cross a label.
func (c *canvas) leader(from, to scene.Point) {
	gaps := [][2]float64{{1, 1}}
	for _, l := range c.Labels {
		low, high := reach(l)
		if gap := within(from, to, low, high); gap[0] < gap[1] {
			gaps = append(gaps, gap)
		}
	}
	slices.SortFunc(gaps, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	drawn := 0.0
	for _, gap := range gaps {
		if gap[0] > drawn {
			c.rule("muted", between(from, to, drawn), between(from, to, gap[0]))
		}
		drawn = max(drawn, gap[1])
	}
	c.arrow(from, to)
}
