// Code generated from c/*.c by go generate. DO NOT EDIT.

package asm

import "unsafe"

//go:noescape
func acceptAVX2(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer)

//go:noescape
func acceptAVX512(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer)

func acceptKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer) {
	if t.Usable() == AVX512 {
		acceptAVX512(a0, a1, a2)
		return
	}
	acceptAVX2(a0, a1, a2)
}

//go:noescape
func squaredDistancesAVX2(a0 *float64, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64)

//go:noescape
func squaredDistancesAVX512(a0 *float64, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64)

func squaredDistancesKernel(t Tier, a0 *float64, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64) {
	if t.Usable() == AVX512 {
		squaredDistancesAVX512(a0, a1, a2, a3, a4)
		return
	}
	squaredDistancesAVX2(a0, a1, a2, a3, a4)
}

//go:noescape
func addRowsAVX2(a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int)

//go:noescape
func addRowsAVX512(a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int)

func addRowsKernel(t Tier, a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int) {
	if t.Usable() == AVX512 {
		addRowsAVX512(a0, a1, a2, a3, a4, a5)
		return
	}
	addRowsAVX2(a0, a1, a2, a3, a4, a5)
}

//go:noescape
func dotRowsAVX2(a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int)

//go:noescape
func dotRowsAVX512(a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int)

func dotRowsKernel(t Tier, a0 *float64, a1 int, a2 *float64, a3 int, a4 *float64, a5 int) {
	if t.Usable() == AVX512 {
		dotRowsAVX512(a0, a1, a2, a3, a4, a5)
		return
	}
	dotRowsAVX2(a0, a1, a2, a3, a4, a5)
}

//go:noescape
func affineRowAVX2(a0 *float64, a1 *float64, a2 int, a3 *float64)

//go:noescape
func affineRowAVX512(a0 *float64, a1 *float64, a2 int, a3 *float64)

func affineRowKernel(t Tier, a0 *float64, a1 *float64, a2 int, a3 *float64) {
	if t.Usable() == AVX512 {
		affineRowAVX512(a0, a1, a2, a3)
		return
	}
	affineRowAVX2(a0, a1, a2, a3)
}

//go:noescape
func multiplyRowsAVX2(a0 *float64, a1 *float64, a2 *float64, a3 int)

//go:noescape
func multiplyRowsAVX512(a0 *float64, a1 *float64, a2 *float64, a3 int)

func multiplyRowsKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int) {
	if t.Usable() == AVX512 {
		multiplyRowsAVX512(a0, a1, a2, a3)
		return
	}
	multiplyRowsAVX2(a0, a1, a2, a3)
}

//go:noescape
func stretchRowAVX2(a0 *float64, a1 *float64, a2 *float64, a3 int, a4 *float64)

//go:noescape
func stretchRowAVX512(a0 *float64, a1 *float64, a2 *float64, a3 int, a4 *float64)

func stretchRowKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int, a4 *float64) {
	if t.Usable() == AVX512 {
		stretchRowAVX512(a0, a1, a2, a3, a4)
		return
	}
	stretchRowAVX2(a0, a1, a2, a3, a4)
}

//go:noescape
func addDifferenceAVX2(a0 *float64, a1 *float64, a2 *float64, a3 int)

//go:noescape
func addDifferenceAVX512(a0 *float64, a1 *float64, a2 *float64, a3 int)

func addDifferenceKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int) {
	if t.Usable() == AVX512 {
		addDifferenceAVX512(a0, a1, a2, a3)
		return
	}
	addDifferenceAVX2(a0, a1, a2, a3)
}

//go:noescape
func expRowAVX2(a0 *float64, a1 *float64, a2 int)

//go:noescape
func expRowAVX512(a0 *float64, a1 *float64, a2 int)

func expRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	if t.Usable() == AVX512 {
		expRowAVX512(a0, a1, a2)
		return
	}
	expRowAVX2(a0, a1, a2)
}

//go:noescape
func logRowAVX2(a0 *float64, a1 *float64, a2 int)

//go:noescape
func logRowAVX512(a0 *float64, a1 *float64, a2 int)

func logRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	if t.Usable() == AVX512 {
		logRowAVX512(a0, a1, a2)
		return
	}
	logRowAVX2(a0, a1, a2)
}

//go:noescape
func sinRowAVX2(a0 *float64, a1 *float64, a2 int)

//go:noescape
func sinRowAVX512(a0 *float64, a1 *float64, a2 int)

func sinRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	if t.Usable() == AVX512 {
		sinRowAVX512(a0, a1, a2)
		return
	}
	sinRowAVX2(a0, a1, a2)
}

//go:noescape
func cosRowAVX2(a0 *float64, a1 *float64, a2 int)

//go:noescape
func cosRowAVX512(a0 *float64, a1 *float64, a2 int)

func cosRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	if t.Usable() == AVX512 {
		cosRowAVX512(a0, a1, a2)
		return
	}
	cosRowAVX2(a0, a1, a2)
}

//go:noescape
func sinhRowAVX2(a0 *float64, a1 *float64, a2 int)

