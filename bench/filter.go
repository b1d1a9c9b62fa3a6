package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strconv"
	"strings"
)

// otherRows counts the graphs on n vertices by value 1, 2, … (OEIS A332404, A263284, A332402 and A332405).
var otherRows = map[int]map[string][]int{
	8: {
		"irredundance":           {1044, 9419, 1691, 164, 21, 5, 1, 1},
		"domination":             {1044, 9384, 1724, 166, 21, 5, 1, 1},
		"independent-domination": {1044, 8648, 2394, 228, 25, 5, 1, 1},
		"upper-irredundance":     {1, 364, 6025, 5025, 843, 80, 7, 1},
	},
	10: {
		"irredundance":           {274668, 9907071, 1773452, 47802, 1983, 164, 21, 5, 1, 1},
		"domination":             {274668, 9877969, 1800340, 49961, 2036, 166, 21, 5, 1, 1},
		"independent-domination": {274668, 8776166, 2837118, 113197, 3758, 229, 25, 5, 1, 1},
		"upper-irredundance":     {1, 7917, 2706030, 7441332, 1733212, 112291, 4211, 164, 9, 1},
	},
}

// aboveIndependence counts the graphs on n vertices with Γ > α (OEIS A332407).
var aboveIndependence = map[int]int{8: 85, 10: 193486}

// filter times the streams that ask for several parameters of each graph.
func (b *bench) filter(ctx context.Context) error {
	want, known := aboveIndependence[b.order]
	if !known {
		return errors.New("--order must be 8 or 10")
	}
	generate, alone, err := b.geng(ctx)
	if err != nil {
		return err
	}
	passed, err := b.pipe(ctx, generate, exec.Command(b.udsat, "--where", "upper-domination>independence"))
	if err != nil {
		return err
	}
	if got := strings.Count(passed.output, "\n"); got != want {
		return fmt.Errorf("%d graphs have Γ > α, but the published number is %d", got, want)
	}
	counted, err := b.pipe(ctx, generate, exec.Command(b.udsat, "--census", "--json", "--parameter", "all"))
	if err != nil {
		return err
	}
	err = checkRow(counted.output, "upper-domination", published[b.order])
	for parameter, row := range otherRows[b.order] {
		err = errors.Join(err, checkRow(counted.output, parameter, row))
	}
	if err != nil {
		return err
	}
	b.header("n", "udsat's flags", "geng alone", "geng into udsat", "ratio", "as published")
	row := func(flags string, m measure, outcome string) {
		b.row(strconv.Itoa(b.order), flags, figure(alone.time.Seconds()), figure(m.time.Seconds()), figure(m.time.Seconds()/alone.time.Seconds()), outcome)
	}
	row("--where 'Γ>α'", passed, fmt.Sprint(want, " graphs"))
	row("--census --parameter all", counted, "the rows of ir, γ, i, Γ and IR")
	return nil
}

// checkRow adds up a census of several parameters by one of them.
func checkRow(census, parameter string, want []int) error {
	got := make([]int, len(want))
	for line := range strings.Lines(census) {
		var cell map[string]int
		if json.Unmarshal([]byte(line), &cell) != nil || cell[parameter] < 1 || cell[parameter] > len(got) {
			return fmt.Errorf("the census has the line %q", line)
		}
		got[cell[parameter]-1] += cell["graphs"]
	}
	if !slices.Equal(got, want) {
		return fmt.Errorf("the census of %s gives %v, but the published row is %v", parameter, got, want)
	}
	return nil
}
