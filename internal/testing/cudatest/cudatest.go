// Package cudatest has what the tests of the bridge share: NVIDIA's files, and functions to compile.
package cudatest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/internal/compiler/ops"
	"github.com/sablperf/sablperf/internal/testing/examples"
	"github.com/sablperf/sablperf/internal/testing/testenv"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
)

// Must ends the test at an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Run returns the output of a program that must succeed.
func Run(t testing.TB, program string, args ...string) string {
	t.Helper()
	output, err := exec.Command(testenv.Program(t, program), args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", program, args, err, output)
	}
	return string(output)
}

// Wheel returns the directory of NVIDIA's Python package nvidia-cuda-NAME-cu12.
func Wheel(t testing.TB, name string) string {
	t.Helper()
	const find = "import importlib, sys; print(importlib.import_module(sys.argv[1]).__path__[0])"
	path, err := exec.Command(testenv.Program(t, "python3"), "-c", find, "nvidia.cuda_"+name).Output()
	if err != nil {
		testenv.Missing(t, "python3 with nvidia-cuda-"+name+"-cu12")
	}
	return strings.TrimSpace(string(path))
}

// Includes returns the flags with which a C compiler finds cuda.h and nvrtc.h.
func Includes(t testing.TB) []string {
	t.Helper()
	return []string{"-I" + filepath.Join(Wheel(t, "runtime"), "include"), "-I" + filepath.Join(Wheel(t, "nvrtc"), "include")}
}

// Example compiles a file of examples/, with the data of the same name if there are any.
func Example(t testing.TB, name string) *model.Model {
	t.Helper()
	m, err := examples.Compile(filepath.Join(testenv.Root(t), "examples", name+".sabl"))
	Must(t, err)
	return m
}

// Problems returns every built-in problem and example, by name.
func Problems(t testing.TB) map[string]objectives.Problem {
	t.Helper()
	problems := map[string]objectives.Problem{}
	var err error
	for _, b := range objectives.Catalogue() {
		problems[b.Name], err = b.Problem(b.Dim)
		Must(t, err)
	}
	folder := filepath.Join(testenv.Root(t), "examples") + string(filepath.Separator)
	Must(t, filepath.WalkDir(folder, func(path string, _ os.DirEntry, err error) error {
		if name, ok := strings.CutSuffix(strings.TrimPrefix(path, folder), ".sabl"); ok {
			problems[name+".sabl"], err = Example(t, name).Problem()
		}
		return err
	}))
	return problems
}

// EveryOperation returns a function of two coordinates with an output for each operation
// of the language, and for each way in which a program reaches data and registers.
func EveryOperation(t testing.TB) objectives.Mapping {
	t.Helper()
	outputs := []string{
		"a + b", "a - b", "a*b", "a/b", "-a", "a^2", "sin(a)^2", "a^-3", "a*b + a", "a < b", "a <= b", "a == b", "a != b",
		"a and b", "a or not b", "if(a, b, -0.1)", "a + inf", "a*1e-320", "a - -2", "min(a, b)", "max(a, b)", "voigt(a, 0.3, b)",
		"sum(t in 1..rows, y[t]*v[g[t]] + t)", "sum(t in 2..rows, sum(s in t..rows, v[s - t + 1]*y[t - 1]))",
	}
	for op := range ops.All() {
		if op.IsFunction() {
			outputs = append(outputs, op.String()+[]string{1: "(a)", 2: "(a, b)", 3: "(a, b, a - b)"}[op.Arity()])
		}
	}
	for k := range 9 { // too many calls to inline
		outputs = append(outputs, fmt.Sprintf("exp(b + %d)", k), fmt.Sprintf("mod(b, a + %d)", k))
	}
	text := "data y, g\nparam a\nparam b\nminimize a\narray v[rows] = b\nfor t in 2..rows { v[t] = v[t-1]/2 + a }\n"
	for _, output := range outputs {
		text += "require (" + output + ") <= 0\n"
	}
	y, g := make([]float64, 150), make([]float64, 150)
	for i := range y {
		y[i], g[i] = 1/float64(i+3), float64(1+i*i%len(g))
	}
	m, err := model.Compile(model.Source{Text: text, Columns: map[string][]float64{"y": y, "g": g}})
	Must(t, err)
	problem, err := m.Problem()
	Must(t, err)
	return problem.Constraints
}
