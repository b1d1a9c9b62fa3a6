package encode_test

import (
	"testing"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graphgen"
)

func TestTermsCountsTheRows(t *testing.T) {
	g, _ := graphgen.King(3, 5)
	for _, f := range append(encode.Published(), encode.Minimum, encode.Independence, encode.IndependentDomination, encode.UpperIrredundance) {
		m, err := encode.Build(g, f, nil)
		if err != nil {
			t.Fatal(err)
		}
		var want int64
		for row := range m.Rows {
			want += int64(len(row.Terms))
		}
		if got := encode.Terms(g, f); got != want {
			t.Errorf("%s: %d terms, want %d", f, got, want)
		}
	}
}
