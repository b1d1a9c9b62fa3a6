package main

import (
	"debug/elf"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/udsat/udsat/internal/testtool"
)

// TestInstall installs the working tree in each way that the manual gives, and
// uses the binary away from the checkout.
func TestInstall(t *testing.T) {
	if testing.Short() {
		t.Skip("builds udsat three times")
	}
	testtool.Need(t, "git")
	testtool.Need(t, "bash")
	t.Parallel()
	dir := t.TempDir()
	in := func(folder string, env []string, args ...string) string {
		t.Helper()
		cmd := exec.CommandContext(t.Context(), args[0], args[1:]...)
		cmd.Dir, cmd.Env = folder, append(os.Environ(), env...)
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", args, err, out)
		}
		return strings.TrimSpace(string(out))
	}
	hub, clone := filepath.Join(dir, "hub.git"), filepath.Join(dir, "clone")
	in(dir, nil, "git", "init", "--quiet", "--bare", hub)
	tree := []string{"GIT_DIR=" + hub, "GIT_WORK_TREE=" + root(t), "GIT_CONFIG_GLOBAL=" + os.DevNull}
	in(root(t), tree, "git", "add", "--all")
	in(root(t), tree, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "--quiet", "--message=Test")
	in(dir, nil, "git", "clone", "--quiet", hub, clone)

	commit := in(clone, nil, "git", "rev-parse", "HEAD")[:commitDigits]

	// Each copy is compiled anew, and that is quicker without optimisation.
	const quickly = "-gcflags=github.com/udsat/...=-N -l -dwarf=false"

	// This build has no stamp, so it asks git, for as long as the source is as it was.
	in(clone, []string{"GOBIN=" + filepath.Join(dir, "from-clone")}, "go", "install", quickly, "-buildvcs=false", "./cmd/udsat")
	fromClone := filepath.Join(dir, "from-clone", "udsat")
	wantVersion := func(udsat, suffix string) {
		t.Helper()
		if out := in(dir, nil, udsat, "--version"); !strings.HasSuffix(out, suffix) {
			t.Errorf("%s --version does not end in %s: %s", udsat, suffix, out)
		}
	}
	wantVersion(fromClone, "udsat "+commit)
	in(clone, nil, "touch", "untracked")
	wantVersion(fromClone, "udsat "+commit+dirty)
	in(clone, nil, "touch", "-t", "203701010000", "graph/graph.go")
	wantVersion(fromClone, unknownVersion)

	// A cache of its own keeps this commit out of the user's, which serves the dependencies.
	setting := func(name string) string { return in(dir, nil, "go", "env", name) }
	in(dir, []string{
		"GOBIN=" + filepath.Join(dir, "from-url"), "GOPRIVATE=github.com/udsat", "GONOPROXY=github.com/udsat", "GOSUMDB=off",
		"GOMODCACHE=" + filepath.Join(dir, "modules"), "GOFLAGS=" + setting("GOFLAGS") + " -modcacherw",
		"GOPROXY=" + fileURL(setting("GOMODCACHE")) + "/cache/download," + setting("GOPROXY"),
		"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url." + fileURL(hub) + ".insteadOf", "GIT_CONFIG_VALUE_0=https://github.com/udsat/udsat",
		"GIT_ALLOW_PROTOCOL=file",
	}, "go", "install", quickly, "github.com/udsat/udsat/cmd/udsat@latest")

	worktree := filepath.Join(dir, "worktree")
	in(clone, nil, "git", "worktree", "add", "--quiet", worktree)
	released := in(worktree, []string{"DIST=" + filepath.Join(dir, "dist")}, "bash", "scripts/build-release.sh", "--no-wheels", runtime.GOOS+"/"+runtime.GOARCH)
	if binary, err := elf.Open(released); runtime.GOOS == "linux" {
		if err != nil || binary.Section(".interp") != nil {
			t.Errorf("%s is not a static binary: %v", released, err)
		}
		binary.Close()
	}
	in(dir, nil, "rm", "-rf", clone, worktree)
	fromURL := filepath.Join(dir, "from-url", "udsat")
	wantVersion(fromURL, commit)
	wantVersion(released, commit)

	for _, udsat := range []string{fromClone, fromURL, released} {
		work := t.TempDir()
		if err := os.WriteFile(filepath.Join(work, "g.g6"), []byte(in(work, nil, udsat, "gen", "queen", "4")), 0o666); err != nil {
			t.Fatal(err)
		}
		for _, flags := range [][]string{{"--formulation", "f1a"}, {"--proof", "p", "--draw", "g.svg"}} {
			if out := in(work, nil, append([]string{udsat, "g.g6"}, flags...)...); !strings.Contains(out, "Γ = 4") {
				t.Errorf("%s %s: %s", udsat, flags, out)
			}
		}
		in(work, nil, udsat, "check", "g.g6", "p.pbp")
	}
}

func fileURL(path string) string { return "file:///" + strings.TrimPrefix(filepath.ToSlash(path), "/") }
