package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/compare"
	"github.com/udsat/udsat/cmd/udsat/internal/compare/plot"
	"github.com/udsat/udsat/internal/child"
)

// A figure is a chart and the name of its file.
type figure struct {
	file string
	plot.Chart
}

// floor is the least time drawn, since the axis is logarithmic.
const floor = time.Millisecond

// timeChart draws the runs of each shown config as the points that it is given.
func timeChart(r *compare.Results, runs []compare.Run, shown []compare.Standing, points func([]compare.Run) []plot.Point) plot.Chart {
	c := plot.Chart{Y: string(child.SystemClock) + " seconds", Limit: r.TimeLimit.Seconds(), LimitLabel: "limit"}
	labels := r.Labels()
	for style, s := range shown {
		own := slices.DeleteFunc(slices.Clone(runs), func(run compare.Run) bool { return run.Config != s.Config })
		c.Lines = append(c.Lines, plot.Line{Label: labels[s.Config], Style: style, Points: points(own)})
	}
	return c
}

func cactus(r *compare.Results, shown []compare.Standing) figure {
	c := timeChart(r, r.Even(), shown, func(runs []compare.Run) (points []plot.Point) {
		slices.SortFunc(runs, func(a, b compare.Run) int { return cmp.Compare(a.Time, b.Time) })
		for _, run := range runs {
			if run.Status == compare.Solved {
				points = append(points, plot.Point{X: float64(len(points) + 1), Y: max(run.Time, floor).Seconds()})
			}
		}
		return points
	})
	c.Title, c.X = "Runs solved within a time", "runs solved"
	return figure{"cactus.svg", c}
}

func tried(run compare.Run) bool {
	return run.Status != compare.Skipped && run.Status != compare.Failed
}

// bySize groups runs by their number of vertices, in rising order.
func bySize(r *compare.Results, runs []compare.Run, point func([]compare.Run) plot.Point) (points []plot.Point) {
	n := func(run compare.Run) int { return r.Instances[run.Instance].Graph.N() }
	for _, same := range compare.Group(runs, n) {
		p := point(same)
		p.X = float64(n(same[0]))
		points = append(points, p)
	}
	slices.SortFunc(points, func(a, b plot.Point) int { return cmp.Compare(a.X, b.X) })
	return points
}

func timeAgainstSize(r *compare.Results, shown []compare.Standing) (figures []figure) {
	median := func(runs []compare.Run) plot.Point {
		slices.SortFunc(runs, func(a, b compare.Run) int { return cmp.Compare(r.Charge(a), r.Charge(b)) })
		low, high := runs[(len(runs)-1)/2], runs[len(runs)/2]
		if high.Status != compare.Solved {
			return plot.Point{Y: r.TimeLimit.Seconds(), Open: true}
		}
		return plot.Point{Y: max((low.Time+high.Time)/2, floor).Seconds()}
	}
	taken := map[string]bool{}
	for _, runs := range compare.Group(r.Even(), r.Family) {
		c := timeChart(r, runs, shown, func(own []compare.Run) []plot.Point {
			return bySize(r, slices.DeleteFunc(own, func(run compare.Run) bool { return !tried(run) }), median)
		})
		c.Title, c.X = r.Family(runs[0]), "vertices"
		name := "time-" + slug(c.Title)
		for i := 2; taken[name]; i++ {
			name = fmt.Sprintf("time-%s-%d", slug(c.Title), i)
		}
		taken[name] = true
		figures = append(figures, figure{name + ".svg", c})
	}
	return figures
}

// slug turns any text into part of a file name that is safe on every system.
func slug(text string) string {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') })
	name := strings.Join(words, "-")
	return cmp.Or(strings.TrimPrefix(name[max(0, len(name)-60):], "-"), "graphs")
}

// modelSizes draws the models of the shown configs, on the family that has the most figures.
func modelSizes(r *compare.Results, shown []compare.Standing) figure {
	var runs []compare.Run
	for _, family := range compare.Group(measured(r.Even()), r.Family) {
		if len(family) > len(runs) {
			runs = family
		}
	}
	c := plot.Chart{Title: "Model sizes", X: "vertices", Y: "clauses"}
	for _, own := range compare.Group(runs, compare.Run.Model) {
		c.Title = "Model sizes: " + r.Family(own[0])
		style := slices.IndexFunc(shown, func(s compare.Standing) bool { return s.Model() == own[0].Model() })
		if style < 0 {
			continue
		}
		c.Lines = append(c.Lines, plot.Line{Label: own[0].Model(), Style: style, Points: bySize(r, own, func(same []compare.Run) plot.Point {
			var mean float64
			for _, run := range same {
				mean += math.Log(float64(run.Stats.Clauses)) / float64(len(same))
			}
			return plot.Point{Y: math.Exp(mean)}
		})})
	}
	return figure{"sizes.svg", c}
}
