// The vector type that every kernel is written over: eight logical lanes on
// each tier, held in one AVX-512 register, two of AVX2 or four of NEON.
#pragma once

#define INLINE static inline __attribute__((always_inline))
// The generator makes a Go function of each definition that starts with KERNEL.
#ifndef KERNEL
#define KERNEL void
#endif

// A kernel for NEON that never combines lanes may ask for vectors of one register.
#ifdef PAIR_OF_LANES
#define LANE_NUMBERS 0, 1
enum { LANES = 2 };
#else
#define LANE_NUMBERS 0, 1, 2, 3, 4, 5, 6, 7
enum { LANES = 8 };
#endif

typedef double vec __attribute__((ext_vector_type(LANES)));
typedef long ivec __attribute__((ext_vector_type(LANES)));
typedef unsigned long uvec __attribute__((ext_vector_type(LANES)));
typedef ivec mask;  // what a comparison gives; combine masks with & and |
typedef double unaligned_vec __attribute__((ext_vector_type(LANES), aligned(8)));

INLINE vec splat(double v) { return v; }
INLINE vec vfma(vec a, vec b, vec c) { return __builtin_elementwise_fma(a, b, c); }
INLINE vec vabs(vec v) { return __builtin_elementwise_abs(v); }
INLINE vec vsqrt(vec v) { return __builtin_elementwise_sqrt(v); }
INLINE vec vfloor(vec v) { return __builtin_elementwise_floor(v); }
INLINE vec square(vec v) { return v * v; }
INLINE uvec to_bits(vec v) { return (uvec)v; }
INLINE vec from_bits(uvec v) { return (vec)v; }

// first_lanes is true in lanes 0 to count-1.
INLINE mask first_lanes(long count) { return (ivec){LANE_NUMBERS} < count; }

// Each architecture defines these in its own way. lesser and greater give b when either argument
// is NaN. load_part and store_part are load_first and store_first for a count below LANES.
// So is the macro COEFFICIENTS(name, ...), which declares the table of a polynomial.
INLINE int any(mask m);
INLINE vec choose(mask m, vec yes, vec no);
INLINE vec lesser(vec a, vec b);
INLINE vec greater(vec a, vec b);
INLINE vec load_part(const double *p, long count);
INLINE void store_part(double *p, vec v, long count);

#ifdef __x86_64__
#include "simd_x86.h"
#else
#include "simd_neon.h"
#endif

#ifndef PAIR_OF_LANES
// sum_lanes adds the lanes in the order that every tier and twin uses.
INLINE double sum_lanes(vec v) {
  return ((v[0] + v[4]) + (v[2] + v[6])) + ((v[1] + v[5]) + (v[3] + v[7]));
}

INLINE double least_lane(vec v) {
  v = lesser(v, v.s45670123);
  v = lesser(v, v.s23016745);
  return lesser(v, v.s10325476)[0];
}
#endif

INLINE vec load(const double *p) { return *(const unaligned_vec *)p; }
INLINE void store(double *p, vec v) { *(unaligned_vec *)p = v; }

// load_first and store_first touch at most count elements. Missing lanes read as 0.
INLINE vec load_first(const double *p, long count) {
  return __builtin_expect(count >= LANES, 1) ? load(p) : load_part(p, count);
}
INLINE void store_first(double *p, vec v, long count) {
  if (__builtin_expect(count >= LANES, 1))
    store(p, v);
  else
    store_part(p, v, count);
}
