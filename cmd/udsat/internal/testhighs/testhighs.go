// Package testhighs runs the real HiGHS for tests. Debian 12 ships no HiGHS
// command, so it uses the WebAssembly build: npm install --global highs.
package testhighs

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/udsat/udsat/internal/testtool"
)

//go:embed run.js
var script string

//go:embed command.js
var commandScript string

// A Style is a value of HiGHS's option write_solution_style.
type Style int

// The styles. An MPS model takes only Raw and Pretty.
const (
	OldRaw Style = iota - 1
	Raw
	Pretty
	GlpsolRaw
	GlpsolPretty
	Sparse
)

// A Job is the path of an .lp or .mps file, and the style of the solution wanted.
type Job struct {
	Model string
	Style Style
}

// A Result is what HiGHS made of a Job.
type Result struct {
	Optimal   bool
	Objective float64
	File      string // the text of the solution file
}

// Solve runs the jobs in one process, since starting it costs most of the
// time. Without HiGHS it ends the test as testtool.Need does.
func Solve(t testing.TB, jobs ...Job) []Result {
	t.Helper()
	node, modules := find(t)
	input, err := json.Marshal(jobs)
	if err != nil {
		t.Fatal(err)
	}
	var messages bytes.Buffer
	cmd := exec.CommandContext(t.Context(), node, "--eval", script)
	cmd.Env = append(os.Environ(), "NODE_PATH="+modules)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), &messages
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("HiGHS: %v\n%s", err, lastBytes(messages.Bytes()))
	}
	var results []Result
	if err := json.Unmarshal(output, &results); err != nil {
		t.Fatalf("HiGHS: %v\n%s", err, lastBytes(output))
	}
	return results
}

// OnPath makes sure that the test's PATH has a program highs. Where the real
// one is missing, it adds a script that runs the WebAssembly build.
func OnPath(t testing.TB) {
	t.Helper()
	if _, err := exec.LookPath("highs"); err == nil {
		return
	}
	_, modules := find(t)
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "highs"), []byte("#!/usr/bin/env node\n"+commandScript), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("NODE_PATH", modules)
	t.Setenv("PATH", dir+string(filepath.ListSeparator)+os.Getenv("PATH"))
}

// find returns Node, and the folder that has the package: Node does not look in npm's global one by itself.
func find(t testing.TB) (node, modules string) {
	t.Helper()
	node = testtool.Need(t, "node")
	folders := filepath.SplitList(os.Getenv("NODE_PATH"))
	for _, lib := range []string{filepath.Join(filepath.Dir(node), "..", "lib"), "/usr/local/lib", "/usr/lib"} {
		folders = append(folders, filepath.Join(lib, "node_modules"))
	}
	for _, folder := range folders {
		if _, err := os.Stat(filepath.Join(folder, "highs")); err == nil {
			return node, folder
		}
	}
	testtool.Missing(t, "the npm package highs")
	return "", ""
}

// lastBytes drops the start of a message, where Node quotes a whole minified file.
func lastBytes(message []byte) []byte { return message[max(0, len(message)-2000):] }
