// Package record reads tests of beams, published or a user's own, and marks them on figures.
package record

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"sync"

	"netflange/core/calc/field"
	"netflange/core/calc/member"
	"netflange/core/calc/rows"
	"netflange/core/evidence"
	"netflange/core/holes"
	"netflange/core/plot"
	"netflange/core/sheet"
	"netflange/core/spelling"
	"netflange/core/units"
)

// Test is a beam that was loaded until it failed or the test was stopped.
type Test struct {
	Name, Failure, Note string
	Programme           evidence.Programme
	// Ruptured is false for a lower bound: something else ended the test first.
	Ruptured bool
	// Moment is the peak at the holes, or zero where it is not known.
	Moment, Mp float64
	Fy, Fu     float64
	// FaceMoment is the peak at the column's face, or zero. No rule is compared with it.
	FaceMoment float64
	// Result describes the beam and its actual holes. It is nil where the geometry is not known.
	Result *holes.Result
	// Typed is the test's row as it was read.
	Typed map[string]string
}

// Own is the programme of the tests that a user adds.
var Own = evidence.Programme{ID: "own", Place: "Your own"}

var measuredFields = []field.Field{
	{Key: "test", Type: field.Text, Headers: []string{"specimen", "name", "id", "mark", "label", "test id", "beam id"}},
	{Key: "programme", Type: field.Text},
	{Key: "moment", Label: "The peak moment", Type: field.Quantity, Kind: units.Moment, Min: 1e3, Max: 1e6 * units.KipFoot,
		Headers: []string{"Mu", "Mm", "M", "Mtest", "Mmax", "peak moment", "measured"}},
	{Key: "mp", Label: "The plastic moment", Type: field.Quantity, Kind: units.Moment, Min: 1e3, Max: 1e6 * units.KipFoot},
	{Key: "ruptured", Label: "Whether the flange ruptured", Type: field.Choice, Options: field.YesNo, Headers: []string{"rupture"}, Required: true,
		Help: "Give yes, or no for a test that stopped short of it."},
	{Key: "failure", Type: field.Text, Headers: []string{"failure mode", "mode"}},
	{Key: "note", Type: field.Text, Headers: []string{"notes"}},
	{Key: "face_moment", Label: "The moment at the column face", Type: field.Quantity, Kind: units.Moment, Min: 1e3, Max: 1e6 * units.KipFoot},
}

// Fields are the columns of a table of tests.
var Fields = slices.Concat(measuredFields[:2], member.Fields, measuredFields[2:])

// Published is the published tests. Every first answer waits for them, and their file is plain, so it is
// split here and not searched for its layout as a user's is.
var Published = sync.OnceValue(func() (tests []Test) {
	lines := strings.FieldsFunc(evidence.Record, func(r rune) bool { return r == '\n' || r == '\r' })
	keys := strings.Split(lines[0], ",")
	for i, line := range lines[1:] {
		row := rows.Row{Line: i + 2, Inputs: make(map[string]string, len(keys)/2)}
		for k, cell := range strings.Split(line, ",") {
			if cell != "" {
				row.Inputs[keys[k]] = cell
			}
		}
		t, problems := readTest(row)
		if problems != nil {
			panic(problems[0])
		}
		t.Programme, _ = evidence.FindProgramme(t.Typed["programme"])
		tests = append(tests, t)
	}
	return tests
})

// Read reads a table of tests, and names the columns that it does not know. A row may lack
// its moment or its section only if a note says why.
func Read(text string, sys units.System) (tests []Test, unknown []string, err error) {
	table, err := rows.Read(text, Fields, 500)
	if err != nil {
		return nil, nil, err
	}
	for i := range table.Len() {
		row := table.Row(i, sys)
		row.Inputs = only(row.Inputs, Fields)
		t, problems := readTest(row)
		// A test has no verdict to withhold, so a doubt about one of its inputs refuses it.
		doubts := slices.DeleteFunc(row.Doubts, func(m sheet.Message) bool { return m.Field == "table" })
		if problems = slices.Concat(row.Problems, problems, doubts); len(problems) > 0 {
			return nil, nil, errors.New("Line " + strconv.Itoa(row.Line) + ", " + problems[0].Field + ": " + problems[0].Message)
		}
		tests = append(tests, t)
	}
	return tests, table.Unknown, nil
}

