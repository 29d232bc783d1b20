package flangeplate

import "netflange/core/calc/report"

func examples() []report.Example {
	return []report.Example{
		{Name: "aisc-iib1", Title: "W18X50 (AISC Example II.B-1)", Inputs: map[string]string{
			"section": "W18X50", "steel": "A992", "plate_width": "7", "plate_thickness": "3/4", "plate_steel": "A572-50",
			"bolt": "7/8", "bolt_grade": "A325", "bolts": "8", "pitch": "3", "gage": "4", "end_distance": "1.5", "beam_end_distance": "1.25", "demand": "252",
			"scope": "complete", "shear": "42", "weld": "3/8", "column_section": "W14X99", "column_steel": "A992",
			"web_plate_thickness": "3/8", "web_plate_steel": "A572-50", "web_bolt": "7/8", "web_bolts": "3", "web_pitch": "3", "web_end_distance": "1.5", "web_edge_distance": "2", "web_line": "3", "web_weld": "1/4",
		}},
		{Name: "aisc358", Title: "W24X76 to AISC 358, flanges only", Inputs: map[string]string{
			"method": "aisc358", "section": "W24X76", "steel": "A992", "span": "30", "plate_width": "10", "plate_thickness": "1-3/8", "plate_steel": "A572-50",
			"bolt": "7/8", "bolt_grade": "A490", "threads": "out", "bolts": "16", "pitch": "3", "end_distance": "2.25", "beam_end_distance": "2.25",
		}},
		// The Manual's plate has an end distance of 1.5 in., which is short of the clear distance of 7.6, step 5.
		{Name: "sdm-4-3-7", Title: "Two W24X76 (Seismic Design Manual 4.3.7)", Inputs: map[string]string{
			"method": "aisc358", "seismic_provisions": "341-16", "section": "W24X76", "steel": "A992", "span": "344.8 in", "gravity_shear": "16.5",
			"plate_width": "9", "plate_thickness": "1-1/2", "plate_steel": "A572-50",
			"bolt": "7/8", "bolt_grade": "A490", "threads": "out", "bolts": "14", "pitch": "3", "gage": "5.5", "end_distance": "2.25", "beam_end_distance": "4", "setback": "1/2",
			"scope": "complete", "other_beam": "same", "slab": "yes", "column_section": "W14X176", "column_steel": "A992", "column_axial": "-249", "column_shear": "159",
			"column_above": "75", "column_below": "84", "panel_deformation": "yes", "stiffener_thickness": "1-1/8", "doubler_thickness": "3/4",
		}},
		// The Guide welds the beam's flange to the column. A plate of that flange's size brings the same force of 172 kip.
		{Name: "dg13-6-3", Title: "Stiffeners and a doubler (Design Guide 13, 6-3)", Inputs: map[string]string{
			"section": "W18X50", "steel": "A992", "demand": "266.2", "shear": "45", "plate_width": "7.5", "plate_thickness": "0.57", "plate_steel": "A572-65",
			"bolt": "3/4", "bolt_grade": "A490", "threads": "out", "bolts": "8", "gage": "4",
			"scope": "complete", "column_section": "W14X53", "column_steel": "A992", "column_axial": "-300",
			"stiffener_steel": "A36", "stiffener_thickness": "3/8", "stiffener_width": "3", "doubler_thickness": "1/4", "web_plate_steel": "A36",
		}},
		{Name: "en1993", Title: "IPE 400 on HEB 300, to EN 1993", Inputs: map[string]string{
			"units": "si", "method": "en1993", "section": "IPE400", "steel": "S355", "demand": "250", "shear": "150", "plate_width": "180", "plate_thickness": "20", "plate_steel": "S355",
			"bolt": "M20", "bolt_grade": "10.9", "bolts": "8", "gage": "110", "end_distance": "40", "beam_end_distance": "45", "pitch": "70",
			"scope": "complete", "column_section": "HEB300", "column_steel": "S355", "column_axial": "-900",
		}},
	}
}
