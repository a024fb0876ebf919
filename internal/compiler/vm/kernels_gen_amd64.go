// Code generated from c/*.c by go generate. DO NOT EDIT.

package vm

import "unsafe"

import "github.com/sablperf/sablperf/asm"

//go:noescape
func machineRunAVX2(a0 unsafe.Pointer)

//go:noescape
func machineRunAVX512(a0 unsafe.Pointer)

func machineRunKernel(t asm.Tier, a0 unsafe.Pointer) {
	if t.Usable() == asm.AVX512 {
		machineRunAVX512(a0)
		return
	}
	machineRunAVX2(a0)
}

func machineRunPairsKernel(asm.Tier, unsafe.Pointer) {
	panic("no such kernel on this architecture")
}
