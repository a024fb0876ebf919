// The square of a sine needs only one of its two polynomials.
#pragma once
#include "sincos.h"

INLINE vec sin_squared_of(angle a) {
  vec s = square(sin_reduced(a.r));
  return choose(odd_quadrant(a), 1.0 - s, s);
}

INLINE vec vec_sin_squared(vec x) { return sin_squared_of(reduce_angle(x)); }
