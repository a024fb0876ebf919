// The same machine for a few points on NEON, where a whole vector would be four times the work of one.
#ifdef __aarch64__
#define PAIR_OF_LANES
#define machine_run machine_run_pairs
#include "machine.c"
#endif
