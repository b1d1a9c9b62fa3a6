package main

import (
	"context"
	"fmt"
	"hash/crc32"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/debug"
	"strings"
)

const (
	unknownVersion = "(devel)"
	dirty          = "+dirty"
	commitDigits   = 12 // as in Go's pseudo-versions
)

// linkedCommit is the commit, then "+dirty" if files differed from it. The release
// script and the Python package set it with -X, since Go sees no linked worktree.
var linkedCommit string

// stamp returns what the build recorded of its source.
func stamp() string {
	var module, revision string
	if info, ok := debug.ReadBuildInfo(); ok {
		module = info.Main.Version
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				revision = setting.Value
			}
		}
	}
	return joinStamps(module, revision, linkedCommit)
}

// joinStamps prefers Go's version of the module, unless it is of another commit,
// as in a worktree that lies inside a clone. To a tag it adds the commit.
func joinStamps(module, revision, linked string) string {
	revision = revision[:min(len(revision), commitDigits)]
	switch {
	case linked != "" && (revision == "" || module == unknownVersion || !strings.HasPrefix(linked, revision)):
		return linked
	case module == "":
		return unknownVersion
	case !strings.Contains(module, revision):
		return revision + "@" + module
	}
	return module
}

// release tells builds apart. Where the stamp does not, a checksum of the binary does.
func release() string {
	name := stamp()
	if name != unknownVersion && !strings.HasSuffix(name, dirty) {
		return name
	}
	path, _ := os.Executable() // without a path, the read fails
	if binary, err := os.ReadFile(path); err == nil {
		return fmt.Sprintf("%s-%08x", name, crc32.ChecksumIEEE(binary))
	}
	return name
}

func printVersion(ctx context.Context, std stdio) error {
	name := stamp()
	if name == unknownVersion {
		if commit, clone := commitOfSource(ctx); commit != "" {
			name = commit
			fmt.Fprintf(std.err, "udsat: note: the build recorded no commit; this is the present one of its source, in %s\n", clone)
		} else {
			fmt.Fprintln(std.err, "udsat: note: the build recorded no commit; build with -buildvcs=true in a clone, or with scripts/build-release.sh")
		}
	}
	_, err := fmt.Fprintln(std.out, "udsat", name)
	return err
}

// commitOfSource asks git about the clone in which this binary was compiled. It
// returns no commit if the source may have changed since.
func commitOfSource(ctx context.Context) (commit, clone string) {
	_, source, _, _ := runtime.Caller(0)
	binary, err := os.Executable()
	if err != nil || !filepath.IsAbs(source) { // -trimpath
		return "", ""
	}
	clone = filepath.Join(source, "..", "..", "..")
	failed := false
	git := func(args ...string) string {
		out, err := exec.CommandContext(ctx, "git", append([]string{"--no-optional-locks", "-C", clone}, args...)...).Output()
		failed = failed || err != nil
		return strings.TrimSpace(string(out))
	}
	if git("rev-parse", "--show-prefix") != "" || failed { // unpacked inside some other repository
		return "", ""
	}
	commit = fmt.Sprintf("%.*s", commitDigits, git("rev-parse", "HEAD"))
	if git("status", "--porcelain") != "" {
		commit += dirty
	}
	files := git("ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.go", "*.html", "go.mod", ":!*_test.go")
	if failed || !fromGoRun(binary) && !newerThanAll(binary, clone, strings.Split(strings.TrimSuffix(files, "\x00"), "\x00")) {
		return "", ""
	}
	return commit, clone
}

// fromGoRun reports whether the binary lies in Go's build cache. It may be old,
// but go run has just found it to match the source.
func fromGoRun(binary string) bool {
	return regexp.MustCompile(`^[0-9a-f]{64}-d$`).MatchString(filepath.Base(filepath.Dir(binary)))
}

func newerThanAll(binary, clone string, files []string) bool {
	built, err := os.Stat(binary)
	if err != nil {
		return false
	}
	for _, file := range files {
		if info, err := os.Stat(filepath.Join(clone, file)); err != nil || info.ModTime().After(built.ModTime()) {
			return false
		}
	}
	return true
}
