package plot

import (
	"cmp"
	"math"
	"slices"

	"netflange/core/plot/scene"
)

const (
	rowHeight  = 28.0
	calloutGap = 14.0
	// symbolRoom is what a welding symbol and its tail take of their reference line.
	symbolRoom = 40.0
)

func (n *Callout) width() float64 {
	if n.Weld != "" {
		return textWidth(n.Size) + symbolRoom + textWidth(n.Text)
	}
	return textWidth(n.Text) + 4
}

// rows fills the callouts on one side into rows, from left to right. The first row is the nearest to the drawing.
func (c *canvas) rows(f *Figure, below bool) (rows [][]Callout) {
	notes := slices.DeleteFunc(slices.Clone(f.Callouts), func(n Callout) bool { return n.Below != below })
	slices.SortStableFunc(notes, func(a, b Callout) int { return cmp.Compare(a.X, b.X) })
	used := math.Inf(1)
	for _, n := range notes {
		if used += n.width() + calloutGap; used > c.Width+calloutGap {
			rows, used = append(rows, nil), n.width()+calloutGap
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], n)
	}
	return rows
}

// callouts draws a row on a line at the given height, with each note as near to its point as the others allow.
// It gives their leaders, which are drawn once every label has its place.
func (c *canvas) callouts(row []Callout, y float64) (leaders [][2]scene.Point) {
	left, rest := 0.0, -calloutGap
	for i := range row {
		rest += row[i].width() + calloutGap
	}
	for i := range row {
		n := &row[i]
		width, to := min(n.width(), c.Width), c.frame.pixel(n.X, n.Y)
		wanted := to.X + 18
		if i == 0 && len(row) > 1 {
			wanted = to.X - 18 - width
		}
		start := max(min(wanted, c.Width-rest), left)
		left, rest = start+width+calloutGap, rest-width-calloutGap
		from, tail := scene.Point{X: start, Y: y}, scene.Point{X: start + width, Y: y}
		flipped := math.Abs(tail.X-to.X) < math.Abs(from.X-to.X)
		if flipped {
			from, tail = tail, from
		}
		if n.Weld == "" {
			c.text(start+2, y-4, n.Text, "start", "ink").Size = textSize * width / n.width()
		} else {
			tail = c.weld(n, start, y, flipped)
		}
		line := []scene.Point{tail, from}
		if n.Below && to.X > start && to.X < start+width { // up beside the text first, and not through it
			from.Y -= 16
			line = append(line, from)
		}
		c.rule("muted", line...)
		leaders = append(leaders, [2]scene.Point{from, to})
	}
	return leaders
}

func (c *canvas) arrow(from, to scene.Point) {
	sin, cos := math.Sincos(math.Atan2(from.Y-to.Y, from.X-to.X))
	c.Marks = append(c.Marks, scene.Mark{Shape: scene.Polygon, Fill: c.view.color("ink"), Points: []scene.Point{
		to, {X: to.X + 7*cos - 2*sin, Y: to.Y + 7*sin + 2*cos}, {X: to.X + 7*cos + 2*sin, Y: to.Y + 7*sin - 2*cos},
	}})
}

// weld draws a welding symbol as AWS A2.4 has it, with the arrow's side below the line. It gives the line's end at the tail.
func (c *canvas) weld(n *Callout, start, y float64, flipped bool) scene.Point {
	at := func(x, down float64) scene.Point { return scene.Point{X: x, Y: y + down} }
	symbol, tail, outwards, anchor := start+textWidth(n.Size)+8, start+textWidth(n.Size)+symbolRoom-10, 6.0, "start"
	if flipped {
		tail, outwards, anchor = start+textWidth(n.Text)+10, -6, "end"
		symbol = tail + textWidth(n.Size) + 8
	}
	sides := []float64{1}
	if n.Weld == "fillets" {
		sides = []float64{1, -1}
	}
	for _, side := range sides {
		if n.Weld == "groove" {
			c.rule("ink", at(symbol, 9), at(symbol, 0), at(symbol+8, 9))
		} else {
			c.rule("ink", at(symbol, 0), at(symbol, 9*side), at(symbol+9, 0))
		}
		if n.Size != "" {
			c.text(symbol-3, y+4+7*side, n.Size, "end", "ink").Size = textSize - 1
		}
	}
	if n.Text != "" {
		c.rule("muted", at(tail+outwards, -5), at(tail, 0), at(tail+outwards, 5))
		c.text(tail+1.5*outwards, y+4, n.Text, anchor, "ink")
	}
	return at(tail, 0)
}
