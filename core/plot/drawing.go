package plot

import (
	"cmp"
	"math"
	"slices"

	"netflange/core/plot/scene"
)

// drawing fits the figure's extent into the view at one scale, leaving room for its dimensions.
// A line's tag is written above its right end, and a dot's tag in its place.
func (c *canvas) drawing(f *Figure) {
	left, right, top, bottom := 8.0, 8.0, 8.0, 8.0
	for _, d := range f.Dimensions {
		room := math.Abs(d.Offset) + 20
		switch level := d.Y1 == d.Y2; {
		case level && d.Offset > 0:
			bottom = max(bottom, room)
		case level:
			top = max(top, room)
		case d.Offset > 0:
			right = max(right, room)
		default:
			left = max(left, room)
		}
	}
	above, below := c.rows(f, false), c.rows(f, true)
	top, bottom = top+rowHeight*float64(len(above)), bottom+rowHeight*float64(len(below))
	if len(f.Callouts) > 0 {
		c.Height += top + bottom
	}
	width, height := f.X.Max-f.X.Min, f.Y.Max-f.Y.Min
	scale := min((c.Width-left-right)/width, (c.Height-top-bottom)/height)
	c.Height = math.Ceil(top + scale*height + bottom)
	c.frame = Frame{left + (c.Width-left-right-scale*width)/2, top, scale * width, scale * height, Window{f.X.Min, f.X.Max, f.Y.Min, f.Y.Max}}

	for i := range f.Series {
		s := &f.Series[i]
		mark, marked := c.view.style(s), slices.Contains(s.checks, cmp.Or(c.view.Focus, f.Marked))
		if mark.Points = c.frame.pixels(s); s.Draw == Line && !s.Bold {
			mark.Width = 1
		}
		switch {
		case marked && s.Draw == Line:
			mark.Stroke, mark.Width = c.view.color("red"), 2.4
		case marked:
			mark.Fill, mark.Stroke, mark.Width = c.view.color("marked"), c.view.color("red"), 1.4
		case s.hidden:
			continue
		}
		c.Marks = append(c.Marks, mark)
		if s.Tag != "" && s.Draw == Dot {
			c.text(mark.Points[0].X, mark.Points[0].Y+4, s.Tag, "middle", s.Color)
			c.Marks = c.Marks[:len(c.Marks)-1]
		} else if s.Tag != "" {
			end := mark.Points[len(mark.Points)-1]
			c.text(min(max(end.X, c.frame.Left+c.frame.Width/2+8+textWidth(s.Tag)), c.Width-2), end.Y-5, s.Tag, "end", s.Color)
		}
	}
	for _, d := range f.Dimensions {
		c.dimension(d)
	}
	var leaders [][2]scene.Point
	for i, row := range above {
		leaders = append(leaders, c.callouts(row, rowHeight*(float64(len(above)-i)-0.35))...)
	}
	for i, row := range below {
		leaders = append(leaders, c.callouts(row, c.Height-rowHeight*(float64(len(below)-i)-0.5))...)
	}
	for _, l := range leaders {
		c.leader(l[0], l[1])
	}
}

func (c *canvas) dimension(d Dimension) {
	level := d.Y1 == d.Y2
	shift := func(p scene.Point, by float64) scene.Point {
		if level {
			return scene.Point{X: p.X, Y: p.Y + by}
		}
		return scene.Point{X: p.X + by, Y: p.Y}
	}
	a, b, out := c.frame.pixel(d.X1, d.Y1), c.frame.pixel(d.X2, d.Y2), math.Copysign(3, d.Offset)
	c.rule("muted", shift(a, d.Offset), shift(b, d.Offset))
	for _, p := range []scene.Point{a, b} {
		end := shift(p, d.Offset)
		c.rule("muted", shift(p, d.Offset-3*out), shift(end, out))
		c.rule("muted", scene.Point{X: end.X - 3, Y: end.Y + 3}, scene.Point{X: end.X + 3, Y: end.Y - 3})
	}
	baseline := d.Offset - 6
	if d.Offset > 0 {
		baseline = d.Offset + 14
	}
	at := shift(between(a, b, 0.5), baseline)
	c.text(at.X, at.Y, d.Text, "middle", "ink").Vertical = !level
}
