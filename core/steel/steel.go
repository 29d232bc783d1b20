// Package steel holds the grades and their specified strengths.
package steel

import (
	"strings"
	"sync"
	"unicode"

	"netflange/core/spelling"
	"netflange/core/units"
)

// E is the modulus of elasticity, 29 000 ksi, in either system of units.
const E = 29000 * units.Ksi

// G is the shear modulus.
const G = 11200 * units.Ksi

// Steel is the material of one part.
type Steel struct {
	Grade  *Grade // nil where only strengths were given
	Fy, Fu float64
}

// Grade is a specification's least strengths by thickness.
type Grade struct {
	Name     string
	Standard string
	// Ry and Rt are expected over specified strengths for shapes; zero where not held.
	Ry, Rt float64
	// FullWall tells that an HSS of this grade is designed with its nominal wall.
	FullWall bool
	// Note is a caution to show with any result.
	Note string

	bands   []band
	aliases string
}

type band struct{ upTo, fy, fu float64 }

// At gives the strengths of a part of the given thickness; false if the grade lists none.
func (g *Grade) At(thickness float64) (Steel, bool) {
	for _, b := range g.bands {
		if units.AtLeast(b.upTo, thickness) {
			return Steel{g, b.fy, b.fu}, true
		}
	}
	return Steel{Grade: g}, false
}

// ByThickness tells whether the grade's strengths fall with thickness.
func (g *Grade) ByThickness() bool { return len(g.bands) > 1 }

// Thickest is the greatest thickness that the grade lists strengths for.
func (g *Grade) Thickest() float64 { return g.bands[len(g.bands)-1].upTo }

var filler = strings.NewReplacer("ASTM", " ", "CSA", " ", "G40.21", " ", "G40-21", " ", "G40 21", " ", "G4021", " ", "GRADE", " ", "GR", " ",
	"STEEL", " ", "METAL", " ", "FY", " ", "RECTANGULAR AND SQUARE", " ", "RECTANGULAR", " ", "RECT", " ", "EN 10025-2", " ", "EN10025-2", " ")

// key keeps a name's letters and numbers, with a dash between two numbers: A572-50.
func key(name string) string {
	return spelling.Compact(filler.Replace(strings.ToUpper(units.Typed(name))), func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsNumber(r) {
			return r
		}
		return -1
	})
}

// byKey also has each name with its numbers run together, as in A57250.
var byKey = sync.OnceValue(func() map[string]*Grade {
	index := map[string]*Grade{}
	for _, g := range Grades {
		for _, k := range append(strings.Fields(g.aliases), key(g.Name)) {
			index[k], index[strings.ReplaceAll(k, "-", "")] = g, g
		}
	}
	return index
})

// Find looks a grade up by any usual spelling, such as "ASTM A572 Gr. 50".
func Find(name string) (*Grade, bool) {
	for _, g := range Grades { // a grade's own name is found before the index is built
		if g.Name == name {
			return g, true
		}
	}
	g, found := byKey()[key(name)]
	return g, found
}

var gradeNames = sync.OnceValues(func() (names, keys []string) {
	for _, g := range Grades {
		names, keys = append(names, g.Name), append(keys, key(g.Name))
	}
	return names, keys
})

// NearMisses lists the grades that an unknown name may have meant.
func NearMisses(name string) []string {
	var begun []string
	names, keys := gradeNames()
	k := key(name)
	for i := range keys {
		if len(k) > 2 && strings.Contains(keys[i], k) {
			begun = append(begun, names[i])
		}
	}
	if len(begun) > 0 {
		return begun
	}
	return spelling.Nearest(name, names, 3)
}
