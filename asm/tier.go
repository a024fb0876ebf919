// Package asm holds the vector kernels: their C sources in c/, the assembly
// generated from them, and a Go twin of each that gives the same bits.
//
// It is plumbing for package vec and its siblings, and is outside the promise
// of compatibility: any name here may change in any release.
package asm

import (
	"runtime"
	"slices"

	"golang.org/x/sys/cpu"
)

//go:generate go run ./generator

// Tier is an instruction set. Its methods are the kernels. The values match
// vec.ISA, so a conversion selects the kernels of a run; zero, or a tier that
// the CPU lacks, selects the best that it has.
type Tier int

// The tiers. Those of one architecture go from slowest to fastest.
const (
	Generic Tier = iota + 1
	AVX2
	AVX512
	NEON
)

var names = [...]string{Generic: "generic", AVX2: "avx2", AVX512: "avx512", NEON: "neon"}

// Lanes is the number of logical lanes in a vector on every tier.
const Lanes = 8

// tiers lists those of this CPU, slowest first.
var tiers = detect()

func detect() []Tier {
	x86 := &cpu.X86
	switch {
	case runtime.GOARCH == "arm64": // Go itself needs NEON there
		return []Tier{Generic, NEON}
	case runtime.GOARCH != "amd64" || !x86.HasAVX2 || !x86.HasFMA:
		return []Tier{Generic}
	// These are false on macOS before 12.2, which corrupts the mask registers on a signal.
	case x86.HasAVX512F && x86.HasAVX512DQ && x86.HasAVX512BW && x86.HasAVX512VL:
		return []Tier{Generic, AVX2, AVX512}
	}
	return []Tier{Generic, AVX2}
}

// usable holds the answers of Usable, which every call of a kernel asks.
var usable = func() (answers [len(names)]Tier) {
	for t := range answers {
		answers[t] = Best()
	}
	for _, t := range tiers {
		answers[t] = t
	}
	return answers
}()

// Best returns the fastest tier of this CPU, which also has the greatest value.
func Best() Tier { return tiers[len(tiers)-1] }

// Tiers lists the tiers of this CPU, slowest first.
func Tiers() []Tier { return slices.Clone(tiers) }

func (t Tier) String() string { return names[t.Usable()] }

// Usable returns the tier that runs when t is asked for.
func (t Tier) Usable() Tier {
	if uint(t) >= uint(len(usable)) {
		t = 0
	}
	return usable[t]
}

// vector reports whether t runs assembly rather than the Go twins.
func (t Tier) vector() bool { return t.Usable() != Generic }
