// Bench races udsat against other solvers, as whole processes, and prints the
// results as Markdown. Run "go run ./bench --help" for its modes.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/pflag"
)

// A bench is one run: its flags, and where it works and prints.
type bench struct {
	udsat, other               string
	cachePath, plotPath        string
	families, instances, peers []string
	sizes                      []string
	files                      []string
	seed                       uint64
	limit                      time.Duration
	cpu                        bool
	order                      int

	dir   string
	cache *cache
	out   io.Writer
}

type mode struct {
	name, summary string
	run           func(*bench, context.Context) error
}

var modes = []mode{
	{"race", "udsat --jobs 1 against the best peer on the published models (the default)", (*bench).race},
	{"proof", "the same with --proof, and the time of udsat check", (*bench).proof},
	{"certify", "--certify against the search, on the reach table and the folder FILE, for at most --cap", (*bench).certify},
	{"tight", "--formulation tight against the best published one, and against clasp", (*bench).tight},
	{"frontier", "the largest graph of each family that udsat, and the best peer, settle within --cap", (*bench).frontier},
	{"field", "udsat --jobs 1 on each graph in the folder FILE, for at most --cap", (*bench).field},
	{"engines", "the default route against the best forced engine", (*bench).engines},
	{"versus", "udsat against the build that --other names, solving and proving", (*bench).versus},
	{"reach", "time and peak memory on large or hard graphs, and on each FILE", (*bench).reach},
	{"chain", "the other parameters of the domination chain, against their targets", (*bench).chain},
	{"jobs", "--jobs 2 against --jobs 1", (*bench).jobs},
	{"census", "geng piped into udsat --census, against geng alone", (*bench).census},
	{"filter", "the same for the census of all six parameters, and for the graphs with Γ > α", (*bench).filter},
	{"streams", "streams of 17 to 32 vertices, against plain enumeration with bitsets", (*bench).streams},
	{"count", "enumerate --count on one core, against the published numbers of sets", (*bench).count},
	{"million", "sparse graphs of a million vertices under --time-limit 30s", (*bench).million},
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, os.Stdout, os.Args[1:])
	stop()
	if err != nil && !errors.Is(err, pflag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, out io.Writer, args []string) error {
	b := &bench{out: out}
	flags := b.flags()
	if err := flags.Parse(args); err != nil {
		return err
	}
	chosen := modes[0]
	b.files = flags.Args()
	if i := slices.IndexFunc(modes, func(m mode) bool { return m.name == flags.Arg(0) }); i >= 0 {
		chosen, b.files = modes[i], b.files[1:]
	}
	if !flags.Changed("cap") {
		switch chosen.name {
		case "frontier", "field":
			b.limit = 10 * time.Second
		case "certify":
			b.limit = 2 * time.Minute
		default:
			b.limit = time.Minute
		}
	}
	if err := b.validate(); err != nil {
		return err
	}
	var err error
	if b.cache, err = openCache(b.cachePath); err != nil {
		return err
	}
	if b.dir, err = os.MkdirTemp("", "udsat-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.dir)
	if b.udsat == "" {
		b.udsat = filepath.Join(b.dir, "udsat")
		build := exec.CommandContext(ctx, "go", "build", "-o", b.udsat, "github.com/udsat/udsat/cmd/udsat")
		build.Env = append(os.Environ(), "CGO_ENABLED=0") // as in the release builds, which start sooner
		if output, err := build.CombinedOutput(); err != nil {
			return fmt.Errorf("building udsat: %w\n%s", err, output)
		}
	}
	clock := "wall-clock"
	if b.cpu {
		clock = "CPU"
	}
	fmt.Fprintf(out, "Mode %s, seed %d, in %s seconds, on %s/%s with %d cores.\n",
		chosen.name, b.seed, clock, runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	return chosen.run(b, ctx)
}

func (b *bench) flags() *pflag.FlagSet {
	flags := pflag.NewFlagSet("bench", pflag.ContinueOnError)
	flags.SortFlags = false
	flags.Uint64Var(&b.seed, "seed", 1, "for the random graphs and the vertex orders")
	flags.StringSliceVar(&b.families, "families", nil, "race only these: "+strings.Join(familyNames(), ", "))
	flags.StringSliceVar(&b.sizes, "sizes", nil, "small, medium, large (default small,medium; in tight, small)")
	flags.StringSliceVar(&b.instances, "instances", nil, "use these arguments of udsat gen instead, as in 'er 60 4,queen 8 8'")
	flags.StringSliceVar(&b.peers, "peers", nil, "race only these: "+strings.Join(peerNames(), ", "))
	flags.DurationVar(&b.limit, "cap", 0, "the longest run (default 1m; in frontier and field, 10s; in certify, 2m)")
	flags.StringVar(&b.cachePath, "cache", "", "keep the peers' times in this `FILE`, and reuse them")
	flags.BoolVar(&b.cpu, "cpu", false, "measure CPU time, which suits a busy machine (Linux)")
	flags.IntVar(&b.order, "order", 10, "the number of vertices in the census")
	flags.StringVar(&b.udsat, "udsat", "", "the `PATH` of udsat (default: build it)")
	flags.StringVar(&b.other, "other", "", "the `PATH` of another build of udsat, for versus")
	flags.StringVar(&b.plotPath, "plot", "", "draw the frontier in this SVG `FILE`")
	flags.Usage = func() {
		fmt.Fprint(b.out, "usage: go run ./bench [MODE] [FLAG...] [FILE...]\n\n")
		for _, m := range modes {
			fmt.Fprintf(b.out, "  %-8s %s\n", m.name, m.summary)
		}
		fmt.Fprint(b.out, "\n", flags.FlagUsages())
	}
	return flags
}

// validate catches a mistyped word before minutes are spent.
func (b *bench) validate() error {
	for _, list := range [][2][]string{{b.families, familyNames()}, {b.peers, peerNames()}, {b.sizes, {small, medium, large}}} {
		for _, word := range list[0] {
			if !slices.Contains(list[1], word) {
				return fmt.Errorf("%q is none of %s", word, strings.Join(list[1], ", "))
			}
		}
	}
	for _, file := range b.files {
		if _, err := os.Stat(file); err != nil {
			return fmt.Errorf("%s is neither a mode nor a file; see --help", file)
		}
	}
	if b.limit <= 0 {
		return errors.New("--cap must be positive")
	}
	return nil
}
