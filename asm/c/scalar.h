// The helpers of simd.h for a GPU thread, which has one lane.
#pragma once

#define INLINE __device__ __forceinline__
#define __builtin_sqrt sqrt
#define any(m) (m)  // a function would lose to CUDA's own any, which is a vote of the warp

typedef double vec;
typedef unsigned long long uvec;
typedef int mask;

INLINE vec splat(double v) { return v; }
INLINE vec choose(mask m, vec yes, vec no) { return m ? yes : no; }
INLINE vec vfma(vec a, vec b, vec c) { return fma(a, b, c); }
INLINE vec vabs(vec v) { return fabs(v); }
INLINE vec vsqrt(vec v) { return sqrt(v); }
INLINE vec vfloor(vec v) { return floor(v); }
INLINE vec square(vec v) { return v * v; }
INLINE uvec to_bits(vec v) { return (uvec)__double_as_longlong(v); }
INLINE vec from_bits(uvec v) { return __longlong_as_double((long long)v); }
INLINE vec lesser(vec a, vec b) { return a < b ? a : b; }
INLINE vec greater(vec a, vec b) { return a > b ? a : b; }
INLINE vec load_first(const double *p, long) { return *p; }

#define COEFFICIENTS(name, ...) const vec name[] = {__VA_ARGS__}
