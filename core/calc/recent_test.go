package calc_test

import (
	"testing"

	"netflange/core/calc"
	"netflange/core/calc/report"
	"netflange/core/jsontext"
)

func TestAPreviewSaysNothingThatTheWholeReportDoesNot(t *testing.T) {
	top := func(r *report.Report) string {
		return jsontext.Of([]any{r.Verdict, r.Warnings, r.Values, r.Checks, r.Assumed, r.Tables[0].ID == "checks" && len(r.Tables[0].Rows) > 0, r.Figures[:2]})
	}
	for name, example := range calc.Describe("beam").Examples {
		for _, inputs := range []calc.Inputs{
			example, report.With(example, "demand", "9000"), report.With(example, "curves", "all"),
			report.With(example, "curves", "none", "method", "csa-s16"), report.With(example, "curves_by", "grade"),
		} {
			var recent calc.Recent
			preview := recent.Preview("beam", inputs)
			whole, _ := recent.Calculate("beam", inputs)
			if top(preview) != top(whole) || len(whole.Steps) == 0 || len(whole.Tables) <= len(preview.Tables) {
				t.Errorf("%s: %v, against %v", name, preview.Verdict, whole.Verdict)
			}
			for _, f := range whole.Figures {
				if recent.Figure("beam", inputs, f.ID) == nil {
					t.Errorf("%s lacks the figure %s", name, f.ID)
				}
			}
		}
	}
	var recent calc.Recent
	if recent.Preview("beam", calc.Inputs{"section": "W18"}) != nil || recent.Preview("baem", nil) != nil {
		t.Error("a preview of what cannot be calculated")
	}
}
