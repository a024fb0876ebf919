// The register machine that runs compiled programs; see instruction.go and machine.go.
#include "simd.h"
//
#include "operations.h"
#include "product.h"

enum { VECS = 8 };  // in a wide register

enum { COMPUTE, INPUT, OUTPUT, LOOP, NEXT, WHILE, TO_INDEX, ADD_INDEX, FROM_INDEX, SINE_AND_COSINE, LANE, GATHER, PRODUCT, ADD_TRANSPOSED };
enum { IN_REGISTER = 1 };

typedef struct {
  int offset;
  unsigned short counter;
  unsigned char space;
} operand;

typedef struct {
  unsigned char action, op;
  signed char stride;
  int life;
  operand dst, a, b, c;
  int jump, cost;
  void (*routine)(vec *registers, const double *data, long *counters, vec *end);
} step;

#define SLICE(type, name) type *name; long name##_len, name##_cap
typedef struct {
  SLICE(const step, code);
  SLICE(const double, data);
  SLICE(vec, registers);
  SLICE(long, counters);
  SLICE(vec, scratch);
  long width, points;
  SLICE(const double, in);
  SLICE(double, out);
  long in_stride, out_stride, next, output, outputs, patience;
} machine;

// memory is the part of a machine that every instruction needs.
typedef struct {
  const double *data;
  vec *registers;
  long *counters;
  long width;  // the vectors in a register
} memory;

INLINE long address(memory s, const operand *o) { return s.counters[o->counter] + o->offset; }
INLINE vec *in_register(memory s, const operand *o) { return s.registers + address(s, o) * s.width; }
INLINE vec in_data(memory s, const operand *o) { return s.data[address(s, o)]; }

#define USUALLY(condition) __builtin_expect(!!(condition), 1)
#define EACH _Pragma("unroll") for (int k = 0; k < VECS; k++)

// argument returns an operand as a register, spreading a datum over a spare one.
INLINE const vec *argument(memory s, const operand *o, vec *spare, long vecs) {
  if (USUALLY(o->space == IN_REGISTER)) return in_register(s, o);
  vec v = in_data(s, o);
  EACH {
    spare[k] = v;
    if (k + 1 == vecs) break;
  }
  return spare;
}

// read_inputs repeats the first point in the spare lanes, to keep them off any slow path.
INLINE void read_inputs(const machine *m, vec *dst, long rows) {
  long points = m->points, stride = m->in_stride;
  const double *row = m->in;
  if (points == VECS * LANES) {
    for (; rows > 0; rows--, row += stride, dst += VECS) EACH dst[k] = load(row + k * LANES);
    return;
  }
  long whole = points / LANES, width = m->width / LANES;
  if (points == 1) {
    _Pragma("nounroll") for (; rows > 0; rows--, row += stride, dst += width) *dst = row[0];
    return;
  }
  mask rest = first_lanes(points % LANES);
  for (; rows > 0; rows--, row += stride, dst += width) {
    EACH {
      if (k == whole) break;
      dst[k] = load(row + k * LANES);
    }
    if (points % LANES) dst[whole] = choose(rest, load_part(row + whole * LANES, points % LANES), row[0]);
  }
}

INLINE void write_row(double *row, const vec *a, long points) {
  if (points == VECS * LANES) {
    EACH store(row + k * LANES, a[k]);
    return;
  }
  if (points == 1) {
    row[0] = (*a)[0];
    return;
  }
#pragma nounroll
  for (long i = 0; i < points; i += LANES) store_first(row + i, *a++, points - i);
}

INLINE void write_output(machine *m, const vec *a) {
  long output = m->output++;
  if (output >= 0) write_row(m->out + output * m->out_stride, a, m->points);
}

// RUN does an operation of the table, if it is the one asked for.
#define RUN(name, kernel)                                                 \
  if (op == name) {                                                       \
    _Pragma("nounroll") do {                                              \
      __attribute__((unused)) vec a = as[k], b = bs[k], c = cs[k];        \
      dst[k] = (kernel);                                                  \
    } while (++k < vecs);                                                 \
    return;                                                               \
  }
#define CASE(name, kernel) \
  case name:               \
    RUN(name, kernel)

#define EACH_OF(vecs) _Pragma("nounroll") for (long k = 0; k < vecs; k++)

// wave reduces all its angles first. The core can overlap more of the two short chains than of one long one.
INLINE void wave(memory s, const step *in, vec *dst, const vec *as, angle *angles, long vecs) {
  __builtin_assume(vecs > 0);
  EACH_OF(vecs) angles[k] = reduce_angle(as[k]);
  if (in->action == SINE_AND_COSINE) {
    vec *other = in_register(s, &in->b), *sines = in->op == OP_SIN ? dst : other, *cosines = in->op == OP_SIN ? other : dst;
    EACH_OF(vecs) {
      angle a = angles[k];
      sines[k] = sin_of(a), cosines[k] = cos_of(a);
    }
  } else if (in->op == OP_SIN) {
    EACH_OF(vecs) dst[k] = sin_of(angles[k]);
  } else if (in->op == OP_COS) {
    EACH_OF(vecs) dst[k] = cos_of(angles[k]);
  } else {
    EACH_OF(vecs) dst[k] = sin_squared_of(angles[k]);
  }
}

