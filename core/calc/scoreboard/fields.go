package scoreboard

import (
	"slices"

	"netflange/core/calc/beam"
	"netflange/core/calc/field"
	"netflange/core/calc/record"
	"netflange/core/evidence"
)

const swanson18 = "swanson-18"

func programmeOptions() []field.Option {
	options := []field.Option{{Value: "all", Label: "All"}, {Value: swanson18, Label: "The 18 that Swanson admits"}}
	for _, p := range append(slices.Clone(evidence.Programmes), record.Own) {
		options = append(options, field.Option{Value: p.ID, Label: p.Place})
	}
	return options
}

func methodField() field.Field {
	f := beam.MethodField
	f.Help = "The rule that is plotted against the tests."
	return f
}

func fields() []field.Field {
	return slices.Concat(
		[]field.Field{field.Units},
		field.Group("Rule",
			methodField(),
			field.Field{Key: "predict", Label: "Prediction", Type: field.Choice, Default: "capped", Options: []field.Option{
				{Value: "capped", Label: "Capped at the gross strength"}, {Value: "formula", Label: "The formula, uncapped"},
			}, Help: "A design uses the capped strength. The formula alone is what a rupture tests."},
			beam.AxisField,
		),
		field.Group("Tests",
			field.Field{Key: "programme", Label: "Program", Type: field.Choice, Default: "all", Options: programmeOptions(), Help: "Where the tests were run."},
			field.Field{Key: "shape", Label: "Shape", Type: field.Choice, Default: "all", Options: []field.Option{
				{Value: "all", Label: "All"}, {Value: "i", Label: "I-sections"}, {Value: "rhs", Label: "RHS"},
			}, Help: "The kind of section."},
			field.Field{Key: "failure", Label: "Failure", Type: field.Choice, Default: "all", Options: []field.Option{
				{Value: "all", Label: "All"}, {Value: "rupture", Label: "Flange rupture"}, {Value: "buckling", Label: "Beam buckling"}, {Value: "other", Label: "Other"},
			}, Help: "What ended the test. Other is mostly the connection."},
			field.Field{Key: "lower_bounds", Label: "Lower bounds", Type: field.Choice, Default: "apart", Options: []field.Option{
				{Value: "apart", Label: "Kept out of the statistics"}, {Value: "counted", Label: "Counted at their peak moment"},
			}, Help: "A test that stopped short of rupture shows only that the flange was at least that strong."},
			field.Field{Key: "deviation", Label: "CoV divides by", Type: field.Choice, Default: "sample", Folded: true, Options: []field.Option{
				{Value: "sample", Label: "n − 1"}, {Value: "population", Label: "n"},
			}, Help: "Swanson divides by n − 1, and Richards and Tousignant by n."},
			field.Field{Key: "own", Label: "Your own tests", Type: field.Text,
				Help: "Paste a table with a header: test, the beam's inputs (section, fy, fu, hole, holes), moment, and ruptured (yes or no)."},
			field.Field{Key: "own_units", Label: "Default units", Type: field.Choice, Default: field.Units.Default, Options: field.Units.Options,
				Help: "The units of the pasted table, where neither a header nor a cell gives one."},
		),
	)
}
