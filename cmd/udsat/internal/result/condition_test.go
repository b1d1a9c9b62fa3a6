package result

import (
	"testing"

	"github.com/udsat/udsat/search"
)

func condition(t *testing.T, texts ...string) (c Condition) {
	t.Helper()
	for _, text := range texts {
		test, err := ParseTest(text, List{search.UpperDomination})
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		c = append(c, test)
	}
	return c
}

func TestConditionsDecideJustWhatBoundsShow(t *testing.T) {
	for text, holds := range map[string]func(alpha, gamma int) bool{
		"gamma=3": func(_, g int) bool { return g == 3 }, "Gamma >= 3": func(_, g int) bool { return g >= 3 },
		"gamma<=3": func(_, g int) bool { return g <= 3 }, "gamma>3": func(_, g int) bool { return g > 3 },
		"gamma<3": func(_, g int) bool { return g < 3 }, "gamma<0": func(_, _ int) bool { return false },
		"gamma!=2": func(_, g int) bool { return g != 2 }, "2<α": func(a, _ int) bool { return a > 2 },
		"3 ≥ Γ-1": func(_, g int) bool { return g <= 4 }, "Γ≠α": func(a, g int) bool { return g != a },
		"upper-domination>independence":       func(a, g int) bool { return g > a },
		"independence==gamma":                 func(a, g int) bool { return g == a },
		"independence<=upper_domination":      func(_, _ int) bool { return true },
		"upper-domination - 1 > independence": func(a, g int) bool { return g-1 > a },
		"independence+2=upper-domination":     func(a, g int) bool { return a+2 == g },
	} {
		// Its stored form must mean the same, unless that has a negative number, which users cannot write.
		c := condition(t, text)
		again := c
		if text != "gamma<0" {
			again = condition(t, c.String())
		}
		for code := range 6 * 6 * 6 * 6 {
			alpha, gamma, b := Interval{code % 6, code / 6 % 6}, Interval{code / 36 % 6, code / 216}, Bounds{}
			if alpha.Lower > min(alpha.Upper, gamma.Lower) || gamma.Upper < max(gamma.Lower, alpha.Upper) {
				continue
			}
			all, none := true, true
			for a := alpha.Lower; a <= alpha.Upper; a++ {
				for g := max(a, gamma.Lower); g <= gamma.Upper; g++ {
					all, none = all && holds(a, g), none && !holds(a, g)
				}
			}
			b[PlaceOf(search.Independence)], b[PlaceOf(search.UpperDomination)] = alpha, gamma
			for _, c := range []Condition{c, again} {
				if meets, decided := c.Judge(&b); meets != all || decided != (all || none) {
					t.Fatalf("%s, read as %s, with α from %v and Γ from %v: %t, %t", text, c, alpha, gamma, meets, decided)
				}
			}
		}
	}
}

func TestBadTestsAreRefused(t *testing.T) {
	for _, text := range []string{"gamma", "gamma=", "gamma=>3", "gamma3", "n=3", "=3", "gamma=-1", "gamma=3.5", "1<2", "1<gamma<3", "all=2", "Ir=2"} {
		if _, err := ParseTest(text, List{search.Domination}); err == nil {
			t.Errorf("%s passes", text)
		}
	}
	if _, err := ParseTest("gamma=2", chain); err == nil {
		t.Error("gamma stands for a list")
	}
}

// Checkpoints and parts of the first release hold these forms.
func TestStoredTestsKeepTheirForm(t *testing.T) {
	for text, want := range map[string]string{
		"gamma == 5": "gamma=5", "GAMMA>4": "gamma>=5", "gamma<5": "gamma<=4", "gamma<1": "gamma=0", "gamma<0": "gamma<=-1", "gamma>=0": "gamma<=2147483647",
	} {
		if got := condition(t, text).String(); got != want {
			t.Errorf("%s is stored as %s, want %s", text, got, want)
		}
	}
}

func TestOnlyOpenTestsNeedASearch(t *testing.T) {
	c, b := condition(t, "α>=3", "γ<i"), Trivial(9)
	needed := func() (list List) {
		for at := range Place(Places) {
			if c.Needs(&b, at) {
				list = append(list, at.Parameter())
			}
		}
		return list
	}
	for _, step := range []struct {
		p    search.Parameter
		to   Interval
		want string
	}{
		{search.UpperIrredundance, Interval{4, 8}, "domination,independent-domination,independence"},
		{search.Domination, Interval{3, 3}, "domination,independent-domination"},
		{search.UpperDomination, Interval{3, 3}, ""},
	} {
		if !b.Narrow(PlaceOf(step.p), step.to) || needed().String() != step.want {
			t.Errorf("after %s, %v needs %s", step.to.Of(step.p), b, needed())
		}
	}
	if b.Narrow(PlaceOf(search.Irredundance), Interval{4, 4}) {
		t.Error("ir = 4 goes with γ = 3")
	}
}

func FuzzParseTest(f *testing.F) {
	for _, text := range []string{"gamma>=5", "IR-2 ≠ independent-domination + 1", "4<γ"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if test, err := ParseTest(text, List{search.Independence}); err == nil {
			var zero Bounds
			if _, decided := (Condition{test}).Judge(&zero); !decided {
				t.Errorf("exact values do not decide %q", text)
			}
		}
	})
}
