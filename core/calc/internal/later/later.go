// Package later lets the page's program start without declaring the inputs of every calculator, since a
// browser must compile that code before it can answer. Any other program has them all from the start.
package later

import (
	"slices"

	"netflange/core/calc/field"
	"netflange/core/calc/report"
)

// onDemand is set by the linker for the page's program, which has one thread and goes through calc alone.
var onDemand string

var waiting = map[*report.Calculator]func(){}

// Declare gives a calculator its fields, before any that it has by then, and its examples.
func Declare(fields func() []field.Field, examples func() []report.Example, c *report.Calculator) *report.Calculator {
	waiting[c] = func() { c.Fields, c.Examples = slices.Concat(fields(), c.Fields), examples() }
	if onDemand == "" {
		Complete(c)
	}
	return c
}

// Complete must come before a calculator's fields or examples are read.
func Complete(c *report.Calculator) *report.Calculator {
	if declare := waiting[c]; declare != nil {
		declare()
		delete(waiting, c)
	}
	return c
}
