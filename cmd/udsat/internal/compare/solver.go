package compare

import (
	"fmt"
	"os/exec"
	"slices"

	"github.com/google/shlex"

	"github.com/udsat/udsat/cmd/udsat/internal/compare/native"
)

// A Solver is Gophersat, Baseline, the command line of a DIMACS solver, or a
// MILP or PB solver by its name or its command line.
type Solver string

// The solvers that need a name here.
const (
	Gophersat Solver = "gophersat" // built in
	Baseline  Solver = "udsat"     // the default route, on one core
	Clasp     Solver = native.Clasp
)

// optimises reports whether s is a MILP or PB solver.
func (s Solver) optimises() bool { return native.Is(string(s)) }

// check fails if s cannot be run.
func (s Solver) check() (err error) {
	if s.optimises() {
		_, err = s.native()
	} else {
		_, err = s.command()
	}
	return err
}

// command returns the words of an outside solver, and none for those that are built in.
func (s Solver) command() ([]string, error) {
	if s == Gophersat || s == Baseline {
		return nil, nil
	}
	words, err := shlex.Split(string(s))
	if err != nil || len(words) == 0 || Printable(string(s)) != string(s) {
		return nil, fmt.Errorf("cannot read the solver %q: give a program and its arguments on one line, with every quote closed", s)
	}
	if _, err := exec.LookPath(words[0]); err != nil {
		return nil, fmt.Errorf("cannot run the solver %q: install it, or give its path", words[0])
	}
	return words, nil
}

// native returns the command of a solver that optimises.
func (s Solver) native() (native.Command, error) {
	if slices.Contains(native.Names(), string(s)) {
		return native.Named(string(s))
	}
	words, err := s.command()
	if err != nil {
		return native.Command{}, err
	}
	command, err := native.Custom(words)
	if err != nil {
		err = fmt.Errorf("cannot use the solver %q: %w", s, err)
	}
	return command, err
}
