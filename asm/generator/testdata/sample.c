// A kernel with a frame and a table of more than a page each, which it indexes.
#include "simd.h"

KERNEL sample(double *out, const double *in, long at) {
  static const double weights[600] = {[0] = 0.5, [599] = 0.25};
  volatile char marks[9000];
  for (long i = 0; i < at; i++) marks[i] = i;
  store(out, choose(first_lanes(marks[at / 2]), load(in) * weights[at], (vec){1, 2, 3, 4, 5, 6, 7, 8}));
}
