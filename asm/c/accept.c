// Masked Metropolis acceptance, with the sums that steer mutation. accept.go has the contract.
#include "rows.h"

typedef struct {
  double *data;
  long length, capacity;
} slice;

typedef struct {
  double power;
  slice bar, mean, inverse_sd, sums, jumps;
  long accepted, undefined;
  double least;
} acceptance;

// Turns each bar into a mask of the accepted proposals.
INLINE void decide(const double *cost, double *proposed, long n, acceptance *a) {
  vec least = __builtin_inf(), power = a->power;
  ivec accepted = 0, undefined = 0;
  double *bar = a->bar.data;
  _Pragma("unroll 8") for (long i = 0; i < n; i += LANES) {
    mask present = first_lanes(n - i);
    vec value = load(proposed + i);
    undefined -= present & (value != value);
    value = choose(present & (vabs(value) < __builtin_inf()), value, __builtin_inf());
    store_first(proposed + i, value, n - i);
    least = lesser(value, least);
    mask take = present & (power * (load_first(cost + i, n - i) - value) > load(bar + i));
    accepted -= take;
    store(bar + i, from_bits((uvec)take));
  }
  a->accepted = __builtin_reduce_add(accepted), a->undefined = __builtin_reduce_add(undefined);
  a->least = least_lane(least);
}

INLINE mask taken(const double *bar) { return (ivec)to_bits(load(bar)) < 0; }

INLINE void merge_row(double *x, const double *y, const mask *known, long n, long j, const acceptance *a, int sums, int jumps) {
  vec sum = 0, jump = 0, mean = a->mean.data[j], inverse_sd = a->inverse_sd.data[j];
  for (long i = 0; i < n; i += LANES) {
    vec before = load_first(x + i, n - i), after = choose(known ? known[i / LANES] : taken(a->bar.data + i), load(y + i), before);
    store_first(x + i, after, n - i);
    vec move = (after - before) * inverse_sd;
    sum += n - i >= LANES ? after - mean : choose(first_lanes(n - i), after - mean, 0);
    jump = vfma(move, move, jump);
  }
  if (sums) a->sums.data[j] = sum_lanes(sum);
  if (jumps) a->jumps.data[j] = sum_lanes(jump);
}

INLINE void merge_tile(rows x, rows y, const acceptance *a, int sums, int jumps) {
  mask known[TILE / LANES];
  UNROLLED for (int c = 0; c < TILE / LANES; c++) known[c] = taken(a->bar.data + c * LANES);
  ROLLED for (long j = 0; j < a->mean.length; j++)
    merge_row(x.data + j * x.stride, y.data + j * y.stride, WIDE > 2 ? known : 0, TILE, j, a, sums, jumps);
}

KERNEL accept(const rows *points, const rows *proposals, acceptance *result) {
  rows x = *points, y = *proposals;
  double *cost = x.data + result->mean.length * x.stride, *proposed = y.data + result->mean.length * y.stride;
  if (x.n == TILE)
    decide(cost, proposed, TILE, result);
  else
    decide(cost, proposed, x.n, result);
  acceptance a = *result;
  if (x.n != TILE) {
    ROLLED for (long j = 0; j < a.mean.length; j++) merge_row(x.data + j * x.stride, y.data + j * y.stride, 0, x.n, j, &a, a.sums.data != 0, a.jumps.data != 0);
  } else if (!a.jumps.data) {
    merge_tile(x, y, &a, 1, 0);
  } else if (!a.sums.data) {
    merge_tile(x, y, &a, 0, 1);
  } else {
    merge_tile(x, y, &a, 1, 1);
  }
  ROLLED for (long j = a.mean.length; j < x.dim; j++) {
    ROLLED for (long i = 0; i < x.n; i += LANES) {
      double *to = x.data + j * x.stride + i;
      store_first(to, choose(taken(a.bar.data + i), load(y.data + j * y.stride + i), load_first(to, x.n - i)), x.n - i);
    }
  }
}
