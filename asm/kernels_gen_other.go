// Code generated from c/*.c by go generate. DO NOT EDIT.

//go:build !amd64 && !arm64

package asm

import "unsafe"

func acceptKernel(Tier, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer) {
	panic("no such kernel on this architecture")
}

func squaredDistancesKernel(Tier, *float64, unsafe.Pointer, *float64, *float64, *float64) {
	panic("no such kernel on this architecture")
}

func addRowsKernel(Tier, *float64, int, *float64, int, *float64, int) {
	panic("no such kernel on this architecture")
}

func dotRowsKernel(Tier, *float64, int, *float64, int, *float64, int) {
	panic("no such kernel on this architecture")
}

func affineRowKernel(Tier, *float64, *float64, int, *float64) {
	panic("no such kernel on this architecture")
}

func multiplyRowsKernel(Tier, *float64, *float64, *float64, int) {
	panic("no such kernel on this architecture")
}

func stretchRowKernel(Tier, *float64, *float64, *float64, int, *float64) {
	panic("no such kernel on this architecture")
}

func addDifferenceKernel(Tier, *float64, *float64, *float64, int) {
	panic("no such kernel on this architecture")
}

func expRowKernel(Tier, *float64, *float64, int) {
	panic("no such kernel on this architecture")
}

func logRowKernel(Tier, *float64, *float64, int) {
	panic("no such kernel on this architecture")
}

func sinRowKernel(Tier, *float64, *float64, int) {
	panic("no such kernel on this architecture")
}

func cosRowKernel(Tier, *float64, *float64, int) {
	panic("no such kernel on this architecture")
}

func sinhRowKernel(Tier, *float64, *float64, int) {
	panic("no such kernel on this architecture")
}

func powRowKernel(Tier, *float64, *float64, *float64, int) {
	panic("no such kernel on this architecture")
}

func logaddexpRowKernel(Tier, *float64, *float64, *float64, int) {
	panic("no such kernel on this architecture")
}

func standardizeKernel(Tier, unsafe.Pointer, unsafe.Pointer, *float64, *float64, *float64) {
	panic("no such kernel on this architecture")
}

func gramKernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func extentKernel(Tier, *float64, int, *float64) {
	panic("no such kernel on this architecture")
}

func anyNanKernel(Tier, unsafe.Pointer, *int) {
	panic("no such kernel on this architecture")
}

func triangularKernel(Tier, unsafe.Pointer, unsafe.Pointer) {
	panic("no such kernel on this architecture")
}

func narrowKernel(Tier, unsafe.Pointer, unsafe.Pointer, *float64, *float64) {
	panic("no such kernel on this architecture")
}

func crankNicolsonKernel(Tier, unsafe.Pointer, unsafe.Pointer, *float64, unsafe.Pointer) {
	panic("no such kernel on this architecture")
}

func peakKernel(Tier, *float64, int) {
	panic("no such kernel on this architecture")
}

func addOuterKernel(Tier, unsafe.Pointer, *float64, *float64) {
	panic("no such kernel on this architecture")
}

func repeatPointKernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func clampRowsKernel(Tier, unsafe.Pointer, *float64, *float64) {
	panic("no such kernel on this architecture")
}

func dejong5Kernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func powellKernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func rosenbrockKernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func griewankKernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func trigKernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func pinterKernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func rastriginKernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func michalewiczKernel(Tier, unsafe.Pointer, *float64) {
	panic("no such kernel on this architecture")
}

func displaceKernel(Tier, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer, *float64, *float64) {
	panic("no such kernel on this architecture")
}

func differencesKernel(Tier, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer, *float64, *float64) {
	panic("no such kernel on this architecture")
}

func uniformKernel(Tier, unsafe.Pointer, *float64, int) {
	panic("no such kernel on this architecture")
}

func logUniformKernel(Tier, unsafe.Pointer, *float64, int) {
	panic("no such kernel on this architecture")
}

func normalKernel(Tier, unsafe.Pointer, unsafe.Pointer, int, unsafe.Pointer) {
	panic("no such kernel on this architecture")
}

func weighKernel(Tier, *float64, *float64, int, *float64, *float64) {
	panic("no such kernel on this architecture")
}
