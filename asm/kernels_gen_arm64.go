// Code generated from c/*.c by go generate. DO NOT EDIT.

package asm

import "unsafe"

//go:noescape
func acceptNEON(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer)

func acceptKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer) {
	acceptNEON(a0, a1, a2)
}

//go:noescape
func squaredDistancesNEON(a0 *float64, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64)

func squaredDistancesKernel(t Tier, a0 *float64, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64) {
	squaredDistancesNEON(a0, a1, a2, a3, a4)
}

//go:noescape
func addRowsNEON(a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int)

func addRowsKernel(t Tier, a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int) {
	addRowsNEON(a0, a1, a2, a3, a4, a5)
}

//go:noescape
func dotRowsNEON(a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int)

func dotRowsKernel(t Tier, a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int) {
	dotRowsNEON(a0, a1, a2, a3, a4, a5)
}

//go:noescape
func affineRowNEON(a0 *float64, a1 *float64, a2 int, a3 *float64)

func affineRowKernel(t Tier, a0 *float64, a1 *float64, a2 int, a3 *float64) {
	affineRowNEON(a0, a1, a2, a3)
}

//go:noescape
func multiplyRowsNEON(a0 *float64, a1 *float64, a2 *float64, a3 int)

func multiplyRowsKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int) {
	multiplyRowsNEON(a0, a1, a2, a3)
}

//go:noescape
func stretchRowNEON(a0 *float64, a1 *float64, a2 *float64, a3 int, a4 *float64)

func stretchRowKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int, a4 *float64) {
	stretchRowNEON(a0, a1, a2, a3, a4)
}

//go:noescape
func addDifferenceNEON(a0 *float64, a1 *float64, a2 *float64, a3 int)

func addDifferenceKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int) {
	addDifferenceNEON(a0, a1, a2, a3)
}

//go:noescape
func expRowNEON(a0 *float64, a1 *float64, a2 int)

func expRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	expRowNEON(a0, a1, a2)
}

//go:noescape
func logRowNEON(a0 *float64, a1 *float64, a2 int)

func logRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	logRowNEON(a0, a1, a2)
}

//go:noescape
func sinRowNEON(a0 *float64, a1 *float64, a2 int)

func sinRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	sinRowNEON(a0, a1, a2)
}

//go:noescape
func cosRowNEON(a0 *float64, a1 *float64, a2 int)

func cosRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	cosRowNEON(a0, a1, a2)
}

//go:noescape
func sinhRowNEON(a0 *float64, a1 *float64, a2 int)

func sinhRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	sinhRowNEON(a0, a1, a2)
}

//go:noescape
func powRowNEON(a0 *float64, a1 *float64, a2 *float64, a3 int)

func powRowKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int) {
	powRowNEON(a0, a1, a2, a3)
}

//go:noescape
func logaddexpRowNEON(a0 *float64, a1 *float64, a2 *float64, a3 int)

func logaddexpRowKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int) {
	logaddexpRowNEON(a0, a1, a2, a3)
}

//go:noescape
func standardizeNEON(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64)

func standardizeKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64) {
	standardizeNEON(a0, a1, a2, a3, a4)
}

//go:noescape
func gramNEON(a0 unsafe.Pointer, a1 *float64)

func gramKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	gramNEON(a0, a1)
}

//go:noescape
func extentNEON(a0 *float64, a1 int, a2 *float64)

func extentKernel(t Tier, a0 *float64, a1 int, a2 *float64) {
	extentNEON(a0, a1, a2)
}

//go:noescape
func anyNanNEON(a0 unsafe.Pointer, a1 *int)

func anyNanKernel(t Tier, a0 unsafe.Pointer, a1 *int) {
	anyNanNEON(a0, a1)
}

//go:noescape
func triangularNEON(a0 unsafe.Pointer, a1 unsafe.Pointer)

func triangularKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer) {
	triangularNEON(a0, a1)
}

//go:noescape
func narrowNEON(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64)

func narrowKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64) {
	narrowNEON(a0, a1, a2, a3)
}

//go:noescape
func crankNicolsonNEON(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 unsafe.Pointer)

func crankNicolsonKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 unsafe.Pointer) {
	crankNicolsonNEON(a0, a1, a2, a3)
}

//go:noescape
func peakNEON(a0 *float64, a1 int)

func peakKernel(t Tier, a0 *float64, a1 int) {
	peakNEON(a0, a1)
}

//go:noescape
func addOuterNEON(a0 unsafe.Pointer, a1 *float64, a2 *float64)

func addOuterKernel(t Tier, a0 unsafe.Pointer, a1 *float64, a2 *float64) {
	addOuterNEON(a0, a1, a2)
}

//go:noescape
func repeatPointNEON(a0 unsafe.Pointer, a1 *float64)

func repeatPointKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	repeatPointNEON(a0, a1)
}

//go:noescape
func clampRowsNEON(a0 unsafe.Pointer, a1 *float64, a2 *float64)

func clampRowsKernel(t Tier, a0 unsafe.Pointer, a1 *float64, a2 *float64) {
	clampRowsNEON(a0, a1, a2)
}

//go:noescape
func dejong5NEON(a0 unsafe.Pointer, a1 *float64)

func dejong5Kernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	dejong5NEON(a0, a1)
}

//go:noescape
func powellNEON(a0 unsafe.Pointer, a1 *float64)

func powellKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	powellNEON(a0, a1)
}

//go:noescape
func rosenbrockNEON(a0 unsafe.Pointer, a1 *float64)

func rosenbrockKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	rosenbrockNEON(a0, a1)
}

//go:noescape
func griewankNEON(a0 unsafe.Pointer, a1 *float64)

func griewankKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	griewankNEON(a0, a1)
}

//go:noescape
func trigNEON(a0 unsafe.Pointer, a1 *float64)

func trigKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	trigNEON(a0, a1)
}

//go:noescape
func pinterNEON(a0 unsafe.Pointer, a1 *float64)

func pinterKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	pinterNEON(a0, a1)
}

//go:noescape
func rastriginNEON(a0 unsafe.Pointer, a1 *float64)

func rastriginKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	rastriginNEON(a0, a1)
}

//go:noescape
func michalewiczNEON(a0 unsafe.Pointer, a1 *float64)

func michalewiczKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	michalewiczNEON(a0, a1)
}

//go:noescape
func displaceNEON(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64)

func displaceKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64) {
	displaceNEON(a0, a1, a2, a3, a4, a5)
}

//go:noescape
func differencesNEON(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64)

func differencesKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64) {
	differencesNEON(a0, a1, a2, a3, a4, a5)
}

//go:noescape
func uniformNEON(a0 unsafe.Pointer, a1 *float64, a2 int)

func uniformKernel(t Tier, a0 unsafe.Pointer, a1 *float64, a2 int) {
	uniformNEON(a0, a1, a2)
}

//go:noescape
func logUniformNEON(a0 unsafe.Pointer, a1 *float64, a2 int)

func logUniformKernel(t Tier, a0 unsafe.Pointer, a1 *float64, a2 int) {
	logUniformNEON(a0, a1, a2)
}

//go:noescape
func normalNEON(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 int, a3 unsafe.Pointer)

func normalKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 int, a3 unsafe.Pointer) {
	normalNEON(a0, a1, a2, a3)
}

//go:noescape
func weighNEON(a0 *float64, a1 *float64, a2 int, a3 *float64, a4 *float64)

func weighKernel(t Tier, a0 *float64, a1 *float64, a2 int, a3 *float64, a4 *float64) {
	weighNEON(a0, a1, a2, a3, a4)
}
