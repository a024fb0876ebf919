package vec

import (
	"fmt"
	"slices"

	"github.com/sablperf/sablperf/asm"
)

// ISA is the instruction set that a run's kernels use. It changes the speed
// and never the result.
type ISA int

// The instruction sets. Auto is the fastest that the CPU has.
const (
	Auto    ISA = 0
	Generic     = ISA(asm.Generic)
	AVX2        = ISA(asm.AVX2)
	AVX512      = ISA(asm.AVX512)
	NEON        = ISA(asm.NEON)
)

var isaNames = [...]string{Auto: "auto", Generic: "generic", AVX2: "avx2", AVX512: "avx512", NEON: "neon"}

// ParseISA is the inverse of ISA.String.
func ParseISA(name string) (ISA, error) {
	if i := slices.Index(isaNames[:], name); i >= 0 {
		return ISA(i), nil
	}
	return Auto, fmt.Errorf("unknown instruction set %q: choose auto, avx512, avx2, neon or generic", name)
}

func (isa ISA) String() string {
	if isa < Auto || int(isa) >= len(isaNames) {
		return fmt.Sprintf("ISA(%d)", int(isa))
	}
	return isaNames[isa]
}

// Resolve replaces Auto by the fastest instruction set of this CPU, and refuses
// one that the CPU lacks.
func (isa ISA) Resolve() (ISA, error) {
	best := ISA(asm.Best())
	switch {
	case isa == Auto:
		return best, nil
	case asm.Tier(isa).Usable() != asm.Tier(isa):
		return Auto, fmt.Errorf("this CPU lacks %v; its fastest instruction set is %v", isa, best)
	}
	return isa, nil
}

// Supported lists the instruction sets of this CPU, slowest first.
func Supported() []ISA {
	var all []ISA
	for _, tier := range asm.Tiers() {
		all = append(all, ISA(tier))
	}
	return all
}
