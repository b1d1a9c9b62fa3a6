// Udsat computes the upper domination number Γ of graphs, exactly and with a
// certificate. Run "udsat --help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
)

const defaultCommand = "solve"

func main() {
	ctx := whileParentLives(interruptible())
	std := stdio{in: &stdin{ctx: ctx, file: os.Stdin}, out: os.Stdout, err: os.Stderr}
	os.Exit(int(run(ctx, std, os.Args[1:])))
}

// run does what args ask, and turns every way of failing into an exit code.
func run(ctx context.Context, std stdio, args []string) (code exitCode) {
	defer func() {
		if cause := recover(); cause != nil {
			fmt.Fprintln(std.err, "udsat:", batch.Fault(cause))
			code = exitError
		}
	}()
	code, err := dispatch(ctx, std, args)
	switch {
	case err == nil:
		return code
	case closedPipe(err):
		return exitClosedPipe
	case ctx.Err() != nil && errors.Is(err, context.Canceled):
		fmt.Fprintln(std.err, "udsat: interrupted")
		return exitBounded
	}
	fmt.Fprintln(std.err, "udsat:", err)
	return exitError
}

func dispatch(ctx context.Context, std stdio, args []string) (exitCode, error) {
	if len(args) == 0 && isTerminal(std.in) {
		return exitError, overview(std.err)
	}
	c, args, named := choose(args)
	flags, act := c.flags()
	if err := flags.Parse(args); err != nil {
		return exitError, flagError(c, flags, err)
	}
	switch {
	case flags.Changed("help") && named:
		return exitOK, c.help(std.out)
	case flags.Changed("help"):
		return exitOK, overview(std.out)
	case flags.Changed("version"):
		return exitOK, printVersion(ctx, std)
	}
	if !named && flags.NArg() > 0 {
		if err := mistakenCommand(flags.Arg(0)); err != nil {
			return exitError, err
		}
	}
	return act(ctx, std, flags.Args())
}

// choose returns the command that args name, or else the default, and its arguments.
func choose(args []string) (c command, rest []string, named bool) {
	if len(args) > 0 {
		if c, ok := commands[args[0]]; ok {
			return c, args[1:], true
		}
	}
	return commands[defaultCommand], args, false
}

// flags returns the command's own flags with those that every command has.
func (c command) flags() (*pflag.FlagSet, action) {
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SortFlags = false
	act := c.setup(flags)
	flags.BoolP("help", "h", false, "show this help")
	flags.Bool("version", false, "show the version")
	return flags, act
}
