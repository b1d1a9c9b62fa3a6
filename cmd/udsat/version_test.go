package main

import "testing"

func TestJoinStamps(t *testing.T) {
	const (
		commit   = "0123456789ab"
		revision = commit + "cdef0123456789abcdef01234567"
		pseudo   = "v0.0.0-20260101000000-" + commit
	)
	for _, c := range []struct{ module, revision, linked, want string }{
		{"", "", "", "(devel)"},
		{"(devel)", "", "", "(devel)"},
		{pseudo, "", "", pseudo},
		{pseudo + "+dirty", revision, commit + "+dirty", pseudo + "+dirty"},
		{"v1.2.0", revision, commit, commit + "@v1.2.0"},
		{"v1.2.0+dirty", revision, "", commit + "@v1.2.0+dirty"},
		{"(devel)", "", commit + "+dirty", commit + "+dirty"},
		{pseudo, revision, "ba9876543210", "ba9876543210"},
	} {
		if got := joinStamps(c.module, c.revision, c.linked); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}
