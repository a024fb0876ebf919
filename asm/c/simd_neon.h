// What simd.h leaves to each architecture, for NEON, whose registers hold a pair of lanes.
#pragma once

typedef double dpair __attribute__((ext_vector_type(2), aligned(8)));
typedef long ipair __attribute__((ext_vector_type(2)));

#define JOIN(a, b, c, d) \
  __builtin_shufflevector(__builtin_shufflevector(a, b, 0, 1, 2, 3), __builtin_shufflevector(c, d, 0, 1, 2, 3), 0, 1, 2, 3, 4, 5, 6, 7)

// opaque hides from clang where a value came from, at no cost.
INLINE ipair opaque(ipair p) {
  asm("" : "+w"(p));
  return p;
}

INLINE int any(mask m) {
  ipair p = (opaque(m.s01) | opaque(m.s23)) | (opaque(m.s45) | opaque(m.s67));
  return p[0] + p[1] != 0;
}

// Seeing the comparison, clang would use fminnm, which treats a signalling NaN otherwise.
INLINE vec blend(mask m, vec yes, vec no) {
  m = JOIN(opaque(m.s01), opaque(m.s23), opaque(m.s45), opaque(m.s67));
  return (vec)(((mask)yes & m) | ((mask)no & ~m));
}
INLINE vec lesser(vec a, vec b) { return blend(a < b, a, b); }
INLINE vec greater(vec a, vec b) { return blend(a > b, a, b); }

// There are no masked loads or stores, so a part goes by pairs, and then by one lane.
INLINE void load_three(const double *p, long count, dpair *a, dpair *b) {
  if (count >= 2) {
    *a = *(const dpair *)p;
    if (count > 2) (*b)[0] = p[2];
  } else if (count > 0) {
    (*a)[0] = p[0];
  }
}

INLINE vec load_part(const double *p, long count) {
  dpair a = 0, b = 0, c = 0, d = 0;
  if (count >= 4) {
    a = *(const dpair *)p, b = *(const dpair *)(p + 2);
    load_three(p + 4, count - 4, &c, &d);
  } else {
    load_three(p, count, &a, &b);
  }
  return JOIN(a, b, c, d);
}

INLINE void store_part(double *p, vec v, long count) {
  dpair a = v.s01, b = v.s23;
  if (count >= 4) {
    *(dpair *)p = a, *(dpair *)(p + 2) = b;
    a = v.s45, b = v.s67, p += 4, count -= 4;
  }
  if (count >= 2) *(dpair *)p = a, a = b, p += 2, count -= 2;
  if (count > 0) *p = a[0];
}
