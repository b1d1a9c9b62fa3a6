package result

import (
	"encoding/csv"
	"encoding/json"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/udsat/udsat/search"
)

func samples() []Record {
	return []Record{
		{Parameter: search.UpperDomination, Status: search.Optimal, Set: []Name{}, Private: []Name{}, Method: "table"},
		{
			Index: 1 << 40, File: "=a,\"b\"\n\\é.g6", N: 5, M: 4, Status: search.Bounded, Lower: 1, Upper: 2,
			Set: []Name{`"=1+1"`, `"a b"`}, Private: []Name{`"\u001b[2J"`, `"x,\"y\""`}, Method: "local+branch",
			Seconds: 0.000001, Parameter: search.Domination, Stopped: Interrupt,
		},
		{
			Parameter: search.UpperIrredundance, Certified: true, Seconds: 0.00012,
			Index: 3, N: 9, M: 9, Status: search.Bounded, Lower: 1, Upper: 5, Set: []Name{"7"}, Private: []Name{"8"}, Method: "branch", AtLeast: 4,
			Part: Part{Graph: 1<<64 - 1, ShareUpper: 3, Run: Run{Options: "at-least=4", Shard: Share{1, 2}, Subtree: Share{0, 8}, Release: "v1"}},
		},
	}
}

func TestJSONReadsBack(t *testing.T) {
	end := End{Position: Position{7, 0xabc}, Results: 3, Bad: 1, Stopped: 2, Run: Run{Shard: Share{1, 2}}}
	for _, r := range samples() {
		text := AppendEnd(JSON.Append(nil, &r), end)
		got, err := ParseJSON(text)
		if diff := cmp.Diff(Line{Record: &r, End: &end}, got); err != nil || diff != "" || strings.Count(string(text), "\n") != 1 {
			t.Errorf("%s: %v\n%s", text, err, diff)
		}
	}
	if got, err := ParseJSON(AppendEnd(nil, end)); err != nil || !cmp.Equal(got, Line{End: &end}) {
		t.Errorf("a lone End gives %v, %v", got, err)
	}
	for _, row := range []Row{
		{Class{}, List{search.UpperDomination}, 1, false},
		{Class{N: 40, Values: [Places]Interval{{3, 9}}}, List{search.Domination}, 1 << 40, true},
		{Class{N: 9, Values: [Places]Interval{{3, 3}}, Certified: true}, List{search.Irredundance}, 2, false},
		{Class{N: 9, Values: [Places]Interval{{4, 5}, {3, 3}}}, List{search.UpperDomination, search.Independence}, 2, false},
	} {
		if got, err := ParseJSON(AppendEnd(JSON.AppendCensus(nil, row.Parameters, []Row{row}), end)); err != nil || !cmp.Equal(*got.Row, row) {
			t.Errorf("%v gives %v, %v", row, got, err)
		}
	}
}

// The first release takes any line of version 1, or of none, for Γ or γ.
func TestOtherParametersHaveALaterVersion(t *testing.T) {
	for _, p := range search.Parameters() {
		one, two := List{p}, List{p, chain[(PlaceOf(p)+1)%Places]}
		for text, later := range map[string]bool{
			string(JSON.Append(nil, &Record{Parameter: p, Status: search.Optimal})):  !HasGamma(p),
			string(JSON.AppendCensus(nil, one, []Row{{Parameters: one, Graphs: 1}})): !HasGamma(p),
			string(JSON.AppendCensus(nil, two, []Row{{Parameters: two, Graphs: 1}})): true,
		} {
			if strings.Contains(text, `"version":2`) != later || strings.Contains(text, `"gamma"`) == later {
				t.Errorf("%s is written as %s", p, text)
			}
		}
		if (Objective(p) == minimum) != p.Smallest() {
			t.Errorf("the objective of %s is %q", p, Objective(p))
		}
	}
}

func TestSecondsAreWrittenAsGoWritesThem(t *testing.T) {
	for micro := range 3000 {
		for _, seconds := range []float64{float64(micro) / 1e6, float64(micro) / 7e6, float64(micro) * 1e20} {
			if got, want := string(appendSeconds(nil, seconds)), strconv.FormatFloat(seconds, 'f', -1, 64); got != want {
				t.Fatalf("got %s, want %s", got, want)
			}
		}
	}
}

func TestACensusOutgrowsItsSlots(t *testing.T) {
	var part, whole Census
	for n := range 45 {
		for value := range n + 1 {
			part.Count(KeyOf(n).With(0, n).With(5, value), int64(1+value))
		}
	}
	whole.Merge(&part)
	whole.Merge(&part)
	rows := whole.Rows(chain, false)
	for _, row := range rows {
		if row.Values[0].Upper != row.N || row.Graphs != int64(2+2*row.Values[5].Lower) {
			t.Fatalf("got %+v", row)
		}
	}
	if len(rows) != 45*46/2 {
		t.Errorf("%d rows", len(rows))
	}
}

