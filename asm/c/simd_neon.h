// What simd.h leaves to each architecture, for NEON, whose registers hold a pair of lanes.
#pragma once

typedef double dpair __attribute__((ext_vector_type(2), aligned(8)));
typedef long ipair __attribute__((ext_vector_type(2)));

// opaque hides from clang where a value came from, at no cost.
INLINE ipair opaque(ipair p) {
  asm("" : "+w"(p));
  return p;
}

// If clang saw the comparison behind a choice it might use fminnm, which treats a signalling NaN otherwise.
INLINE vec blend(mask m, vec yes, vec no) { return (vec)(((mask)yes & m) | ((mask)no & ~m)); }

#ifdef PAIR_OF_LANES
INLINE mask opaque_mask(mask m) { return opaque(m); }
INLINE ipair fold_pairs(mask m) { return opaque(m); }
INLINE vec choose(mask m, vec yes, vec no) { return blend(opaque(m), yes, no); }
INLINE vec load_part(const double *p, long count) { return (vec){count > 0 ? *p : 0, 0}; }
INLINE void store_part(double *p, vec v, long count) {
  if (count > 0) *p = v[0];
}
#else
#define JOIN(a, b, c, d) \
  __builtin_shufflevector(__builtin_shufflevector(a, b, 0, 1, 2, 3), __builtin_shufflevector(c, d, 0, 1, 2, 3), 0, 1, 2, 3, 4, 5, 6, 7)

INLINE mask opaque_mask(mask m) { return JOIN(opaque(m.s01), opaque(m.s23), opaque(m.s45), opaque(m.s67)); }
INLINE ipair fold_pairs(mask m) { return (opaque(m.s01) | opaque(m.s23)) | (opaque(m.s45) | opaque(m.s67)); }
INLINE vec choose(mask m, vec yes, vec no) { return m ? yes : no; }  // opaque masks would be narrowed and widened again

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
#endif

INLINE int any(mask m) {
  ipair p = fold_pairs(m);
  return p[0] + p[1] != 0;
}

INLINE vec lesser(vec a, vec b) { return blend(opaque_mask(a < b), a, b); }
INLINE vec greater(vec a, vec b) { return blend(opaque_mask(a > b), a, b); }

// A multiply-add overwrites its addend, so each coefficient of a polynomial needs four fresh
// registers. Two loads of pairs fill them, where clang would build one and make three copies.
#define COEFFICIENTS(name, ...)                   \
  static const vec name##_table[] = {__VA_ARGS__}; \
  const vec *name = name##_table;                 \
  asm volatile("" : "+r"(name))
