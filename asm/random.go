package asm

import (
	"math"
	"math/bits"
	"unsafe"
)

// Stream is the state of a vec.Stream, to which it converts.
type Stream struct {
	// The first words of a xoroshiro128++ generator in each lane, then the second
	// words, then the state of the generator of single draws.
	words [2*Lanes + 1]uint64
}

// State returns the words of the stream.
func (g *Stream) State() *[2*Lanes + 1]uint64 { return &g.words }

func (g *Stream) next(lane int) uint64 {
	a, b := g.words[lane], g.words[Lanes+lane]
	result := bits.RotateLeft64(a+b, 17) + a
	b ^= a
	g.words[lane], g.words[Lanes+lane] = bits.RotateLeft64(a, 49)^b^b<<21, bits.RotateLeft64(b, 28)
	return result
}

// Uniform fills dst with draws from (0, 1). Every lane advances, even in a partial vector.
func (t Tier) Uniform(g *Stream, dst []float64) {
	if t.vector() {
		uniformKernel(t, unsafe.Pointer(g), unsafe.SliceData(dst), len(dst))
		return
	}
	for i := 0; i < len(dst); i += Lanes {
		for lane := range Lanes {
			u := math.Float64frombits(g.next(lane)>>12|0x3ff<<52) - (1 - 0x1p-53)
			if i+lane < len(dst) {
				dst[i+lane] = u
			}
		}
	}
}

// LogUniform fills dst with the logarithms of uniform draws, to the precision of a float32.
func (t Tier) LogUniform(g *Stream, dst []float64) {
	if t.vector() {
		logUniformKernel(t, unsafe.Pointer(g), unsafe.SliceData(dst), len(dst))
		return
	}
	for ; len(dst) > 0; dst = dst[min(FloatLanes, len(dst)):] {
		words := g.halves()
		for i := range min(FloatLanes, len(dst)) {
			dst[i] = float64(squaredRadius(words[i]) * -0.5)
		}
	}
}

// NormalBlock is the number of normal draws made from one step of the generators.
const NormalBlock = 2 * FloatLanes

// Normal fills dst, whose length is a multiple of NormalBlock, with standard normal draws.
//
// It is the Box-Muller transform with one random word for each pair. The upper 31
// bits give the radius, and their product with the golden ratio gives the angle in
// a half circle, which spreads the pairs over a fine lattice. The lowest bit
// negates both, so the draws are exactly symmetric.
func (t Tier) Normal(g *Stream, dst []float32) { t.NormalAndPrefetch(g, dst, &Rows{}) }

// NormalAndPrefetch is Normal, and with each block also asks the cache for a row of the Tile that
// follows the given one. No other part of a Metropolis step leaves the memory idle for so long.
func (t Tier) NormalAndPrefetch(g *Stream, dst []float32, tile *Rows) {
	dst = dst[:len(dst)/NormalBlock*NormalBlock]
	if t.vector() {
		normalKernel(t, unsafe.Pointer(g), unsafe.Pointer(unsafe.SliceData(dst)), len(dst), tile.pointer())
		return
	}
	for ; len(dst) > 0; dst = dst[NormalBlock:] {
		for i, random := range g.halves() {
			r := math.Float32frombits(math.Float32bits(float32(math.Sqrt(float64(squaredRadius(random))))) ^ random<<31)
			a := float32(int32(random>>1*0x9e3779b9)) * 0x1p-31
			s := a * a
			cos := fma32(fma32(fma32(fma32(0.000858134474, s, -0.0208105147), s, 0.253650665), s, -1.23369825), s, 0.99999994)
			sin := fma32(fma32(fma32(fma32(0.000151671702, s, -0.00467414362), s, 0.0796899199), s, -0.645963788), s, 1.57079637)
			dst[i], dst[FloatLanes+i] = r*cos, r*a*sin
		}
	}
}

// halves advances every lane and splits the results in two.
func (g *Stream) halves() (words [FloatLanes]uint32) {
	for lane := range Lanes {
		random := g.next(lane)
		words[2*lane], words[2*lane+1] = uint32(random), uint32(random>>32)
	}
	return words
}

// squaredRadius is -2 log u for the uniform u in the upper 31 bits.
func squaredRadius(random uint32) float32 {
	const rootHalf = 0x3f3504f3
	u := math.Float32bits(float32(int32(random>>1|1))) - (rootHalf + 31<<23)
	t := math.Float32frombits(u&0x7fffff+rootHalf) - 1
	t2 := t * t
	low := fma32(fma32(0.499378145, t, -0.666692138), t2, fma32(1.00000751, t, -1.99999988))
	high := fma32(fma32(0.197907016, t, -0.322524965), t2, fma32(0.345564127, t, -0.398266971))
	return fma32(fma32(high, t2*t2, low), t, float32(float32(int32(u)>>23)*-1.38629436))
}
