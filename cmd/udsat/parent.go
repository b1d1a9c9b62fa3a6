package main

import (
	"context"
	"os"
	"strconv"
	"time"
)

// whileParentLives returns a context that ends when the process UDSAT_PARENT stops
// being the parent of this one. The Python package sets it, since a Python that
// is killed cannot stop its child. On Windows the parent's ID never changes.
func whileParentLives(ctx context.Context) context.Context {
	parent, err := strconv.Atoi(os.Getenv("UDSAT_PARENT"))
	if err != nil {
		return ctx
	}
	_ = os.Unsetenv("UDSAT_PARENT") // it would be false of this process's own children
	ctx, cancel := context.WithCancel(ctx)
	go func() {
		defer cancel()
		for os.Getppid() == parent {
			time.Sleep(200 * time.Millisecond)
		}
	}()
	return ctx
}
