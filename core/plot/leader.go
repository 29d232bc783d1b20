package plot

import (
	"cmp"
	"slices"

	"netflange/core/plot/scene"
)

// reach is the box of a label's letters.
func reach(l scene.Label) Frame {
	width := textWidth(l.Text) * l.Size / textSize
	before := map[string]float64{"middle": width / 2, "end": width}[l.Anchor]
	if l.Vertical {
		return Frame{Left: l.X - l.Size, Top: l.Y + before - width, Width: l.Size + 2, Height: width}
	}
	return Frame{Left: l.X - before, Top: l.Y - l.Size, Width: width, Height: l.Size + 2}
}

// leader draws an arrow, and breaks its line wherever it would cross a label.
func (c *canvas) leader(from, to scene.Point) {
	gaps := [][2]float64{{1, 1}}
	for _, l := range c.Labels {
		if enter, leave := reach(l).crossing(from, to); enter < leave {
			gaps = append(gaps, [2]float64{enter, leave})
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
