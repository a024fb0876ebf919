// Code generated from c/*.c by go generate. DO NOT EDIT.

//go:build !amd64 && !arm64

package lanes

import "unsafe"

import "github.com/sablperf/sablperf/asm"

func productKernel(asm.Tier, unsafe.Pointer, *float64, unsafe.Pointer, int) {
	panic("no such kernel on this architecture")
}

func dotsKernel(asm.Tier, *float64, unsafe.Pointer, unsafe.Pointer) {
	panic("no such kernel on this architecture")
}

func combineKernel(asm.Tier, unsafe.Pointer, *float64, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func leapKernel(asm.Tier, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer, *float64, *float64, *float64) {
	panic("no such kernel on this architecture")
}
