package plot

import (
	"encoding/xml"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"netflange/core/plot/scene"
)

// In this view the axes enclose 400 × 200 pixels from (56, 10).
var view = View{Width: 470, Height: 254}

func step() *Figure {
	points := Series{Label: "Marks", Draw: Circle, X: []float64{0.25}, Y: []float64{0.5}}
	points.Tagged(func(int) About {
		return About{Tag: "<b>&", Lines: []string{"a point"}, Link: &Link{Inputs: map[string]string{"k": "v"}}}
	})
	return &Figure{Kind: Chart, X: Axis{Label: "A_fn", Min: 0, Max: 1}, Y: Axis{Label: "M", Min: 0, Max: 1}, Series: []Series{
		{Label: "Rule", Draw: Line, Bold: true, X: []float64{0, 0.5, 0.5, 1}, Y: []float64{0, 0.5, 1, 1}}, points,
	}}
}

func curve(s *scene.Scene) []scene.Point {
	return s.Marks[slices.IndexFunc(s.Marks, func(m scene.Mark) bool { return m.Width > 2 })].Points
}

func TestAStepIsUpright(t *testing.T) {
	s, _ := step().Layout(view)
	if got, want := curve(s), []scene.Point{{X: 56, Y: 210}, {X: 256, Y: 110}, {X: 256, Y: 10}, {X: 456, Y: 10}}; !slices.Equal(got, want) {
		t.Fatalf("got %v", got)
	}
}

func TestZoomClipsToTheAxes(t *testing.T) {
	zoomed := view
	zoomed.Window = Window{0.4, 0.6, 0.3, 0.7}
	s, _ := step().Layout(zoomed)
	want := []scene.Point{{X: 56, Y: 160}, {X: 256, Y: 110}, {X: 256, Y: 10}}
	if got := curve(s); !slices.EqualFunc(got, want, func(a, b scene.Point) bool { return math.Hypot(a.X-b.X, a.Y-b.Y) < 0.01 }) {
		t.Fatalf("got %v", got)
	}
}

func TestProbe(t *testing.T) {
	if p := step().Probe(view, 158, 112); !p.Point || p.Lines[0] != "a point" || p.Link.Inputs["k"] != "v" {
		t.Errorf("at the marker: %+v", p)
	}
	if p := step().Probe(view, 216, 30); !slices.Equal(p.Lines, []string{"A_fn = 0.400", "Rule: 0.400"}) {
		t.Errorf("on the slope: %+v", p)
	}
	loop := step()
	loop.Series[0].Path = true
	if p := loop.Probe(view, 216, 30); len(p.Lines) != 3 || p.Lines[2] != "This is the pointer's place, not a result." {
		t.Errorf("with no curve to read: %+v", p)
	}
	if p := step().Probe(view, 5, 5); p != nil {
		t.Errorf("outside: %+v", p)
	}
}

func TestSVGIsWellFormedAndKeepsTextAsText(t *testing.T) {
	s, _ := step().Layout(view)
	var image struct {
		Text []string `xml:"text"`
	}
	text := SVG(s, Marks|Labels)
	if err := xml.Unmarshal([]byte(text), &image); err != nil || !slices.Contains(image.Text, "<b>&") || !strings.Contains(text, ">fn</tspan>") {
		t.Fatalf("%v in %s", err, text)
	}
}

func TestSubscripts(t *testing.T) {
	for text, want := range map[string][]string{
		"φM_n/M_p, x": {"φM", "n", "/M", "p", ", x"}, "M_c,Rd": {"M", "c,Rd", ""}, "net_ratio": {"net_ratio"}, "“a_b” a_": {"“a_b” a_"},
	} {
		if got := subscripts(text); !slices.Equal(got, want) {
			t.Errorf("%s: got %q", text, got)
		}
	}
}

func TestMarksSurviveTheWire(t *testing.T) {
	sent := &scene.Scene{Width: 3, Height: 4, Paper: 5, Marks: []scene.Mark{
		{Shape: scene.Diamond, Fill: 1, Stroke: 2, Width: 1.5, Radius: 2.5, Dash: []float64{8, 4}, Points: []scene.Point{{X: 1, Y: 2}}},
	}}
	bytes := sent.Encode()
	if got, err := scene.Decode(bytes); err != nil || !reflect.DeepEqual(got, sent) {
		t.Errorf("got %+v, %v", got, err)
	}
	if _, err := scene.Decode(bytes[:len(bytes)-1]); err == nil {
		t.Error("a short buffer was accepted")
	}
}

func TestALeaderBreaksForTheTextThatItWouldCross(t *testing.T) {
	c := canvas{Scene: &scene.Scene{}}
	c.text(50, 60, "PL 3/4", "middle", "ink")
	c.text(200, 30, "aside", "start", "ink")
	c.leader(scene.Point{X: 50, Y: 100}, scene.Point{X: 50, Y: 0})
	// Two lines and the arrow's head. The letters reach from 2 below their baseline to their size above it.
	if len(c.Marks) != 3 || math.Abs(c.Marks[0].Points[1].Y-62) > 1e-5 || math.Abs(c.Marks[1].Points[0].Y-(60-textSize)) > 1e-5 {
		t.Errorf("%+v", c.Marks)
	}
}
