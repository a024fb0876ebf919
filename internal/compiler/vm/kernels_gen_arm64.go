// Code generated from c/*.c by go generate. DO NOT EDIT.

package vm

import "unsafe"

import "github.com/sablperf/sablperf/asm"

//go:noescape
func machineRunNEON(a0 unsafe.Pointer)

func machineRunKernel(t asm.Tier, a0 unsafe.Pointer) {
	machineRunNEON(a0)
}

//go:noescape
func machineRunPairsNEON(a0 unsafe.Pointer)

func machineRunPairsKernel(t asm.Tier, a0 unsafe.Pointer) {
	machineRunPairsNEON(a0)
}
