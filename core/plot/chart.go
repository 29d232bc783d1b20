package plot

import (
	"math"
	"strings"

	"netflange/core/plot/scene"
)

const textSize = 12

// Layout turns the figure into a scene for the view, and gives the frame that its data lies in.
func (f *Figure) Layout(v View) (*scene.Scene, Frame) {
	v = v.usable()
	c := &canvas{view: v, Scene: &scene.Scene{Width: v.Width, Height: v.Height, Paper: v.color("paper")}}
	if f.Kind == Drawing {
		c.drawing(f)
	} else {
		c.chart(f)
	}
	if v.Titled {
		c.title(f)
	}
	return c.Scene, c.frame
}

func (c *canvas) title(f *Figure) {
	c.Height += 8
	for i, text := range []string{f.Title, f.Subject, f.Caption} {
		for words := strings.Fields(text); len(words) > 0; {
			n := 1
			for n < len(words) && textWidth(strings.Join(words[:n+1], " ")) < c.Width-40 {
				n++
			}
			c.text(8, c.Height+12, strings.Join(words[:n], " "), "start", "ink").Bold = i == 0
			words, c.Height = words[n:], c.Height+17
		}
	}
	c.Height += 6
}

func (v View) usable() View {
	v.Width, v.Height = min(max(v.Width, 140), 4000), min(max(v.Height, 140), 4000)
	return v
}

// canvas is a scene being laid out.
type canvas struct {
	*scene.Scene
	view  View
	frame Frame
}

func (c *canvas) rule(color string, points ...scene.Point) {
	c.Marks = append(c.Marks, scene.Mark{Stroke: c.view.color(color), Width: 1, Points: points})
}

func (c *canvas) text(x, y float64, text, anchor, color string) *scene.Label {
	c.Labels = append(c.Labels, scene.Label{Point: scene.Point{X: x, Y: y}, Text: text, Anchor: anchor, Size: textSize, Color: c.view.color(color)})
	return &c.Labels[len(c.Labels)-1]
}

func (f *Figure) chartFrame(v View) Frame {
	w := v.Window
	if span := (w.X1 - w.X0) * (w.Y1 - w.Y0); !(w.X1 > w.X0 && span > 0) || math.IsInf(span, 0) {
		w = Window{f.X.Min, f.X.Max, f.Y.Min, f.Y.Max}
	}
	const left, top, right, bottom = 56, 10, 14, 44
	return Frame{left, top, math.Floor(v.Width) - left - right, math.Floor(v.Height) - top - bottom, w}
}

func (c *canvas) chart(f *Figure) {
	c.frame = f.chartFrame(c.view)
	c.axes(f)
	tags := newTagger(c)
	for i := range f.Series {
		s := &f.Series[i]
		mark, points := c.view.style(s), c.frame.pixels(s)
		if s.Draw == Line {
			parts := c.frame.clip(points)
			for _, mark.Points = range parts {
				c.Marks = append(c.Marks, mark)
			}
			tags.curve(s, parts)
			continue
		}
		if s.Draw == Area { // a chart's areas are bars, so moving their corners clips them
			for _, p := range points {
				mark.Points = append(mark.Points, c.frame.nearest(p))
			}
			c.Marks = append(c.Marks, mark)
			continue
		}
		for j, p := range points {
			if c.frame.contains(p) {
				mark.Points = append(mark.Points, p)
				if s.Draw != Dot {
					tags.point(s, s.tagOf(j), p, mark.Radius)
				}
			}
		}
		c.Marks = append(c.Marks, mark)
	}
	tags.place()
	c.legend(f)
}

func (c *canvas) axes(f *Figure) {
	fr := c.frame
	crisp := func(v float64) float64 { return math.Floor(v) + 0.5 }
	for i, name := range f.X.Names {
		if p := fr.pixel(float64(i), fr.Window.Y0); fr.contains(p) {
			c.text(p.X, fr.bottom()+17, name, "middle", "ink").Size = min(textSize, fr.Width/float64(len(f.X.Names))/4.4)
		}
	}
	for _, t := range ticks(fr.Window.X0, fr.Window.X1, fr.Width/48) {
		if f.X.Names != nil {
			break
		}
		x := crisp(fr.pixel(t.value, 0).X)
		c.rule("grid", scene.Point{X: x, Y: fr.Top}, scene.Point{X: x, Y: fr.bottom()})
		c.text(x, fr.bottom()+17, t.text, "middle", "muted")
	}
	for _, t := range ticks(fr.Window.Y0, fr.Window.Y1, fr.Height/30) {
		y := crisp(fr.pixel(0, t.value).Y)
		c.rule("grid", scene.Point{X: fr.Left, Y: y}, scene.Point{X: fr.right(), Y: y})
		c.text(fr.Left-6, y+4, t.text, "end", "muted").Size = textSize * min(1, 31/textWidth(t.text)) // clear of the axis's label
	}
	x, y := crisp(fr.Left), crisp(fr.bottom())
	c.rule("muted", scene.Point{X: x, Y: fr.Top}, scene.Point{X: x, Y: y}, scene.Point{X: fr.right(), Y: y})
	c.text(fr.Left+fr.Width/2, fr.bottom()+36, f.X.Label, "middle", "ink").Size = 13
	label := c.text(14, fr.Top+fr.Height/2, f.Y.Label, "middle", "ink")
	label.Size, label.Vertical = 13, true
}

// legend lists the labelled series in rows under the chart, and makes the scene taller to hold them.
func (c *canvas) legend(f *Figure) {
	const margin, sample, row = 8, 26, 19
	x := c.Width
	for i := range f.Series {
		s := &f.Series[i]
		if s.Label == "" || f.standsFor(s.Label) != i {
			continue
		}
		mark, room := c.view.style(s), float64(sample)
		if s.Draw != Line {
			room = 12
		}
		width := room + 5 + textWidth(s.Label)
		if x+width > c.Width-margin {
			x, c.Height = margin, c.Height+row
		}
		y := c.Height - 10
		mark.Points = []scene.Point{{X: x, Y: y}, {X: x + room, Y: y}}
		if s.hasMarkers() {
			mark.Points, mark.Radius = []scene.Point{{X: x + room/2, Y: y}}, min(max(mark.Radius, 2), 5.5)
		}
		if s.Draw == Area {
			mark.Points = []scene.Point{{X: x, Y: y - 5}, {X: x + room, Y: y - 5}, {X: x + room, Y: y + 5}, {X: x, Y: y + 5}}
		}
		c.Marks = append(c.Marks, mark)
		c.text(x+room+5, y+4, s.Label, "start", "ink")
		x += width + 14
	}
}

// standsFor picks the series that stands in the legend for all with one label: the first that is
// not faint, or else the first.
func (f *Figure) standsFor(label string) int {
	first := -1
	for i := range f.Series {
		if s := &f.Series[i]; s.Label == label && !s.Faint {
			return i
		} else if s.Label == label && first < 0 {
			first = i
		}
	}
	return first
}
