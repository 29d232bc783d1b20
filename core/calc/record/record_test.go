package record_test

import (
	"maps"
	"math"
	"strings"
	"testing"

	"netflange/core/calc/record"
	"netflange/core/evidence"
	"netflange/core/holes"
	"netflange/core/units"
)

func TestTheRecordHasThePapersTests(t *testing.T) {
	counts := map[string]int{}
	for _, x := range record.Published() {
		paper, _, _ := strings.Cut(x.Programme.Source, " ")
		if counts[paper]++; x.Ruptured {
			counts[paper+" ruptured"]++
		}
		if evidence.SwansonAdmits(x.Programme.ID, x.Name) {
			counts["admitted"]++
		}
		if !x.Usable() && x.Note == "" {
			t.Errorf("%s lacks something and gives no reason", x.Name)
		}
	}
	want := map[string]int{"Swanson": 25, "Swanson ruptured": 13, "admitted": 18, "Arasaratnam": 25, "Arasaratnam ruptured": 15, "Richards": 12, "Richards ruptured": 8}
	if !maps.Equal(counts, want) {
		t.Errorf("got %v", counts)
	}
}

func TestAProposalsRangeIsThatOfItsTests(t *testing.T) {
	for id, behind := range map[string]func(*record.Test) bool{
		"swanson-3a":          func(x *record.Test) bool { return evidence.SwansonAdmits(x.Programme.ID, x.Name) },
		"arasaratnam":         func(x *record.Test) bool { return x.Programme.ID == "mcmaster" },
		"larson":              func(x *record.Test) bool { return x.Programme.ID == "texas" },
		"richards-tousignant": func(x *record.Test) bool { return x.Programme.ID == "dalhousie" },
	} {
		m, _ := holes.Find(id)
		declared, got := m.Scope.Tested, holes.Tested{From: 1}
		if m.Scope.TestedHollow != nil {
			declared = m.Scope.TestedHollow
		}
		for _, x := range record.Usable(record.Published(), behind) {
			got = holes.Tested{From: min(got.From, x.Result.Ratio), To: max(got.To, x.Result.Ratio), YieldRatio: max(got.YieldRatio, x.Fy/x.Fu)}
		}
		if math.Floor(100*got.From+1e-9)/100 != declared.From || math.Ceil(100*got.To-1e-9)/100 != declared.To || got.YieldRatio > declared.YieldRatio {
			t.Errorf("%s declares %v, and its tests span %v", id, *declared, got)
		}
	}
}

func TestTheRecordReadsTheSameAsAUsersTable(t *testing.T) {
	read, unknown, err := record.Read(evidence.Record, units.US)
	if err != nil || len(unknown) > 0 || len(read) != len(record.Published()) {
		t.Fatalf("%d tests, unknown columns %v: %v", len(read), unknown, err)
	}
	for i, x := range record.Published() {
		if !maps.Equal(x.Typed, read[i].Typed) {
			t.Errorf("%v is read as %v", x.Typed, read[i].Typed)
		}
	}
}