func TestParseJSONRefuses(t *testing.T) {
	good := string(JSON.Append(nil, &Record{Parameter: search.UpperDomination, N: 2, Status: search.Optimal, Lower: 1, Upper: 1, Set: []Name{"0"}, Private: []Name{"1"}}))
	for text, want := range map[string]string{
		strings.Replace(good, `"gamma":1`, `"gamma":2`, 1):               "contradict",
		strings.Replace(good, `"set":[0]`, `"set":[0,1]`, 1):             "contradict",
		strings.Replace(good, `optimal`, `bounded`, 1):                   "contradict",
		strings.Replace(good, `"version":1`, `"version":3`, 1):           "newer udsat",
		`{"set":"changed","version":3}`:                                  "newer udsat",
		good[:len(good)-5]:                                               "cut short",
		`{"n":3,"gamma":4,"graphs":1}`:                                   "not a line",
		strings.Replace(good, `"value":1`, `"value":2`, 1):               "contradict",
		strings.Replace(good, `upper-domination`, `independence`, 1):     "contradict",
		strings.Replace(good, `upper-domination`, `domination`, 1):       "not a line",
		strings.Replace(good, `upper-domination`, `girth`, 1):            "not a line",
		`{"n":3,"domination":2,"independence":1,"graphs":1,"version":2}`: "not a line",
		`{"n":3,"domination":1,"domination":1,"graphs":1,"version":2}`:   "not a line",
		`{"n":3,"graphs":1}`:                                             "not a line",
		`{"verdict":"optimal"}`:                                          "not a line",
	} {
		if _, err := ParseJSON([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", text, err, want)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	for _, r := range samples() {
		row := CSV.Append(nil, &r)
		table, err := csv.NewReader(strings.NewReader(CSV.Header(r.Graph != 0) + string(row))).ReadAll()
		if err != nil || strings.Count(string(row), "\n") != 1 {
			t.Fatalf("%s: %v", row, err)
		}
		for _, cell := range table[1] {
			if cell != "" && strings.ContainsAny(cell[:1], "=+-@\t\r") {
				t.Errorf("the cell %q is a formula", cell)
			}
		}
		if text := string(Text.Append(nil, &r)); strings.Contains(text, "\x1b") {
			t.Errorf("%q steers the terminal", text)
		}
	}
	if got := string(textCell(nil, "=cmd.g6")); got != ",'=cmd.g6" {
		t.Errorf("got %s", got)
	}
}

func TestLongSetsWrapInPairs(t *testing.T) {
	r := Record{Parameter: search.UpperDomination, N: 999, Lower: 300, Upper: 300}
	for range 300 {
		r.Set, r.Private = append(r.Set, "5"), append(r.Private, "123")
	}
	lines := strings.Split(strings.TrimSpace(string(Text.Append(nil, &r))), "\n")
	if lines[0] != lines[len(lines)-1] || strings.Count(strings.Join(lines, ""), " 123") != 300 {
		t.Errorf("got %q", lines)
	}
	for i := 1; i < len(lines)-1; i += 2 {
		if len(lines[i]) != len(lines[i+1]) || len(lines[i]) > lineWidth {
			t.Errorf("%q and %q do not line up", lines[i], lines[i+1])
		}
	}
}

// FuzzParse checks that whatever is read can be written again in every format.
func FuzzParse(f *testing.F) {
	for _, r := range samples() {
		f.Add(JSON.Append(nil, &r))
		f.Add(CSV.Append(nil, &r))
	}
	f.Add([]byte(`{"n":3,"gamma":2,"graphs":2}`))
	f.Add([]byte(`{"n":3,"domination":1,"independence":{"lower":1,"upper":2},"graphs":2,"version":2}`))
	f.Fuzz(func(t *testing.T, text []byte) {
		_, _ = CSV.Parse(text)
		line, err := ParseJSON(text)
		if err == nil && line.Row != nil {
			for _, format := range []Format{Text, JSON, CSV} {
				format.AppendCensus(nil, line.Row.Parameters, []Row{*line.Row})
			}
		}
		if err != nil || line.Record == nil {
			return
		}
		Text.Append(nil, line.Record)
		CSV.Append(nil, line.Record)
		if again := JSON.Append(nil, line.Record); !json.Valid(again) {
			t.Errorf("wrote %s", again)
		}
	})
}
