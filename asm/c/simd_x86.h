// What simd.h leaves to each architecture, for AVX-512 and AVX2.
#pragma once
#include <immintrin.h>

INLINE vec choose(mask m, vec yes, vec no) { return m ? yes : no; }
INLINE vec lesser(vec a, vec b) { return a < b ? a : b; }
INLINE vec greater(vec a, vec b) { return a > b ? a : b; }

#ifdef __AVX512F__
INLINE int any(mask m) { return _mm512_movepi64_mask((__m512i)m) != 0; }
INLINE vec load_part(const double *p, long count) {
  return _mm512_maskz_loadu_pd(_mm512_movepi64_mask((__m512i)first_lanes(count)), p);
}
INLINE void store_part(double *p, vec v, long count) {
  _mm512_mask_storeu_pd(p, _mm512_movepi64_mask((__m512i)first_lanes(count)), v);
}
#else
INLINE int any(mask m) { return _mm256_movemask_pd((__m256d)(m.lo | m.hi)) != 0; }
INLINE vec load_part(const double *p, long count) {
  mask m = first_lanes(count);
  vec v;
  v.lo = _mm256_maskload_pd(p, (__m256i)m.lo);
  v.hi = _mm256_maskload_pd(p + 4, (__m256i)m.hi);
  return v;
}
INLINE void store_part(double *p, vec v, long count) {
  mask m = first_lanes(count);
  _mm256_maskstore_pd(p, (__m256i)m.lo, v.lo);
  _mm256_maskstore_pd(p + 4, (__m256i)m.hi, v.hi);
}
#endif

#define COEFFICIENTS(name, ...) const vec name[] = {__VA_ARGS__}
