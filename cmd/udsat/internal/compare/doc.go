// Package compare races formulations, encodings, strategies and solvers.
//
// A Plan crosses Configs with Instances and repeats. Each such Cell runs in a
// process of its own and gives a Run, which a Directory keeps. Results rank the
// runs, and package report shows them.
package compare
