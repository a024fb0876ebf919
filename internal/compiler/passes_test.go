package compiler_test

import (
	"os"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/internal/compiler/autodiff"
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/opt"
	"github.com/sablperf/sablperf/internal/compiler/vm"
)

// A case of testdata/passes.txt is a line "# PASS: remark", a program, a line "->", and the result.
func TestEachPassOnText(t *testing.T) {
	passes := map[string]func(*ir.Program) *ir.Program{
		"simplify": opt.Simplify, "promote": opt.Promote, "fuse": opt.Fuse, "finish": opt.Finish, "schedule": opt.Schedule,
		"tabulate": func(p *ir.Program) *ir.Program { q, _ := opt.Tabulate(t.Context(), p); return q },
		"abreast":  func(p *ir.Program) *ir.Program { return opt.Abreast(p, 2) },
		"row":      func(p *ir.Program) *ir.Program { q, _, _ := opt.Row(p); return q },
		"tangent":  func(p *ir.Program) *ir.Program { return autodiff.Tangent(p, autodiff.Careful) },
		"gradient": func(p *ir.Program) *ir.Program { return opt.Derived(autodiff.Gradient(p, nil, autodiff.Fast)) },
	}
	text, err := os.ReadFile("testdata/passes.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range strings.Split("\n"+string(text), "\n# ")[1:] {
		title, rest, _ := strings.Cut(c, "\n")
		before, want, _ := strings.Cut(rest, "->\n")
		name, _, _ := strings.Cut(title, ":")
		p, err := ir.Parse(before)
		if err != nil {
			if got := err.Error() + "\n"; name != "check" || got != want {
				t.Errorf("%s: %v", title, err)
			}
		} else if name == "check" {
			t.Errorf("%s: no error", title)
		} else if got := passes[name](p).String(); got != want {
			t.Errorf("%s\ngot\n%swant\n%s", title, got, want)
		}
	}
}

func TestTheMemoryOfAGradient(t *testing.T) {
	registers := func(rows int, carries bool) int {
		b := graph.NewBuilder(t.Context())
		x, y, level, sum := b.Input(), b.Column(make([]float64, rows)), b.NewVariable(0), b.NewVariable(0)
		b.Loop(rows, nil, func(i graph.Value) {
			term := y.At(i).Mul(x).Sin()
			if carries {
				term = term.Add(level.Get()).Sin()
				level.Set(term)
			}
			sum.Add(term)
		})
		p, _ := b.OutputsOf(sum.Get().Log()).Extract()
		listing, err := vm.Compile(opt.Derived(autodiff.Gradient(opt.Simplify(p), nil, autodiff.Fast)), 1<<20)
		if err != nil {
			t.Fatal(err)
		}
		return listing.Registers
	}
	if few, many := registers(100, false), registers(1e6, false); few != many {
		t.Errorf("a sum takes %d registers for 100 rows, and %d for a million", few, many)
	}
	if got := registers(1e6, true); got > 4000 {
		t.Errorf("a recurrence takes %d registers for a million rows", got)
	}
}
