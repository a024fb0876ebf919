// The eight hand-written test problems, each at one vector of points: the first
// count of those at x, whose coordinates lie stride apart. Each adds its constant
// last, or its minimum could not be reached exactly.
#pragma once
#include "maths.h"
#include "maths/sin_squared.h"

#define PROBLEM(name) INLINE vec name##_at(const double *x, long stride, long dim, long count)
#define X(j) load_first(x + (j) * stride, count)

INLINE vec add_square(vec sum, vec v) { return vfma(v, v, sum); }

INLINE vec plus_sixth_power(double number, vec v) { return vfma(square(square(v)), square(v), number); }

// A hole's denominator is a part for its column plus a part for its row. Division is slow, so
// the holes after the first share one among four, whose product is finite out to where the holes
// add nothing. Each is still added alone: the published minimum has the rounding of 25 additions.
PROBLEM(dejong5) {
  vec u = greater(-1e6, lesser(1e6, X(0))), v = greater(-1e6, lesser(1e6, X(1))), column[5], row[5];
#pragma unroll
  for (int k = 0; k < 5; k++) column[k] = plus_sixth_power(k + 1, u - 16.0 * (k - 2)), row[k] = plus_sixth_power(5 * k, v - 16.0 * (k - 2));
#define HOLE(h) (column[(h) % 5] + row[(h) / 5])
  vec sum = 0.002 + 1.0 / HOLE(0);
#pragma unroll
  for (int hole = 1; hole < 25; hole += 4) {
    vec a = HOLE(hole), b = HOLE(hole + 1), c = HOLE(hole + 2), d = HOLE(hole + 3);
    vec all = 1.0 / ((a * b) * (c * d)), over_ab = all * (c * d), over_cd = all * (a * b);
    sum = vfma(c, over_cd, vfma(d, over_cd, vfma(a, over_ab, vfma(b, over_ab, sum))));
  }
#undef HOLE
  return 1.0 / sum;
}

PROBLEM(powell) {
  vec ones = 0.0, fives = 0.0, a = X(0), b = X(1), c = X(2);  // the sums of the terms with those weights
  for (long j = 3; j < dim; j++) {
    vec d = X(j), fourth = square(a - d);
    ones = add_square(add_square(ones, vfma(10.0, b, a)), square(b - (c + c)));
    fives = vfma(fourth + fourth, fourth, add_square(fives, c - d));
    a = b, b = c, c = d;
  }
  return vfma(5.0, fives, ones) + 0.01;
}

PROBLEM(rosenbrock) {
  vec across = 0.0, along = 0.0, a = X(0);
  for (long j = 1; j < dim; j++) {
    vec b = X(j);
    across = add_square(across, vfma(-a, a, b)), along = add_square(along, a - 1.0);
    a = b;
  }
  return vfma(100.0, across, along) + 1.0;
}

// griewank and michalewicz prepare each argument a round before its function is taken.
// The chains within a round are then independent, and the core overlaps them.
#define NEXT(j) X((j) + 1 < dim ? (j) + 1 : 0)

PROBLEM(griewank) {
  vec sum = 0.0, product = 1.0, phase = X(0);
  for (long j = 0; j < dim; j++) {
    vec next = NEXT(j) * (1.0 / __builtin_sqrt((double)(j + 2)));
    sum = add_square(sum, X(j));
    product *= vec_cos(phase);
    phase = next;
  }
  return sum / 4000.0 - product + 1.0;
}

// The next two take each stage for a run of coordinates in a loop of its own. The core overlaps
// more rounds of a short loop, and its constants fit the registers.
enum { RUN = 16 };

// sin²(14u) = 4 s (1 - s) where s = sin²(7u), which saves a sine.
PROBLEM(trig) {
  vec sum = 0.0, u[RUN], s[RUN];
  angle angles[RUN];
  for (long first = 0; first < dim; first += RUN) {
    long run = dim - first < RUN ? dim - first : RUN;
    for (long r = 0; r < run; r++) u[r] = square(X(first + r) - 0.9), angles[r] = reduce_angle(7.0 * u[r]);
    for (long r = 0; r < run; r++) s[r] = sin_squared_of(angles[r]);
    for (long r = 0; r < run; r++) sum += vfma(s[r], vfma(-24.0, s[r], 32.0), u[r]);
  }
  return sum + 1.0;
}

PROBLEM(pinter) {
  vec sum = 0.0, sine[RUN + 1], cosine[RUN + 1];
  angle angles[RUN + 1];
  for (long first = 0; first < dim; first += RUN) {
    long run = dim - first < RUN ? dim - first : RUN;
    for (long r = 0; r <= run; r++) angles[r] = reduce_angle(NEXT(first + r - 1));
    for (long r = 0; r <= run; r++) sine[r] = sin_of(angles[r]), cosine[r] = cos_of(angles[r]);
    for (long r = 0, j = first; r < run; r++, j++) {
      vec before = X(j > 0 ? j - 1 : dim - 1), b = vfma(3.0, NEXT(j), vfma(before, before, -2.0 * X(j))) - cosine[r] + 1.0;
      angles[r] = reduce_angle(vfma(before, sine[r], -X(j)) + sine[r + 1]);
      cosine[r] = vfma((double)(j + 1), square(b), 1.0);
    }
    for (long r = 0; r < run; r++) sine[r] = sin_squared_of(angles[r]);
    for (long r = 0; r < run; r++) cosine[r] = vec_log(cosine[r]);
    for (long r = 0, j = first; r < run; r++, j++)
      sum = vfma((double)(j + 1), vfma(0.4342944819032518, cosine[r], vfma(20.0, sine[r], square(X(j)))), sum);
  }
  return sum + 1e-15;
}

PROBLEM(rastrigin) {
  vec sum = 0.0;
  for (long j = 0; j < dim; j++) sum += vfma(-10.0, vec_cos(6.283185307179586 * X(j)), square(X(j)));
  return sum + 10.0 * (double)dim;
}

PROBLEM(michalewicz) {
  vec sum = 0.0, phase = 0.3183098861837907 * square(X(0));
  for (long j = 0; j < dim; j++) {
    vec fourth = square(vec_sin_squared(phase)), sine = vec_sin(X(j));
    phase = (double)(j + 2) * 0.3183098861837907 * square(NEXT(j));
    sum = vfma(-sine, square(square(fourth)) * fourth, sum);
  }
  return sum;
}

#undef NEXT
#undef X
#undef PROBLEM
