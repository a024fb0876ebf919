// Random draws from one xoroshiro128++ generator in each lane. random.go has the contracts.
#include "rows.h"

typedef int iwords __attribute__((ext_vector_type(FLOAT_LANES)));
typedef unsigned words __attribute__((ext_vector_type(FLOAT_LANES)));

typedef struct {
  uvec a, b;
} generators;

INLINE generators load_generators(const double *state) {
  return (generators){to_bits(load(state)), to_bits(load(state + LANES))};
}

INLINE void store_generators(double *state, generators g) {
  store(state, from_bits(g.a));
  store(state + LANES, from_bits(g.b));
}

INLINE uvec rotate(uvec v, int by) { return v << by | v >> (64 - by); }

INLINE uvec next(generators *g) {
  uvec a = g->a, b = g->b, result = rotate(a + b, 17) + a;
  b ^= a;
  g->a = rotate(a, 49) ^ b ^ b << 21;
  g->b = rotate(b, 28);
  return result;
}

KERNEL uniform(void *state, double *dst, long n) {
  generators g = load_generators(state);
  for (long i = 0; i < n; i += LANES)
    store_first(dst + i, from_bits(next(&g) >> 12 | 0x3ffUL << 52) - (1 - 0x1p-53), n - i);
  store_generators(state, g);
}

// -2 log u for the uniform u in the upper 31 bits. The polynomials here come from
// coefficients/normal.py, and are good to 5e-7.
INLINE fvec squared_radius(words random) {
  words u = (words) __builtin_convertvector((iwords)(random >> 1 | 1), fvec) - (0x3f3504f3 + (31 << 23));
  fvec t = (fvec)((u & 0x7fffff) + 0x3f3504f3) - 1, t2 = t * t;
  fvec low = ffma(ffma(0.499378145f, t, -0.666692138f), t2, ffma(1.00000751f, t, -1.99999988f));
  fvec high = ffma(ffma(0.197907016f, t, -0.322524965f), t2, ffma(0.345564127f, t, -0.398266971f));
  return ffma(ffma(high, t2 * t2, low), t, __builtin_convertvector((iwords)u >> 23, fvec) * -1.38629436f);
}

KERNEL log_uniform(void *state, double *dst, long n) {
  generators g = load_generators(state);
  ROLLED for (long i = 0; i < n; i += FLOAT_LANES) {
    fvec v = squared_radius((words)next(&g)) * -0.5f;
    store_first(dst + i, to_doubles(v.lo), n - i);
    if (n - i > LANES) store_first(dst + i + LANES, to_doubles(v.hi), n - i - LANES);
  }
  store_generators(state, g);
}

enum { BLOCK = 2 * FLOAT_LANES };

INLINE void prefetch_half_row(rows x, long j, int half) {
  if (j < x.dim) UNROLLED for (int i = 0; i < TILE / 2; i += LANES) prefetch_next_tile(x.data + j * x.stride + half * TILE / 2 + i);
}

// Two short loops keep more vectors in flight than one long one, and spill nothing.
KERNEL normal(void *state, float *dst, long n, const rows *tile) {
  rows x = *tile;
  generators g = load_generators(state);
  ROLLED for (long block = 0; block < n / BLOCK; block++) {
    float *pair = dst + block * BLOCK;
    prefetch_half_row(x, block, 0);
    words random = (words)next(&g);
    store_floats(pair, squared_radius(random));
    store_floats(pair + FLOAT_LANES, (fvec)random);
  }
  store_generators(state, g);
  ROLLED for (long block = 0; block < n / BLOCK; block++) {
    float *pair = dst + block * BLOCK;
    prefetch_half_row(x, block, 1);
    words random = (words)load_floats(pair + FLOAT_LANES);
    fvec r = (fvec)((words)__builtin_elementwise_sqrt(load_floats(pair)) ^ random << 31);
    fvec a = __builtin_convertvector((iwords)((random >> 1) * 0x9e3779b9), fvec) * 0x1p-31f, s = a * a;
    fvec cos = ffma(ffma(ffma(ffma(0.000858134474f, s, -0.0208105147f), s, 0.253650665f), s, -1.23369825f), s, 0.99999994f);
    fvec sin = ffma(ffma(ffma(ffma(0.000151671702f, s, -0.00467414362f), s, 0.0796899199f), s, -0.645963788f), s, 1.57079637f);
    store_floats(pair, r * cos);
    store_floats(pair + FLOAT_LANES, r * a * sin);
  }
}
