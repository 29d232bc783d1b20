package calc

import (
	"maps"
	"slices"

	"netflange/core/calc/report"
	"netflange/core/plot"
	"netflange/core/sheet"
)

// Recent remembers the last few reports, so that zooming or probing a figure neither repeats its
// calculation nor sends its data back across the bridge. It is not for concurrent use.
type Recent struct {
	kept    []kept
	preview kept
	// Schedule is the figure of a schedule, which belongs to no one calculation.
	Schedule *plot.Figure
}

type kept struct {
	id     string
	inputs Inputs
	report *report.Report
}

func (k kept) is(id string, inputs Inputs) bool { return k.id == id && maps.Equal(k.inputs, inputs) }

// Preview is the verdict, the checks and the first figures of Calculate, which it gives sooner in a program
// that has just started. It is nil for bad inputs, and for a calculator that has none.
func (c *Recent) Preview(id string, inputs Inputs) *report.Report {
	whole, _ := find(id)
	if whole == nil || whole.Preview == nil {
		return nil
	}
	short := *whole
	short.Run = whole.Preview
	r, _ := short.Calculate(inputs, sheet.New)
	if r != nil {
		r.Steps = nil
		c.preview = kept{id, inputs, r}
	}
	return r
}

// Calculate is the package's Calculate, from memory where it can be.
func (c *Recent) Calculate(id string, inputs Inputs) (*report.Report, []sheet.Message) {
	const room = 16 // more than the calculators that one page shows at once
	if i := slices.IndexFunc(c.kept, func(k kept) bool { return k.is(id, inputs) }); i >= 0 {
		return c.kept[i].report, nil
	}
	r, problems := Calculate(id, inputs)
	if r != nil {
		c.kept = slices.Insert(c.kept[:min(len(c.kept), room-1)], 0, kept{id, inputs, r})
	}
	return r, problems
}

// Download is the text of a file that a calculation offers, or empty.
func (c *Recent) Download(id string, inputs Inputs, file string) string {
	if r, _ := c.Calculate(id, inputs); r != nil {
		for _, d := range r.Downloads {
			if d.File == file {
				return d.Text()
			}
		}
	}
	return ""
}

// Figure is one figure of a calculation, or nil.
func (c *Recent) Figure(id string, inputs Inputs, figure string) *plot.Figure {
	if c.Schedule != nil && figure == c.Schedule.ID {
		return c.Schedule
	}
	if c.preview.is(id, inputs) {
		if f := figureOf(c.preview.report, figure); f != nil {
			return f
		}
	}
	r, _ := c.Calculate(id, inputs)
	return figureOf(r, figure)
}

func figureOf(r *report.Report, id string) *plot.Figure {
	if r != nil {
		for i := range r.Figures {
			if r.Figures[i].ID == id {
				return &r.Figures[i]
			}
		}
	}
	return nil
}
