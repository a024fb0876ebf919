// The kernels that place a tile's proposals. propose.go has their contracts.
#include "rows.h"

// hold clamps v to the bounds, and marks the lanes that it changed.
INLINE vec hold(vec v, vec lower, vec upper, uvec *clamped) {
  vec held = lesser(greater(v, lower), upper);
  *clamped |= to_bits(v) ^ to_bits(held);
  return held;
}

INLINE void bar_clamped(double *bar, uvec clamped) { store(bar, choose(clamped != 0, __builtin_inf(), load(bar))); }

typedef struct {
  long row;
  double scale;
} source;

// Moves count vectors from point i on, each with at most `present` points, and if twice is set
// also the vectors one width of noise further.
INLINE void displace_columns(rows y, rows x, noise z, const source *sources, const double *bounds, double *bar, long i, int count, int twice, long present) {
  uvec clamped[2][2 * WIDE];
  long again = !twice && i >= z.width;
  UNROLLED for (int m = 0; m <= twice; m++) UNROLLED for (int c = 0; c < count; c++) clamped[m][c] = 0;
  ROLLED for (long j = 0; j < y.dim; j++) {
    double *to = y.data + j * y.stride + i;
    const double *from = x.data + j * x.stride + i;
#define EACH UNROLLED for (int c = 0; c < count; c++) UNROLLED for (int m = 0; m <= twice; m++)
#define AT (m * z.width + c * LANES)
    if (sources[j].row < 0) {
      EACH prefetch_next_tile(from + AT);  // no noise was drawn for this row
      EACH store(to + AT, load_first(from + AT, present));
      continue;
    }
    const half_fvec *step = (const half_fvec *)(z.data + (sources[j].row - again) * z.width + i);
    vec scale = sources[j].scale, other = again && !(i & LANES) ? -scale : scale, lower = bounds[2 * j], upper = bounds[2 * j + 1], steps[2 * WIDE];
    UNROLLED for (int c = 0; c < count; c++) steps[c] = to_doubles(step[c]);
    EACH store(to + AT, hold(vfma(c & 1 ? scale : m ? -scale : other, steps[c], load_first(from + AT, present)), lower, upper, &clamped[m][c]));
  }
  EACH bar_clamped(bar + i + AT, clamped[m][c]);
}

KERNEL displace(const rows *proposals, const rows *points, const noise *steps, const source *sources, const double *bounds, double *bar) {
  rows y = *proposals, x = *points;
  noise z = *steps;
  long i = 0;
  if (y.n == TILE && z.width == TILE / 2) {
    z.width = TILE / 2;
    ROLLED for (; i < z.width; i += WIDE * LANES) displace_columns(y, x, z, sources, bounds, bar, i, WIDE, 1, LANES);
    return;
  }
  if (y.n <= z.width)
    ROLLED for (; i + 2 * WIDE * LANES <= y.n; i += 2 * WIDE * LANES) displace_columns(y, x, z, sources, bounds, bar, i, 2 * WIDE, 0, LANES);
  ROLLED for (; i + 2 * LANES <= y.n; i += 2 * LANES) displace_columns(y, x, z, sources, bounds, bar, i, 2, 0, LANES);
  ROLLED for (; i < y.n; i += LANES) displace_columns(y, x, z, sources, bounds, bar, i, 1, 0, y.n - i);
}

typedef struct {
  long plus, minus, from, to;
  double gain;
} pair;

INLINE void difference_column(rows y, rows x, rows frozen, pair p, const double *bounds, double *bar, long i, long present) {
  uvec clamped = 0;
  if (p.to - p.from < y.dim) {
    for (long j = 0; j < y.dim; j++) {
      prefetch_next_tile(x.data + j * x.stride + i);
      store(y.data + j * y.stride + i, load_first(x.data + j * x.stride + i, present));
    }
  }
  ROLLED for (long j = p.from; j < p.to; j++) {
    prefetch_next_tile(x.data + j * x.stride + i);
    const double *others = frozen.data + j * frozen.stride;
    vec moved = vfma(p.gain, load(others + p.plus) - load(others + p.minus), load_first(x.data + j * x.stride + i, present));
    store(y.data + j * y.stride + i, hold(moved, bounds[2 * j], bounds[2 * j + 1], &clamped));
  }
  bar_clamped(bar + i, clamped);
}

KERNEL differences(const rows *proposals, const rows *points, const rows *others, const pair *pairs, const double *bounds, double *bar) {
  rows y = *proposals, x = *points, frozen = *others;
  long i = 0;
  ROLLED for (; i + LANES <= y.n; i += LANES) difference_column(y, x, frozen, pairs[i / LANES], bounds, bar, i, LANES);
  if (i < y.n) difference_column(y, x, frozen, pairs[i / LANES], bounds, bar, i, y.n - i);
}
