// Code generated from c/*.c by go generate. DO NOT EDIT.

//go:build !amd64 && !arm64

package asm

import "unsafe"

func acceptKernel(Tier, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer) {
	panic("no vector tier")
}

func squaredDistancesKernel(Tier, *float64, unsafe.Pointer, *float64, *float64, *float64) {
	panic("no vector tier")
}

func addRowsKernel(Tier, *float64, int, *float64, int, *float64, int) {
	panic("no vector tier")
}

func dotRowsKernel(Tier, *float64, int, *float64, int, *float64, int) {
	panic("no vector tier")
}

func affineRowKernel(Tier, *float64, *float64, int, *float64) {
	panic("no vector tier")
}

func multiplyRowsKernel(Tier, *float64, *float64, *float64, int) {
	panic("no vector tier")
}

func stretchRowKernel(Tier, *float64, *float64, *float64, int, *float64) {
	panic("no vector tier")
}

func addDifferenceKernel(Tier, *float64, *float64, *float64, int) {
	panic("no vector tier")
}

func expRowKernel(Tier, *float64, *float64, int) {
	panic("no vector tier")
}

func logRowKernel(Tier, *float64, *float64, int) {
	panic("no vector tier")
}

func sinRowKernel(Tier, *float64, *float64, int) {
	panic("no vector tier")
}

func cosRowKernel(Tier, *float64, *float64, int) {
	panic("no vector tier")
}

func sinhRowKernel(Tier, *float64, *float64, int) {
	panic("no vector tier")
}

func powRowKernel(Tier, *float64, *float64, *float64, int) {
	panic("no vector tier")
}

func logaddexpRowKernel(Tier, *float64, *float64, *float64, int) {
	panic("no vector tier")
}

func standardizeKernel(Tier, unsafe.Pointer, unsafe.Pointer, *float64, *float64, *float64) {
	panic("no vector tier")
}

func gramKernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func extentKernel(Tier, *float64, int, *float64) {
	panic("no vector tier")
}

func anyNanKernel(Tier, unsafe.Pointer, *int) {
	panic("no vector tier")
}

func triangularKernel(Tier, unsafe.Pointer, unsafe.Pointer) {
	panic("no vector tier")
}

func narrowKernel(Tier, unsafe.Pointer, unsafe.Pointer, *float64, *float64) {
	panic("no vector tier")
}

func crankNicolsonKernel(Tier, unsafe.Pointer, unsafe.Pointer, *float64, unsafe.Pointer) {
	panic("no vector tier")
}

func peakKernel(Tier, *float64, int) {
	panic("no vector tier")
}

func addOuterKernel(Tier, unsafe.Pointer, *float64, *float64) {
	panic("no vector tier")
}

func repeatPointKernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func clampRowsKernel(Tier, unsafe.Pointer, *float64, *float64) {
	panic("no vector tier")
}

func dejong5Kernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func powellKernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func rosenbrockKernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func griewankKernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func trigKernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func pinterKernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func rastriginKernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func michalewiczKernel(Tier, unsafe.Pointer, *float64) {
	panic("no vector tier")
}

func displaceKernel(Tier, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer, *float64, *float64) {
	panic("no vector tier")
}

func differencesKernel(Tier, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer, unsafe.Pointer, *float64, *float64) {
	panic("no vector tier")
}

func uniformKernel(Tier, unsafe.Pointer, *float64, int) {
	panic("no vector tier")
}

func logUniformKernel(Tier, unsafe.Pointer, *float64, int) {
	panic("no vector tier")
}

func normalKernel(Tier, unsafe.Pointer, unsafe.Pointer, int, unsafe.Pointer) {
	panic("no vector tier")
}

func weighKernel(Tier, *float64, *float64, int, *float64, *float64) {
	panic("no vector tier")
}