//go:noescape
func sinhRowAVX512(a0 *float64, a1 *float64, a2 int)

func sinhRowKernel(t Tier, a0 *float64, a1 *float64, a2 int) {
	if t.Usable() == AVX512 {
		sinhRowAVX512(a0, a1, a2)
		return
	}
	sinhRowAVX2(a0, a1, a2)
}

//go:noescape
func powRowAVX2(a0 *float64, a1 *float64, a2 *float64, a3 int)

//go:noescape
func powRowAVX512(a0 *float64, a1 *float64, a2 *float64, a3 int)

func powRowKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int) {
	if t.Usable() == AVX512 {
		powRowAVX512(a0, a1, a2, a3)
		return
	}
	powRowAVX2(a0, a1, a2, a3)
}

//go:noescape
func logaddexpRowAVX2(a0 *float64, a1 *float64, a2 *float64, a3 int)

//go:noescape
func logaddexpRowAVX512(a0 *float64, a1 *float64, a2 *float64, a3 int)

func logaddexpRowKernel(t Tier, a0 *float64, a1 *float64, a2 *float64, a3 int) {
	if t.Usable() == AVX512 {
		logaddexpRowAVX512(a0, a1, a2, a3)
		return
	}
	logaddexpRowAVX2(a0, a1, a2, a3)
}

//go:noescape
func standardizeAVX2(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64)

//go:noescape
func standardizeAVX512(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64)

func standardizeKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64, a4 *float64) {
	if t.Usable() == AVX512 {
		standardizeAVX512(a0, a1, a2, a3, a4)
		return
	}
	standardizeAVX2(a0, a1, a2, a3, a4)
}

//go:noescape
func gramAVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func gramAVX512(a0 unsafe.Pointer, a1 *float64)

func gramKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		gramAVX512(a0, a1)
		return
	}
	gramAVX2(a0, a1)
}

//go:noescape
func extentAVX2(a0 *float64, a1 int, a2 *float64)

//go:noescape
func extentAVX512(a0 *float64, a1 int, a2 *float64)

func extentKernel(t Tier, a0 *float64, a1 int, a2 *float64) {
	if t.Usable() == AVX512 {
		extentAVX512(a0, a1, a2)
		return
	}
	extentAVX2(a0, a1, a2)
}

//go:noescape
func anyNanAVX2(a0 unsafe.Pointer, a1 *int)

//go:noescape
func anyNanAVX512(a0 unsafe.Pointer, a1 *int)

func anyNanKernel(t Tier, a0 unsafe.Pointer, a1 *int) {
	if t.Usable() == AVX512 {
		anyNanAVX512(a0, a1)
		return
	}
	anyNanAVX2(a0, a1)
}

//go:noescape
func triangularAVX2(a0 unsafe.Pointer, a1 unsafe.Pointer)

//go:noescape
func triangularAVX512(a0 unsafe.Pointer, a1 unsafe.Pointer)

func triangularKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer) {
	if t.Usable() == AVX512 {
		triangularAVX512(a0, a1)
		return
	}
	triangularAVX2(a0, a1)
}

//go:noescape
func narrowAVX2(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64)

//go:noescape
func narrowAVX512(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64)

func narrowKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 *float64) {
	if t.Usable() == AVX512 {
		narrowAVX512(a0, a1, a2, a3)
		return
	}
	narrowAVX2(a0, a1, a2, a3)
}

//go:noescape
func crankNicolsonAVX2(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 unsafe.Pointer)

//go:noescape
func crankNicolsonAVX512(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 unsafe.Pointer)

func crankNicolsonKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 *float64, a3 unsafe.Pointer) {
	if t.Usable() == AVX512 {
		crankNicolsonAVX512(a0, a1, a2, a3)
		return
	}
	crankNicolsonAVX2(a0, a1, a2, a3)
}

//go:noescape
func peakAVX2(a0 *float64, a1 int)

//go:noescape
func peakAVX512(a0 *float64, a1 int)

func peakKernel(t Tier, a0 *float64, a1 int) {
	if t.Usable() == AVX512 {
		peakAVX512(a0, a1)
		return
	}
	peakAVX2(a0, a1)
}

//go:noescape
func addOuterAVX2(a0 unsafe.Pointer, a1 *float64, a2 *float64)

//go:noescape
func addOuterAVX512(a0 unsafe.Pointer, a1 *float64, a2 *float64)

func addOuterKernel(t Tier, a0 unsafe.Pointer, a1 *float64, a2 *float64) {
	if t.Usable() == AVX512 {
		addOuterAVX512(a0, a1, a2)
		return
	}
	addOuterAVX2(a0, a1, a2)
}

//go:noescape
func repeatPointAVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func repeatPointAVX512(a0 unsafe.Pointer, a1 *float64)

func repeatPointKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		repeatPointAVX512(a0, a1)
		return
	}
	repeatPointAVX2(a0, a1)
}

//go:noescape
func clampRowsAVX2(a0 unsafe.Pointer, a1 *float64, a2 *float64)

//go:noescape
func clampRowsAVX512(a0 unsafe.Pointer, a1 *float64, a2 *float64)

