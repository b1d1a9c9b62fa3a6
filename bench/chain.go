package main

import (
	"context"
	"fmt"
	"time"

	"github.com/udsat/udsat/search"
)

// A chainCase is one parameter of one graph, with its published value and the time in which it should be settled.
type chainCase struct {
	parameter search.Parameter
	graph     string
	value     int
	within    time.Duration
}

var chainCases = []chainCase{
	{search.UpperIrredundance, "king 10 10", 27, 30 * time.Second}, // OEIS A075709
	{search.UpperIrredundance, "queen 9 9", 13, 30 * time.Second},  // A075692
	{search.Independence, "queen 12 12", 12, 30 * time.Second},
	{search.Domination, "petersen 1000 2", 600, time.Second}, // ⌈3n/5⌉, for γ and i
	{search.IndependentDomination, "petersen 1000 2", 600, time.Second},
	{search.Domination, "grid 13 13", 40, 30 * time.Second},
	{search.IndependentDomination, "grid 13 13", 40, 30 * time.Second}, // A321684
	{search.Irredundance, "queen 7 7", 4, 30 * time.Second},            // Kearse and Gibbons, 2001
}

// chain times the other parameters, with the vertices as gen numbers them and shuffled.
// Graphs that the flags name get all six parameters, and no target but the cap.
func (b *bench) chain(ctx context.Context) error {
	b.header("graph", "order", "parameter", "value", "method", "time", "peak, MB", "target", "met")
	if list := b.chosen(nil); len(list) > 0 {
		for _, p := range search.Parameters() {
			if err := b.chainRows(ctx, chainCase{parameter: p, within: b.limit}, list); err != nil {
				return err
			}
		}
		return nil
	}
	for _, c := range chainCases {
		list := named(c.graph, c.graph)
		list[0].unshuffled = true
		if err := b.chainRows(ctx, c, list); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) chainRows(ctx context.Context, c chainCase, list []instance) error {
	return b.each(ctx, list, func(in instance) error {
		limit := max(c.within, b.limit)
		o, err := b.solve("udsat", "--parameter", string(c.parameter), "--jobs", "1", "--time-limit", limit.String())(ctx, in, 10*limit)
		if err != nil {
			return err
		}
		if c.value > 0 && (o.Lower > c.value || o.Upper < c.value) {
			return fmt.Errorf("udsat says %d ≤ %s ≤ %d, but the published value is %d", o.Lower, c.parameter.Symbol(), o.Upper, c.value)
		}
		value, err := agree(o)
		order := "shuffled"
		if in.unshuffled || in.family.name == "files" {
			order = "given"
		}
		b.row(in.name, order, c.parameter.Symbol(), value, o.method, o.seconds(), megabytes(o.peak),
			figure(c.within.Seconds()), yesNo(o.Solved && o.Time <= c.within))
		return err
	})
}