func only(typed map[string]string, fields []field.Field) map[string]string {
	kept := map[string]string{}
	for i := range fields {
		if text, ok := typed[fields[i].Key]; ok {
			kept[fields[i].Key] = text
		}
	}
	return kept
}

// The fields of a test whose section is known, and of one whose section is not. Both start with the units.
var (
	withGeometry    = slices.Concat(member.Fields[:1], measuredFields, member.Fields[1:])
	withoutGeometry = slices.Concat(member.Fields[:1], measuredFields, member.SteelFields)
)

func readTest(row rows.Row) (Test, []sheet.Message) {
	fields, typed := withGeometry, row.Inputs
	sectionless := typed["section"]+typed["shape"] == "" && typed["note"] != ""
	if sectionless {
		fields, typed = withoutGeometry, only(typed, withoutGeometry)
	}
	in, problems := field.Read(fields, typed)
	t := Test{
		Name: cmp.Or(in.Text("test"), "Line "+strconv.Itoa(row.Line)), Failure: in.Text("failure"), Note: in.Text("note"), Programme: Own,
		Ruptured: in.Yes("ruptured"), Moment: in.Number("moment"), Mp: in.Number("mp"), Fy: in.Number("fy"), Fu: in.Number("fu"), Typed: row.Inputs,
		FaceMoment: in.Number("face_moment"),
	}
	if problems == nil && t.Moment == 0 && t.Note == "" {
		problems = []sheet.Message{{Field: "moment", Message: "The peak moment at the holes is needed."}}
	}
	if problems != nil || sectionless {
		return t, problems
	}
	if !in.Given("fy") || !in.Given("fu") {
		return t, []sheet.Message{{Field: "fy", Message: "A test needs its measured F_y and F_u, in columns fy and fu."}}
	}
	s := sheet.Quiet(in.Units)
	b, _, err := member.ReadHoled(in, s)
	if err == nil {
		if t.actualHoles() {
			b.Allowance = new(0.0)
		}
		t.Result, err = holes.Actual.Measure(s, b)
	}
	if message, named := errors.AsType[sheet.Message](err); named {
		return t, []sheet.Message{message}
	}
	t.Mp = cmp.Or(t.Mp, t.Result.Mp)
	return t, nil
}

// Usable tells whether the test can be compared with a rule.
func (t *Test) Usable() bool { return t.Result != nil && t.Moment > 0 }

// actualHoles tells whether the holes take no allowance, as a test's do unless its row says otherwise.
func (t *Test) actualHoles() bool { return t.Typed["net_ratio"] == "" && t.Typed["allowance"] == "" }

// Link opens the test in the beam calculator.
func (t *Test) Link() plot.Link {
	inputs := only(t.Typed, member.Fields)
	if t.actualHoles() {
		inputs["allowance"] = "0"
	}
	return plot.Link{Calculator: "beam", Inputs: inputs}
}

// Title is the test's name, in quotation marks if a user gave it.
func (t *Test) Title() string {
	if t.Programme == Own {
		return spelling.Quote(t.Name)
	}
	return t.Name
}

// Ending says how the test ended.
func (t *Test) Ending() string {
	how := t.Failure
	if t.Programme == Own && how != "" {
		how = spelling.Quote(how)
	}
	if t.Ruptured {
		return cmp.Or(how, "flange rupture")
	}
	return cmp.Or(how, "no rupture") + " (lower bound)"
}

// Shape names the test's section.
func (t *Test) Shape(sys units.System) string {
	if t.Result == nil {
		return "not known"
	}
	x := t.Result.Section
	size := func(v float64) string { return units.Short(sys.Out(v, units.Length), 3) }
	if x.Hollow {
		return cmp.Or(x.Name, "RHS "+size(x.D)+" × "+size(x.B)+" × "+size(x.Tw))
	}
	return cmp.Or(x.Name, "I "+size(x.D)+" × "+size(x.B))
}
