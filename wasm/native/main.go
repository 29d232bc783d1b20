// Command native prints the calculators, and the values and checks of every example, as JSON, so that a
// test can hold the wasm program to the same.
package main

import (
	"os"

	"netflange/core/calc"
	"netflange/core/jsontext"
)

func main() {
	all := map[string]any{}
	for _, c := range calc.Calculators() {
		for name, inputs := range c.Examples {
			r, _ := calc.Calculate(c.ID, inputs)
			all[c.ID+" "+name] = map[string]any{"values": r.Values, "methods": r.Methods, "checks": r.Checks, "status": r.Verdict.Status}
		}
	}
	if _, err := os.Stdout.WriteString(jsontext.Of([]any{calc.Calculators(), all})); err != nil {
		os.Exit(1)
	}
}
