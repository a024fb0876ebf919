// Code generated from c/*.c by go generate. DO NOT EDIT.

//go:build !amd64 && !arm64

package vm

import "unsafe"

import "github.com/sablperf/sablperf/asm"

func machineRunKernel(asm.Tier, unsafe.Pointer) {
	panic("no such kernel on this architecture")
}

func machineRunPairsKernel(asm.Tier, unsafe.Pointer) {
	panic("no such kernel on this architecture")
}
