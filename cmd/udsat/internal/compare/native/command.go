// Package native drives the MILP and PB solvers, which take a model's rows as
// they are and optimise it themselves. It makes their command lines, and has
// package verify judge their answers.
package native

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/udsat/udsat/cmd/udsat/internal/export"
)

// The placeholders of a user's command. Each may be followed by an extension.
const (
	modelMark    = "{model}"
	solutionMark = "{solution}"
)

// A Command says how to run a solver in a scratch directory.
type Command struct {
	Format   export.Format
	words    []string          // the program and its arguments
	solution string            // the file that it writes; empty if it answers on standard output
	files    map[string]string // to write beside the model
	users    bool              // a user's command, and not one of the table
}

// Is reports whether text, as a whole, names a solver of this package or has a placeholder.
func Is(text string) bool {
	return slices.Contains(Names(), text) || strings.Contains(text, modelMark) || strings.Contains(text, solutionMark)
}

// Named returns the command of one of Names, or an error if it is not installed.
func Named(name string) (Command, error) {
	known := solvers[slices.Index(Names(), name)]
	path, err := exec.LookPath(known.words[0])
	if err == nil {
		path, err = filepath.Abs(path)
	}
	if err != nil {
		return Command{}, fmt.Errorf("cannot run the solver %q: the program %s is not on the PATH; install %s, or give a command with %s and %s in it",
			name, known.words[0], known.source, modelMark, solutionMark)
	}
	c := known.Command
	c.words = slices.Concat([]string{path}, c.words[1:])
	return c, nil
}

// Custom returns a user's command. The extension after {model} picks the format.
func Custom(words []string) (Command, error) {
	c := Command{words: slices.Clone(words), users: true}
	placeholder := regexp.MustCompile(`(\{model\}|\{solution\})(?:\.(\w+))?`)
	for i, word := range words {
		for _, match := range placeholder.FindAllStringSubmatch(word, -1) {
			if match[1] == solutionMark {
				c.solution = cmp.Or(c.solution, "solution."+cmp.Or(match[2], "sol"))
				continue
			}
			format := cmp.Or(export.Format(match[2]), c.Format, export.LP)
			if !slices.Contains([]export.Format{export.LP, export.MPS, export.OPB}, format) || c.Format != "" && c.Format != format {
				return c, errors.New("write the model as one of {model}, {model}.mps and {model}.opb")
			}
			c.Format = format
		}
		c.words[i] = placeholder.ReplaceAllString(word, "$1")
	}
	if c.Format == "" {
		return c, errors.New("it has no {model}, which stands for the model's file")
	}
	return c, nil
}

// Model returns the path at which the solver expects its model.
func (c Command) Model(dir string) string { return filepath.Join(dir, "model."+string(c.Format)) }

// Prepare returns the process to start once the model is in dir, which must be absolute.
//
// A solver of the table runs in dir, so that its log files go there, and no path
// has to be quoted in its own command language. A user's command may name files
// by relative paths, and so runs in the caller's directory.
func (c Command) Prepare(dir string) (*exec.Cmd, error) {
	for name, text := range c.files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			return nil, err
		}
	}
	cmd := exec.Command(c.words[0])
	paths := strings.NewReplacer(modelMark, c.Model(dir), solutionMark, filepath.Join(dir, c.solution))
	for _, word := range c.words[1:] {
		cmd.Args = append(cmd.Args, paths.Replace(word))
	}
	if !c.users {
		cmd.Dir = dir
	}
	cmd.Env = append(cmd.Environ(), "TMPDIR="+dir, "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1")
	return cmd, nil
}
