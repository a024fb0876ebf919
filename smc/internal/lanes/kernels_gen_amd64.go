// Code generated from c/*.c by go generate. DO NOT EDIT.

package lanes

import "unsafe"

import "github.com/sablperf/sablperf/asm"

//go:noescape
func productAVX2(a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 int)

//go:noescape
func productAVX512(a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 int)

func productKernel(t asm.Tier, a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 int) {
	if t.Usable() == asm.AVX512 {
		productAVX512(a0, a1, a2, a3)
		return
	}
	productAVX2(a0, a1, a2, a3)
}

//go:noescape
func dotsAVX2(a0 *float64, a1 unsafe.Pointer, a2 unsafe.Pointer)

//go:noescape
func dotsAVX512(a0 *float64, a1 unsafe.Pointer, a2 unsafe.Pointer)

func dotsKernel(t asm.Tier, a0 *float64, a1 unsafe.Pointer, a2 unsafe.Pointer) {
	if t.Usable() == asm.AVX512 {
		dotsAVX512(a0, a1, a2)
		return
	}
	dotsAVX2(a0, a1, a2)
}

//go:noescape
func combineAVX2(a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 *float64)

//go:noescape
func combineAVX512(a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 *float64)

func combineKernel(t asm.Tier, a0 unsafe.Pointer, a1 *float64, a2 unsafe.Pointer, a3 *float64) {
	if t.Usable() == asm.AVX512 {
		combineAVX512(a0, a1, a2, a3)
		return
	}
	combineAVX2(a0, a1, a2, a3)
}

//go:noescape
func leapAVX2(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 *float64, a4 *float64, a5 *float64)

//go:noescape
func leapAVX512(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 *float64, a4 *float64, a5 *float64)

func leapKernel(t asm.Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 *float64, a4 *float64, a5 *float64) {
	if t.Usable() == asm.AVX512 {
		leapAVX512(a0, a1, a2, a3, a4, a5)
		return
	}
	leapAVX2(a0, a1, a2, a3, a4, a5)
}