// compute covers only the vectors that hold a point.
INLINE void compute(memory s, const step *in, vec *spare, long vecs) {
  vec *dst = in_register(s, &in->dst);
  const vec *as = argument(s, &in->a, spare, vecs), *bs = as, *cs = as;
  long k = 0;
  int op = in->op;
  // A switch becomes a tree of branches, so the commonest go before it.
  if (op <= OP_DIV) {
    PLAINEST_UNARY(RUN)
    bs = argument(s, &in->b, spare + VECS, vecs);
    PLAINEST_BINARY(RUN)
    return;
  }
  RUN(OP_EXP, vec_exp(a))
  RUN(OP_LOG, vec_log(a))
  if (op == OP_SIN || op == OP_COS || op == OP_SIN_SQUARED) return wave(s, in, dst, as, (angle *)(spare + VECS), vecs);
  switch (op) { UNARY(CASE) }
  bs = argument(s, &in->b, spare + VECS, vecs);
  switch (op) { BINARY(CASE) }
  cs = argument(s, &in->c, spare + 2 * VECS, vecs);
  switch (op) { TERNARY(CASE) }
}

INLINE vec gather(memory s, const operand *first) {
  if (first->space != IN_REGISTER) return load(s.data + address(s, first));
  const vec *a = in_register(s, first);
  vec v;
#pragma unroll
  for (int k = 0; k < LANES; k++) v[k] = a[k][0];
  return v;
}

INLINE void matrix_product(memory s, const step *in, long vecs) {
  long rows = in->c.offset, terms = in->life;
  int transposed = in->action == ADD_TRANSPOSED;
  product p = {in_register(s, &in->dst), in_register(s, &in->b), s.data + address(s, &in->a),
               rows, terms, transposed ? 1 : terms, transposed ? rows : 1, s.width, transposed};
  if (in->op == OP_MULTIPLY_ADD)
    multiply(&p, vecs, 1);
  else
    multiply(&p, vecs, 0);
}

// write_outputs also makes the passes of a loop that does nothing else, such as that over a gradient.
INLINE void write_outputs(machine *m, memory s, const step *in, long vecs) {
  const step *next = in + 1;
  write_output(m, argument(s, &in->a, m->scratch, vecs));
  if (m->output == m->outputs || m->output < 0 || next->action != NEXT || next->jump != 2) return;
  if (in->a.space != IN_REGISTER || in->a.counter != next->dst.counter || next->stride != 1) return;
  long *counter = s.counters + next->dst.counter, passes = address(s, &next->b) - *counter;
  if (passes > m->outputs - m->output) passes = m->outputs - m->output;
  const vec *a = in_register(s, &in->a);
  double *row = m->out + m->output * m->out_stride;
  long points = m->points, stride = m->out_stride;
  *counter += passes, m->output += passes;
#pragma nounroll
  for (; passes > 0; passes--, row += stride) write_row(row, a += s.width, points);
}

INLINE int anywhere(const vec *a, long vecs) {
  int found = 0;
#pragma nounroll
  for (long k = 0; k < vecs; k++) found |= any(a[k] != 0.0);
  return found;
}

// machine_run stops after the last output, or when patience runs out.
KERNEL machine_run(machine *m) {
  memory s = {m->data, m->registers, m->counters, m->width / LANES};
  const step *in = m->code + m->next;
  long vecs = (m->points + LANES - 1) / LANES;
  // With a second way into the loop, clang keeps each function's constants beside it.
  // It would otherwise load those of them all after every routine.
  asm goto("" :::: interpret);
  for (;;) {
#ifdef __x86_64__  // only there does package jit make routines
    for (; in->routine; in++) in->routine(s.registers, s.data, s.counters, s.registers + vecs);
#else
    asm volatile("");  // keeps the two ways into the loop apart
#endif
  interpret:;
    const step *now = in++;
    long *counter = s.counters + now->dst.counter;
    if (now->action == NEXT) {
      if (USUALLY((*counter += now->stride) - now->stride != address(s, &now->b))) in -= now->jump;
      if ((m->patience -= now->cost) <= 0) break;
    } else if (now->action == COMPUTE || now->action == SINE_AND_COSINE) {
      compute(s, now, m->scratch, vecs);
    } else if (now->action == GATHER) {
      *in_register(s, &now->dst) = gather(s, &now->a);
    } else if (now->action == LANE) {
      *in_register(s, &now->dst) = ((const double *)in_register(s, &now->a))[now->c.offset];
    } else if (now->action == OUTPUT) {
      write_outputs(m, s, now, vecs);
      if (m->output == m->outputs) break;
    } else if (now->action == TO_INDEX) {
      *counter = now->a.space == IN_REGISTER ? (*in_register(s, &now->a))[0] : s.data[address(s, &now->a)];
    } else if (now->action == LOOP) {
      if (((*counter = address(s, &now->a)) - address(s, &now->b)) * now->stride > 0) in += now->jump;
    } else if (now->action == WHILE) {
      if (!anywhere(argument(s, &now->a, m->scratch, vecs), vecs)) in += now->jump;
    } else if (now->action == ADD_INDEX) {
      *counter = address(s, &now->a) * now->c.offset + address(s, &now->b);
    } else if (now->action == FROM_INDEX) {
      vec *dst = in_register(s, &now->dst), v = (double)address(s, &now->a);
      EACH {
        dst[k] = v;
        if (k + 1 == vecs) break;
      }
    } else if (now->action >= PRODUCT) {
      matrix_product(s, now, vecs);
    } else {
      read_inputs(m, s.registers, now->a.offset);
    }
  }
  m->next = in - m->code;
}
