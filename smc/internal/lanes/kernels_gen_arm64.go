// Code generated from c/*.c by go generate. DO NOT EDIT.

package lanes

import "unsafe"

import "github.com/sablperf/sablperf/asm"

//go:noescape
func productNEON(a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 int)

func productKernel(t asm.Tier, a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 int) {
	productNEON(a0, a1, a2, a3)
}

//go:noescape
func dotsNEON(a0 *float64, a1 unsafe.Pointer, a2 unsafe.Pointer)

func dotsKernel(t asm.Tier, a0 *float64, a1 unsafe.Pointer, a2 unsafe.Pointer) {
	dotsNEON(a0, a1, a2)
}

//go:noescape
func combineNEON(a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 *float64)

func combineKernel(t asm.Tier, a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 *float64) {
	combineNEON(a0, a1, a2, a3)
}

//go:noescape
func leapNEON(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 *float64, a4 *float64, a5 *float64)

func leapKernel(t asm.Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 *float64, a4 *float64, a5 *float64) {
	leapNEON(a0, a1, a2, a3, a4, a5)
}
