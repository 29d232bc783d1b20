package later

import (
	"testing"

	"netflange/core/calc/field"
	"netflange/core/calc/report"
)

func TestInputsAreDeclaredOnceAndOnlyThePageWaits(t *testing.T) {
	defer func() { onDemand = "" }()
	for flag, atFirst := range map[string]int{"": 1, "yes": 0} {
		onDemand = flag
		c := Declare(
			func() []field.Field { return []field.Field{{Key: "own"}} },
			func() []report.Example { return []report.Example{{Name: "first"}} },
			&report.Calculator{})
		if len(c.Fields) != atFirst || len(c.Examples) != atFirst {
			t.Errorf("with %q, it starts with %v and %v", flag, c.Fields, c.Examples)
		}
		c.Fields = append(c.Fields, field.Field{Key: "added"})
		Complete(Complete(c))
		if len(c.Fields) != 2 || c.Fields[0].Key != "own" || c.Fields[1].Key != "added" || len(c.Examples) != 1 {
			t.Errorf("with %q, it ends with %v and %v", flag, c.Fields, c.Examples)
		}
	}
}
