package vec_test

import (
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/vec"
)

func TestOnlyTheInstructionSetsOfThisCPUResolve(t *testing.T) {
	supported := vec.Supported()
	if slices.Contains(supported, vec.NEON) != (runtime.GOARCH == "arm64") || slices.Contains(supported, vec.AVX2) && runtime.GOARCH != "amd64" {
		t.Fatalf("%s supports %v", runtime.GOARCH, supported)
	}
	if best, err := vec.Auto.Resolve(); err != nil || best != supported[len(supported)-1] {
		t.Errorf("auto is %v (%v) among %v", best, err, supported)
	}
	for name, isa := range map[string]vec.ISA{"generic": vec.Generic, "avx2": vec.AVX2, "avx512": vec.AVX512, "neon": vec.NEON, "ISA(-1)": -1, "ISA(99)": 99} {
		if parsed, err := vec.ParseISA(name); isa.String() != name || (err == nil && parsed == isa) == strings.HasPrefix(name, "ISA") {
			t.Errorf("%s prints as %v, and parses as %v (%v)", name, isa, parsed, err)
		}
		resolved, err := isa.Resolve()
		if slices.Contains(supported, isa) {
			if err != nil || resolved != isa {
				t.Errorf("%v resolves to %v (%v)", isa, resolved, err)
			}
		} else if err == nil || !strings.Contains(err.Error(), "lacks "+name) {
			t.Errorf("%v, which this CPU lacks, gives the error %v", isa, err)
		}
		// A kernel that is given one unresolved runs the best that there is.
		one := []float64{0}
		if isa.Exp(one, one); one[0] != 1 {
			t.Errorf("%v: exp(0) = %v", isa, one[0])
		}
	}
}
