package native

import "testing"

func TestOnlyAProofIsOptimal(t *testing.T) {
	for text, want := range map[string]bool{
		"Optimal - objective value 5.0":                                true,
		"Optimal (within gap tolerance) - objective value 5.0":         false,
		"Stopped on time - objective value 5.0":                        false,
		"Status:     INTEGER OPTIMAL\r\n":                              true,
		"Status:     INTEGER NON-OPTIMAL":                              false,
		"Status:     OPTIMAL":                                          false, // of the relaxation
		"s mip 40 20 o 5":                                              true,
		"s mip 40 20 f 5":                                              false,
		"Model status\r\nOptimal\r\n":                                  true,
		"Model status: Optimal":                                        true,
		"Model status\nTime limit reached\n":                           false,
		"solution status: gap limit reached":                           false,
		`solutionStatusString="optimal with unscaled infeasibilities"`: false,
		`{"SolutionInfo": {"Status": 2}}`:                              true,
		`{"SolutionInfo": {"Status": 9}}`:                              false,
		"s OPTIMUM FOUND":                                              true,
		"c s OPTIMUM FOUND\ns SATISFIABLE":                             false,
		"s OPTIMUM FOUND\ns UNKNOWN":                                   false,
		"Optimal solution found (tolerance 0.00e+00)":                  true,
		"Optimal solution found (tolerance 0)\nSolve interrupted":      false,
		"SCIP Status : solving was interrupted [time limit reached]":   false,
		"The model is sub-optimal.":                                    false,
	} {
		for _, files := range [][2]string{{text, ""}, {"x_0 1", text}} {
			if status, optimal := readStatus([]byte(files[0]), []byte(files[1])); status == "" || optimal != want {
				t.Errorf("%q: %q, %v", files, status, optimal)
			}
		}
	}
	if status, optimal := readStatus([]byte("x_0 1"), []byte("looking for the optimal solution")); status != "" || optimal {
		t.Error(status, optimal)
	}
}

func FuzzStatus(f *testing.F) {
	f.Add("s OPTIMUM FOUND", "Result - Optimal solution found")
	f.Fuzz(func(t *testing.T, file, log string) {
		if status, optimal := readStatus([]byte(file+"\nStopped on time - objective value 1\n"), []byte(log)); optimal {
			t.Error(status)
		}
	})
}
