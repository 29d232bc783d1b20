package steel

import "testing"

func TestAGradesNumbersAreNeverJoined(t *testing.T) {
	for name, want := range map[string]string{
		"A3 6": "", "A572-6 5": "", "S3.55": "", "A99 2": "", "35 0W": "", "A57-265": "",
		"A572 Gr. 65": "A572-65", "A57265": "A572-65", "A992-50": "A992", "S 355 J2": "S355", "CSA G40.21-350W": "350W", "A709 Grade 70W": "A709 HPS 70W",
	} {
		if g, found := Find(name); found != (want != "") || found && g.Name != want {
			t.Errorf("%q: got %v, want %q", name, g, want)
		}
	}
}

func TestGradesAsProgramsNameThem(t *testing.T) {
	for name, want := range map[string]string{
		"A992Fy50": "A992", "Steel ASTM A992": "A992", "Metal - Steel - ASTM A572 - Grade 50": "A572-50", "A500 Gr.B Rect": "A500 B", "A500GrB46": "A500 B",
		"Steel ASTM A500, Grade C, Rectangular and Square": "A500 C", "A36 Gr.36": "A36", "S355J2H": "S355", "Ｓ２７５": "S275", "S 235 (EN 10025-2)": "S235",
		"A992Fy65": "", "A500GrB42": "", "A500 Gr.B RND": "", "Steel": "", "S355NH": "",
	} {
		if g, found := Find(name); found != (want != "") || found && g.Name != want {
			t.Errorf("%q: got %v, want %q", name, g, want)
		}
	}
}

func TestNoAliasTakesAGradesOwnName(t *testing.T) {
	for _, g := range Grades {
		if spelt, _ := Find(" " + g.Name); spelt != g {
			t.Errorf("%s is found as %v", g.Name, spelt)
		}
	}
}
