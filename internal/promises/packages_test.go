package promises_test

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/internal/testing/testenv"
)

const module = "github.com/sablperf/sablperf/"

func goCommand(t *testing.T, environment []string, args ...string) (stdout, stderr []byte) {
	t.Helper()
	if testing.Short() {
		t.Skip("runs the go command")
	}
	var out, errs bytes.Buffer
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env, cmd.Stdout, cmd.Stderr = testenv.Root(t), append(os.Environ(), environment...), &out, &errs
	if err := cmd.Run(); err != nil {
		t.Fatalf("go %v: %v\n%s", args, err, &errs)
	}
	return out.Bytes(), errs.Bytes()
}

type listed struct {
	ImportPath, Name, Export string
	Imports, Deps            []string
}

func list(t *testing.T, args ...string) (packages []listed) {
	t.Helper()
	output, _ := goCommand(t, nil, append([]string{"list", "-json"}, args...)...)
	for decoder := json.NewDecoder(bytes.NewReader(output)); decoder.More(); {
		var p listed
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		packages = append(packages, p)
	}
	return packages
}

// rows has the folders of each row of docs/design.md.
var rows = []string{
	"cmd bench internal/release", "internal/app", "solve model cuda cluster", "smc anneal", "internal/numopt internal/ledger",
	"prior internal/density internal/grouped", "objectives internal/derivative", "internal/compiler", "vec internal/linalg", "asm",
	"internal/files internal/suggest internal/team",
}

// place returns the folder that holds a package, and its row, which is -1 for a package in none.
func place(path string) (folder string, row int) {
	for row, folders := range rows {
		for folder := range strings.FieldsSeq(folders) {
			if strings.HasPrefix(path+"/", module+folder+"/") {
				return folder, row
			}
		}
	}
	return "", -1
}

func TestImportsPointDownwards(t *testing.T) {
	beside := []string{"prior > internal/density", "internal/derivative > objectives", "internal/linalg > vec", "internal/files > internal/suggest"}
	for _, p := range list(t, "-tags", "cuda", "./...") {
		from, row := place(p.ImportPath)
		if row < 0 && len(p.Imports) > 0 && !strings.HasPrefix(p.ImportPath, module+"internal/testing/") {
			t.Errorf("%s is in no row", p.ImportPath)
		}
		for _, dependency := range p.Imports {
			if to, other := place(dependency); other >= 0 && other <= row && to != from && !slices.Contains(beside, from+" > "+to) {
				t.Errorf("%s imports %s", p.ImportPath, dependency)
			}
		}
	}
}

func TestTheLibraryLinksNothingHeavy(t *testing.T) {
	for _, p := range list(t, "./solve", "./smc", "./model") {
		for _, heavy := range []string{"gonum.org/v1/plot", "cobra", "excelize", "nats-io", "purego"} {
			if slices.ContainsFunc(p.Deps, func(d string) bool { return strings.Contains(d, heavy) }) {
				t.Errorf("%s links %s", p.ImportPath, heavy)
			}
		}
	}
}
