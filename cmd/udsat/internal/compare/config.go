package compare

import (
	"errors"
	"slices"
	"strings"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search"
)

// A Config is one contestant. A MILP or PB solver has no strategy, and the baseline only its Solver.
type Config struct {
	Formulation   encode.Formulation
	Encoding      cnf.Encoding
	BoundEncoding cnf.Encoding // empty to follow Encoding
	Strategy      search.Strategy
	Solver        Solver
}

// modelFile reports whether the solver is given a model file, which it optimises by itself.
func (c Config) modelFile() bool { return c.Encoding == cnf.Native && c.Solver != Gophersat }

// Model names the formulation and the encodings, which fix what the solver is given.
func (c Config) Model() string {
	if c.modelFile() {
		return string(c.Formulation) + " as a file"
	}
	return string(c.Formulation) + " " + c.encodings()
}

func (c Config) encodings() string {
	if c.BoundEncoding == "" {
		return string(c.Encoding)
	}
	return string(c.Encoding) + "+" + string(c.BoundEncoding)
}

// Parts names the formulation, the encodings, the strategy and the solver. Those that do not apply are empty.
func (c Config) Parts() []string {
	return []string{string(c.Formulation), c.encodings(), string(c.Strategy), string(c.Solver)}
}

func (c Config) String() string {
	return strings.Join(slices.DeleteFunc(c.Parts(), func(part string) bool { return part == "" }), " ")
}

// Axes lists the choices to cross. BoundEncodings may be empty, and so may
// Strategies, which gives each formulation the one that solve would use.
type Axes struct {
	Formulations   []encode.Formulation `json:"formulations"`
	Encodings      []cnf.Encoding       `json:"encodings"`
	BoundEncodings []cnf.Encoding       `json:"bound-encodings"`
	Strategies     []search.Strategy    `json:"strategies"`
	Solvers        []Solver             `json:"solvers"`
	// ClaspEncodings, if set, takes the place of Encodings for clasp, which optimises
	// native rows by itself, and is a DIMACS solver under any other encoding.
	ClaspEncodings []cnf.Encoding `json:"clasp-encodings,omitzero"`
}

// Configs returns, for each solver, every combination of the choices that apply to it.
func (a Axes) Configs() (configs []Config) {
	for _, c := range cross([]Config{{}}, a.Solvers, func(c *Config) *Solver { return &c.Solver }) {
		encodings, optimises := a.Encodings, c.Solver.optimises()
		switch {
		case c.Solver == Baseline:
			configs = append(configs, c)
			continue
		case c.Solver == Clasp && a.ClaspEncodings == nil:
			optimises = false
		case c.Solver == Clasp:
			encodings = a.ClaspEncodings
		case optimises:
			encodings = nil
		}
		for _, c := range cross([]Config{c}, a.Formulations, func(c *Config) *encode.Formulation { return &c.Formulation }) {
			if optimises {
				configs = append(configs, Config{Formulation: c.Formulation, Encoding: cnf.Native, Solver: c.Solver})
			}
			if len(encodings) > 0 {
				configs = append(configs, a.loops(c, encodings)...)
			}
		}
	}
	return configs
}

// loops returns the SAT loops of a solver and a formulation, less those that give native rows to a DIMACS solver.
func (a Axes) loops(c Config, encodings []cnf.Encoding) []Config {
	c.Strategy = search.DefaultStrategy(c.Formulation)
	configs := cross([]Config{c}, encodings, func(c *Config) *cnf.Encoding { return &c.Encoding })
	configs = cross(configs, a.BoundEncodings, func(c *Config) *cnf.Encoding { return &c.BoundEncoding })
	configs = cross(configs, a.Strategies, func(c *Config) *search.Strategy { return &c.Strategy })
	return slices.DeleteFunc(configs, func(c Config) bool {
		return c.Solver != Gophersat && (c.Encoding == cnf.Native || c.BoundEncoding == cnf.Native)
	})
}

func cross[T comparable](configs []Config, choices []T, field func(*Config) *T) []Config {
	if len(choices) == 0 {
		return configs
	}
	var crossed []Config
	for _, c := range configs {
		for i, choice := range choices {
			if *field(&c) = choice; slices.Index(choices, choice) == i {
				crossed = append(crossed, c)
			}
		}
	}
	return crossed
}

// Check fails if there is nothing to run, or a solver is missing.
func (a Axes) Check() error {
	for _, s := range a.Solvers {
		if err := s.check(); err != nil {
			return err
		}
	}
	if len(a.Configs()) == 0 {
		return errors.New("nothing to compare: a DIMACS solver does not take the native encoding")
	}
	return nil
}
