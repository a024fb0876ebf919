// A plugin of qemu that counts the instructions executed in each block of code. At exit it
// writes a line "address count" for each to the file that its argument out=PATH names.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Debian ships no qemu-plugin.h, so these are declared here.
typedef uint64_t plugin_id;
struct qemu_plugin_tb;
size_t qemu_plugin_tb_n_insns(const struct qemu_plugin_tb *);
uint64_t qemu_plugin_tb_vaddr(const struct qemu_plugin_tb *);
void qemu_plugin_register_vcpu_tb_trans_cb(plugin_id, void (*)(plugin_id, struct qemu_plugin_tb *));
void qemu_plugin_register_vcpu_tb_exec_cb(struct qemu_plugin_tb *, void (*)(unsigned, void *), int flags, void *);
void qemu_plugin_register_atexit_cb(plugin_id, void (*)(plugin_id, void *), void *);

int qemu_plugin_version = 1;  // that of qemu 7 and 8

typedef struct block {
  uint64_t address, length, passes;
  struct block *next;
} block;

static block *blocks;

static void executed(unsigned cpu, void *b) { __atomic_fetch_add(&((block *)b)->passes, 1, __ATOMIC_RELAXED); }

static void translated(plugin_id id, struct qemu_plugin_tb *tb) {
  block *b = malloc(sizeof *b);
  *b = (block){qemu_plugin_tb_vaddr(tb), qemu_plugin_tb_n_insns(tb)};
  b->next = __atomic_exchange_n(&blocks, b, __ATOMIC_SEQ_CST);
  qemu_plugin_register_vcpu_tb_exec_cb(tb, executed, 0, b);
}

static void finished(plugin_id id, void *out) {
  for (block *b = blocks; b; b = b->next) fprintf(out, "%" PRIu64 " %" PRIu64 "\n", b->address, b->length * b->passes);
  fclose(out);
}

int qemu_plugin_install(plugin_id id, const void *info, int argc, char **argv) {
  FILE *out = argc == 1 && strncmp(argv[0], "out=", 4) == 0 ? fopen(argv[0] + 4, "w") : NULL;
  if (!out) return 1;
  qemu_plugin_register_vcpu_tb_trans_cb(id, translated);
  qemu_plugin_register_atexit_cb(id, finished, out);
  return 0;
}
