// Linear algebra across the rows of a batch: rows are stride apart and n long.
#include "rows.h"

// Four independent sums hide the latency of a fused multiply-add.
enum { CHAINS = 4 };

// dst[i] += sum over k of by[k] * rows[k][i].
KERNEL add_rows(double *dst, long n, const double *rows, long stride, const double *by, long count) {
  long i = 0;
  for (; i + CHAINS * LANES <= n; i += CHAINS * LANES) {
    vec sum[CHAINS];
#pragma unroll
    for (int c = 0; c < CHAINS; c++) sum[c] = load(dst + i + c * LANES);
    for (long k = 0; k < count; k++) {
#pragma unroll
      for (int c = 0; c < CHAINS; c++) sum[c] = vfma(splat(by[k]), load(rows + k * stride + i + c * LANES), sum[c]);
    }
#pragma unroll
    for (int c = 0; c < CHAINS; c++) store(dst + i + c * LANES, sum[c]);
  }
  for (; i < n; i += LANES) {
    vec sum = load_first(dst + i, n - i);
    for (long k = 0; k < count; k++) sum = vfma(splat(by[k]), load_first(rows + k * stride + i, n - i), sum);
    store_first(dst + i, sum, n - i);
  }
}

// dot_some does the work of dot_rows for a constant count of 1 or CHAINS.
INLINE void dot_some(double *dst, int count, const double *rows, long stride, const double *with, long n) {
  vec sum[CHAINS] = {0};
  long i = 0;
  for (; i + LANES <= n; i += LANES) {
#pragma unroll
    for (int c = 0; c < count; c++) sum[c] = vfma(load(with + i), load(rows + c * stride + i), sum[c]);
  }
#pragma unroll
  for (int c = 0; c < count; c++)
    if (i < n) sum[c] = vfma(load_first(with + i, n - i), load_first(rows + c * stride + i, n - i), sum[c]);
  if (count == CHAINS)
    *(quad *)dst += sum_four(sum[0], sum[1], sum[2], sum[3]);
  else
    *dst += sum_lanes(sum[0]);
}

// dst[k] += sum over i of with[i] * rows[k][i].
KERNEL dot_rows(double *dst, long count, const double *rows, long stride, const double *with, long n) {
  long k = 0;
  for (; k + CHAINS <= count; k += CHAINS) dot_some(dst + k, CHAINS, rows + k * stride, stride, with, n);
  for (; k < count; k++) dot_some(dst + k, 1, rows + k * stride, stride, with, n);
}

// dst[i] = src[i] * line[0] + line[1].
KERNEL affine_row(double *dst, const double *src, long n, const double *line) {
  vec slope = line[0], offset = line[1];
  for (long i = 0; i < n; i += LANES) store_first(dst + i, vfma(load_first(src + i, n - i), slope, offset), n - i);
}

// dst[i] = a[i] * b[i].
KERNEL multiply_rows(double *dst, const double *a, const double *b, long n) {
  for (long i = 0; i < n; i += LANES) store_first(dst + i, load_first(a + i, n - i) * load_first(b + i, n - i), n - i);
}

// dst[i] = a[i] * b[i] + *offset.
KERNEL stretch_row(double *dst, const double *a, const double *b, long n, const double *offset) {
  vec shift = *offset;
  for (long i = 0; i < n; i += LANES) store_first(dst + i, vfma(load_first(a + i, n - i), load_first(b + i, n - i), shift), n - i);
}

// dst[i] += a[i] - b[i].
KERNEL add_difference(double *dst, const double *a, const double *b, long n) {
  for (long i = 0; i < n; i += LANES) store_first(dst + i, load_first(dst + i, n - i) + (load_first(a + i, n - i) - load_first(b + i, n - i)), n - i);
}
