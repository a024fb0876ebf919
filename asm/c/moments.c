// First and second moments of a batch. moments.go has the contracts.
#include "rows.h"

KERNEL standardize(const rows *result, const rows *points, const double *centre, const double *scale, double *sums) {
  rows z = *result, x = *points;
  ROLLED for (long j = 0; j < z.dim; j++) {
    const double *from = x.data + j * x.stride;
    double *to = z.data + j * z.stride;
    vec sum = 0, shift = centre[j], factor = scale[j];
    long i = 0;
    for (; i + LANES <= x.n; i += LANES) {
      vec v = (load(from + i) - shift) * factor;
      store(to + i, v), sum += v;
    }
    if (i < x.n) {
      vec v = choose(first_lanes(x.n - i), (load_first(from + i, x.n - i) - shift) * factor, 0);
      store(to + i, v), sum += v;
    }
    sums[j] += sum_lanes(sum);
  }
}

enum { BLOCK = 4, BLOCK_ROWS = WIDE > 2 ? 4 : 1 };

KERNEL gram(const rows *batch, double *products) {
  rows z = *batch;
  ROLLED for (long j = 0; j < z.dim; j += BLOCK_ROWS) {
    ROLLED for (long k = 0; k <= j; k += BLOCK) {
      vec sum[BLOCK_ROWS][BLOCK];
      UNROLLED for (int r = 0; r < BLOCK_ROWS; r++) UNROLLED for (int c = 0; c < BLOCK; c++) sum[r][c] = 0;
      ROLLED for (long i = 0; i < z.n; i += LANES) {
        UNROLLED for (int r = 0; r < BLOCK_ROWS; r++) UNROLLED for (int c = 0; c < BLOCK; c++)
          sum[r][c] = vfma(load(z.data + (j + r) * z.stride + i), load(z.data + (k + c) * z.stride + i), sum[r][c]);
      }
      UNROLLED for (int r = 0; r < BLOCK_ROWS; r++)
        *(quad *)(products + (j + r) * z.dim + k) += sum_four(sum[r][0], sum[r][1], sum[r][2], sum[r][3]);
    }
  }
}

KERNEL extent(const double *x, long n, double *ends) {
  vec least = __builtin_inf(), greatest = -__builtin_inf();
  uvec spoilt = 0;
  ROLLED for (long i = 0; i < n; i += LANES) {
    vec v = n - i >= LANES ? load(x + i) : choose(first_lanes(n - i), load_first(x + i, n - i), x[0]);
    least = lesser(v, least), greatest = greater(v, greatest), spoilt |= (uvec)(v != v);
  }
  ends[0] = least_lane(least) + 0, ends[1] = 0 - least_lane(-greatest), ends[2] = any((mask)spoilt);
}
