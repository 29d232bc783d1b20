package reliability

import (
	"slices"
	"strings"
	"sync"

	"netflange/core/calc/field"
	"netflange/core/evidence"
)

// pair declares a variable's bias and coefficient of variation.
func pair(prefix, subscript, of string, folded bool, defaults ...string) []field.Field {
	defaults = append(defaults, "", "")
	return []field.Field{
		{Key: prefix + "bias", Label: "Bias δ_" + subscript, Type: field.Quantity, Min: 0.1, Max: 10, Default: defaults[0], Folded: folded,
			Help: "Mean over nominal, of " + of + "."},
		{Key: prefix + "cov", Label: "CoV V_" + subscript, Type: field.Quantity, Max: 1, Default: defaults[1], Folded: folded,
			Help: "Standard deviation over mean, of " + of + ", as a fraction."},
	}
}

func statisticsOptions() []field.Option {
	var options []field.Option
	for _, s := range evidence.AllStatistics {
		options = append(options, field.Option{Value: s.ID, Label: strings.ReplaceAll(s.Name, "_", "")})
	}
	return options
}

var factorFields = sync.OnceValue(func() []field.Field {
	return field.Group("Factors of the resistance", slices.Concat(
		pair("p_", "P", "test over predicted (the professional factor)", false),
		[]field.Field{{Key: "statistics", Label: "G, M and d from", Type: field.Choice, Default: evidence.AllStatistics[0].ID, Options: statisticsOptions(),
			Help: "The published set that fills whichever of the other factors are left empty."}},
		pair("g_", "G", "the geometry", false), pair("m_", "M", "the material", false), pair("d_", "d", "the choice among stock sizes", false),
	)...)
})

func loadFields() []field.Field {
	loads := slices.Concat(pair("dead_", "D", "the dead load", true, "1.05", "0.10"), pair("live_", "L", "the live load", true, "0.78", "0.32"))
	loads[1].Min = 0.01 // with no scatter at all, β has no bound
	return loads
}

func fields() []field.Field {
	return slices.Concat(
		[]field.Field{field.Units},
		factorFields(),
		field.Group("Or the resistance directly", pair("", "R", "the resistance", false)...),
		field.Group("Design", append([]field.Field{
			{Key: "phi", Label: "Resistance factor φ", Type: field.Quantity, Min: 0.1, Max: 2, Default: "0.9", Help: "The resistance factor."},
			{Key: "live_dead", Label: "Live/dead L/D", Type: field.Quantity, Max: 20, Default: "3", Help: "The ratio of nominal live to dead load."},
			{Key: "target", Label: "Target β_T", Type: field.Quantity, Min: 1, Max: 8, Default: "4", Help: "Richards and Tousignant take 4.0, the AISC figure for connections."},
		}, loadFields()...)...),
	)
}