func clampRowsKernel(t Tier, a0 unsafe.Pointer, a1 *float64, a2 *float64) {
	if t.Usable() == AVX512 {
		clampRowsAVX512(a0, a1, a2)
		return
	}
	clampRowsAVX2(a0, a1, a2)
}

//go:noescape
func dejong5AVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func dejong5AVX512(a0 unsafe.Pointer, a1 *float64)

func dejong5Kernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		dejong5AVX512(a0, a1)
		return
	}
	dejong5AVX2(a0, a1)
}

//go:noescape
func powellAVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func powellAVX512(a0 unsafe.Pointer, a1 *float64)

func powellKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		powellAVX512(a0, a1)
		return
	}
	powellAVX2(a0, a1)
}

//go:noescape
func rosenbrockAVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func rosenbrockAVX512(a0 unsafe.Pointer, a1 *float64)

func rosenbrockKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		rosenbrockAVX512(a0, a1)
		return
	}
	rosenbrockAVX2(a0, a1)
}

//go:noescape
func griewankAVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func griewankAVX512(a0 unsafe.Pointer, a1 *float64)

func griewankKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		griewankAVX512(a0, a1)
		return
	}
	griewankAVX2(a0, a1)
}

//go:noescape
func trigAVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func trigAVX512(a0 unsafe.Pointer, a1 *float64)

func trigKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		trigAVX512(a0, a1)
		return
	}
	trigAVX2(a0, a1)
}

//go:noescape
func pinterAVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func pinterAVX512(a0 unsafe.Pointer, a1 *float64)

func pinterKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		pinterAVX512(a0, a1)
		return
	}
	pinterAVX2(a0, a1)
}

//go:noescape
func rastriginAVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func rastriginAVX512(a0 unsafe.Pointer, a1 *float64)

func rastriginKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		rastriginAVX512(a0, a1)
		return
	}
	rastriginAVX2(a0, a1)
}

//go:noescape
func michalewiczAVX2(a0 unsafe.Pointer, a1 *float64)

//go:noescape
func michalewiczAVX512(a0 unsafe.Pointer, a1 *float64)

func michalewiczKernel(t Tier, a0 unsafe.Pointer, a1 *float64) {
	if t.Usable() == AVX512 {
		michalewiczAVX512(a0, a1)
		return
	}
	michalewiczAVX2(a0, a1)
}

//go:noescape
func displaceAVX2(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64)

//go:noescape
func displaceAVX512(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64)

func displaceKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64) {
	if t.Usable() == AVX512 {
		displaceAVX512(a0, a1, a2, a3, a4, a5)
		return
	}
	displaceAVX2(a0, a1, a2, a3, a4, a5)
}

//go:noescape
func differencesAVX2(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64)

//go:noescape
func differencesAVX512(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64)

func differencesKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 unsafe.Pointer, a3 unsafe.Pointer, a4 *float64, a5 *float64) {
	if t.Usable() == AVX512 {
		differencesAVX512(a0, a1, a2, a3, a4, a5)
		return
	}
	differencesAVX2(a0, a1, a2, a3, a4, a5)
}

//go:noescape
func uniformAVX2(a0 unsafe.Pointer, a1 *float64, a2 int)

//go:noescape
func uniformAVX512(a0 unsafe.Pointer, a1 *float64, a2 int)

func uniformKernel(t Tier, a0 unsafe.Pointer, a1 *float64, a2 int) {
	if t.Usable() == AVX512 {
		uniformAVX512(a0, a1, a2)
		return
	}
	uniformAVX2(a0, a1, a2)
}

//go:noescape
func logUniformAVX2(a0 unsafe.Pointer, a1 *float64, a2 int)

//go:noescape
func logUniformAVX512(a0 unsafe.Pointer, a1 *float64, a2 int)

func logUniformKernel(t Tier, a0 unsafe.Pointer, a1 *float64, a2 int) {
	if t.Usable() == AVX512 {
		logUniformAVX512(a0, a1, a2)
		return
	}
	logUniformAVX2(a0, a1, a2)
}

//go:noescape
func normalAVX2(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 int, a3 unsafe.Pointer)

//go:noescape
func normalAVX512(a0 unsafe.Pointer, a1 unsafe.Pointer, a2 int, a3 unsafe.Pointer)

func normalKernel(t Tier, a0 unsafe.Pointer, a1 unsafe.Pointer, a2 int, a3 unsafe.Pointer) {
	if t.Usable() == AVX512 {
		normalAVX512(a0, a1, a2, a3)
		return
	}
	normalAVX2(a0, a1, a2, a3)
}

//go:noescape
func weighAVX2(a0 *float64, a1 *float64, a2 int, a3 *float64, a4 *float64)

//go:noescape
func weighAVX512(a0 *float64, a1 *float64, a2 int, a3 *float64, a4 *float64)

func weighKernel(t Tier, a0 *float64, a1 *float64, a2 int, a3 *float64, a4 *float64) {
	if t.Usable() == AVX512 {
		weighAVX512(a0, a1, a2, a3, a4)
		return
	}
	weighAVX2(a0, a1, a2, a3, a4)
}
