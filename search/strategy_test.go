package search

import (
	"testing"

	"github.com/udsat/udsat/graphgen"
)

func TestDefaultStrategyIsTheOneThatRuns(t *testing.T) {
	g, _ := graphgen.Queen(4, 4)
	for _, f := range Formulations() {
		work := map[Strategy][3]int64{}
		for _, s := range []Strategy{"", Ascend, Descend} {
			res, err := Solve(t.Context(), g, Options{Formulation: f, Strategy: s})
			if err != nil {
				t.Fatal(err)
			}
			work[s] = [3]int64{int64(res.Stats.Calls), int64(res.Stats.Clauses), res.Stats.Conflicts}
		}
		if work[""] != work[DefaultStrategy(f)] || work[Ascend] == work[Descend] {
			t.Errorf("%s: calls, clauses and conflicts are %v", f, work)
		}
	}
}
