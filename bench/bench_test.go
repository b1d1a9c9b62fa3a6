package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/udsat/udsat/internal/testtool"
)

func TestModes(t *testing.T) {
	dir := t.TempDir()
	udsat := filepath.Join(dir, "udsat")
	if output, err := exec.Command("go", "build", "-o", udsat, "../cmd/udsat").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	os.Mkdir(dir+"/field", 0o777)
	os.WriteFile(dir+"/field/p.1.g6", []byte("IheA@GUAo\n"), 0o666)
	os.WriteFile(dir+"/field/index.tsv", []byte("name\tkind\tlower\tupper\tbest_lower\tbest_upper\np.1\ttiny\t4\t6\t5\t5\n"), 0o666)
	const petersen = `\| petersen 5 2 \| (10 \| )?5 \| `
	for _, c := range []struct{ tool, args, want string }{
		{"clasp", "--peers clasp,clasp-usc", petersen + `clasp`},
		{"cbc", "race --peers cbc", petersen + `cbc`},
		{"scipy", "race --peers highs", petersen + `highs`},
		{"clasp", "proof --peers clasp", `Checking took at most [0-9.]*[1-9]`},
		{"clasp", "tight", petersen + `f[12]`},
		{"clasp", "frontier --families king --peers clasp-usc --cap 300ms --plot " + filepath.Join(dir, "plot.svg"), `\| king \| .* \| king \d+ \d+ \(n = \d+; udsat`},
		{"", "field " + dir + "/field", `\| tiny \| 1 \| 1 \| 1 \| 1.500 \| 1.000 \| 0 \| 0 \|`},
		{"", "certify " + dir + "/field", `2 of 2 graphs were certified`},
		{"", "engines", `\| petersen 5 2 \| shuffled \| 5 \| `},
		{"", "versus --other " + udsat, `--proof\], the geometric mean over 1 graphs`},
		{"", "reach", petersen},
		{"", "chain", `\| petersen 5 2 \| shuffled \| α \| 4 \| `},
		{"", "jobs", petersen},
		{"", "streams --cap 200us", `\| 32 \| 0.9 \| `},
		{"", "million", petersen},
		{"", "count", `\| petersen 5 2 \| 27 \| `},
		{"nauty-geng", "census --order 7", `1 101 582 302 51 6 1`},
		{"nauty-geng", "filter --order 8", `85 graphs`},
	} {
		t.Run(c.args, func(t *testing.T) {
			if c.tool == "scipy" {
				if exec.Command(python(), "-c", "from scipy.optimize import milp").Run() != nil {
					testtool.Missing(t, "SciPy 1.9 or later")
				}
			} else if c.tool != "" {
				testtool.Need(t, c.tool)
			}
			var out strings.Builder
			err := run(t.Context(), &out, append(strings.Fields(c.args), "--udsat", udsat, "--instances", "petersen 5 2"))
			if err != nil || !regexp.MustCompile(c.want).MatchString(out.String()) {
				t.Errorf("want %s, got %v\n%s", c.want, err, &out)
			}
		})
	}
}

func TestMistakesAreRefused(t *testing.T) {
	for _, args := range []string{"rase", "--families queens", "--peers cplex", "--sizes huge", "--cap 0s"} {
		if run(t.Context(), &strings.Builder{}, strings.Fields(args)) == nil {
			t.Errorf("%s is accepted", args)
		}
	}
}

func TestDisagreementFails(t *testing.T) {
	exact, capped := outcome{Lower: 5, Upper: 5}, outcome{Lower: 4, Upper: 9}
	if gamma, err := agree(capped, exact); gamma != "5" || err != nil {
		t.Errorf("got %s, %v", gamma, err)
	}
	for _, other := range []outcome{{Lower: 4, Upper: 4}, {Lower: 6, Upper: 9}} {
		if _, err := agree(capped, exact, other); err == nil {
			t.Errorf("%+v agrees with Γ = 5", other)
		}
	}
}

func TestSummary(t *testing.T) {
	var duels []duel
	for _, ms := range [][2]int{{100, 1000}, {4, 4000}, {140, 100}, {141, 100}} {
		duels = append(duels, duel{
			instance{name: strconv.Itoa(ms[0]), family: family{name: "f"}},
			outcome{Time: time.Duration(ms[0]) * time.Millisecond, Solved: true}, outcome{Time: time.Duration(ms[1]) * time.Millisecond, Solved: true},
		})
	}
	var out strings.Builder
	(&bench{out: &out}).summarise("them", duels, hard)
	for _, want := range []string{"| f | 2 | 100 |", "| **all** | 2 | 100 |", "20 ms: 141 (0.141 s against 0.100 s)."} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("no %q in\n%s", want, &out)
		}
	}
}

func TestCacheAnswersOnlyWhatItKnows(t *testing.T) {
	path := filepath.Join(t.TempDir(), "cache")
	solved, capped := cacheKey{Graph: "a"}, cacheKey{Graph: "b"}
	c, _ := openCache(path)
	for _, key := range []cacheKey{solved, capped} {
		if err := c.store(key, outcome{Time: 5, Solved: key == solved}); err != nil {
			t.Fatal(err)
		}
	}
	c, err := openCache(path)
	if err != nil {
		t.Fatal(err)
	}
	if o, found := c.lookup(solved, 9); !found || !o.Solved || o.Time != 5 {
		t.Errorf("a solved run: %+v", o)
	}
	if o, found := c.lookup(solved, 3); !found || o.Solved || o.Time != 3 {
		t.Errorf("a solved run under a lower cap: %+v", o)
	}
	if _, found := c.lookup(capped, 9); found {
		t.Error("a capped run answers for a higher cap")
	}
}

func TestARunIsKilledAtItsCap(t *testing.T) {
	sh := testtool.Need(t, "sh")
	for _, cpu := range []bool{false, true} {
		cmd := exec.Command(sh, "-c", "while :; do :; done")
		cmd.Stdout = os.Stdout
		if m, err := (&bench{cpu: cpu}).measure(t.Context(), 30*time.Millisecond, cmd); err != nil || !m.capped {
			t.Errorf("CPU clock %t: %+v, %v", cpu, m, err)
		}
	}
}
