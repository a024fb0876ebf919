// A structure-of-arrays batch, laid out as Go's asm.Rows.
#pragma once
#include "simd.h"

typedef struct {
  double *data;
  long length, capacity;  // of the Go slice
  long dim, n, stride;
} rows;

// Noise has float32 rows of whole vectors that lie end to end, as Go's asm.Noise.
typedef struct {
  float *data;
  long length, capacity;
  long dim, width;
} noise;

enum { FLOAT_LANES = 2 * LANES, TILE = 8 * LANES };
typedef float fvec __attribute__((ext_vector_type(FLOAT_LANES), aligned(4)));
typedef float half_fvec __attribute__((ext_vector_type(LANES), aligned(4)));

INLINE fvec load_floats(const float *p) { return *(const fvec *)p; }
INLINE void store_floats(float *p, fvec v) { *(fvec *)p = v; }
INLINE fvec ffma(fvec a, fvec b, fvec c) { return __builtin_elementwise_fma(a, b, c); }
INLINE vec to_doubles(half_fvec v) { return __builtin_convertvector(v, vec); }

typedef double quad __attribute__((ext_vector_type(4), aligned(8)));

// sum_lanes of four vectors at once.
INLINE quad sum_four(vec a, vec b, vec c, vec d) {
  vec ab = __builtin_shufflevector(a, b, 0, 1, 2, 3, 8, 9, 10, 11) + __builtin_shufflevector(a, b, 4, 5, 6, 7, 12, 13, 14, 15);
  vec cd = __builtin_shufflevector(c, d, 0, 1, 2, 3, 8, 9, 10, 11) + __builtin_shufflevector(c, d, 4, 5, 6, 7, 12, 13, 14, 15);
  vec all = __builtin_shufflevector(ab, cd, 0, 1, 4, 5, 8, 9, 12, 13) + __builtin_shufflevector(ab, cd, 2, 3, 6, 7, 10, 11, 14, 15);
  return all.even + all.odd;
}

// The hardware does not foresee so many short rows, and a burst of requests would stall the core.
// So each proposal asks for the next tile, a cache line at a time, in the course of its slowest loop.
INLINE void prefetch_next_tile(const double *p) { __builtin_prefetch(p + TILE, 0, 1); }

// WIDE is how many vectors a loop keeps in flight without running out of registers.
#ifdef __AVX512F__
enum { WIDE = 4 };
#else
enum { WIDE = 2 };
#endif

#define UNROLLED _Pragma("unroll")
#define ROLLED _Pragma("nounroll")
