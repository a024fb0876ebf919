// A loop of nothing but independent multiply-adds, against which kernels are measured.
// Each chain is the addend, which is the register that NEON overwrites.
#include "rows.h"

KERNEL peak(double *values, long rounds) {
  enum { CHAINS = 3 * WIDE, VALUES = 12 };
  vec factor = values[0];
  ROLLED for (int first = 0; first < VALUES; first += CHAINS) {
    vec chain[CHAINS];
    UNROLLED for (int c = 0; c < CHAINS; c++) chain[c] = load(values + (1 + first + c) * LANES);
    ROLLED for (long r = 0; r < rounds; r++) UNROLLED for (int c = 0; c < CHAINS; c++) chain[c] = vfma(factor, factor, chain[c]);
    UNROLLED for (int c = 0; c < CHAINS; c++) store(values + (1 + first + c) * LANES, chain[c]);
  }
}
