import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Peer } from '../peer.js';
import { multivariateInput, NOT_MULTIVARIATE } from './multivariate-input.js';
import { outputOf, timeProcess } from './process.js';

/** Arguments: characteristic, names, variables that count, and the protocol. The polynomial is on standard input. */
const DRIVER = String.raw`
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_mpoly_factor.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return 1e3 * t.tv_sec + 1e-6 * t.tv_nsec;
}

#define RACE(T, ...) { \
  T##_mpoly_ctx_t ctx; T##_mpoly_t f; T##_mpoly_factor_t answer; \
  T##_mpoly_ctx_init(ctx, names, __VA_ARGS__); T##_mpoly_init(f, ctx); T##_mpoly_factor_init(answer, ctx); \
  if (T##_mpoly_set_str_pretty(f, text, NULL, ctx)) return 1; \
  alarm(atoi(argv[4])); \
  double start = now(); \
  if (!T##_mpoly_factor(answer, f, ctx)) return 1; \
  printf("[%f,[", now() - start); \
  alarm(0); \
  for (double stop = now() + atof(argv[5]);; printf(",")) { \
    long calls = 0; \
    for (start = now(); !calls || now() - start < atof(argv[6]); calls++) T##_mpoly_factor(answer, f, ctx); \
    printf("[%.0f,%ld]", now() - start, calls); \
    if (now() >= stop) break; \
  } \
  printf("],[[0,1]"); \
  for (slong i = 0; i < answer->num; i++) { \
    long degree = 0; \
    for (slong term = 0; term < answer->poly[i].length; term++) { \
      long sum = 0; \
      for (int v = 0; v < variables; v++) sum += T##_mpoly_get_term_var_exp_si(answer->poly + i, term, v, ctx); \
      if (sum > degree) degree = sum; \
    } \
    printf(",[%ld,%ld]", degree, (long) fmpz_get_si(answer->exp + i)); \
  } \
  printf("]]\n"); \
}

int main(int argc, char **argv) {
  if (argc == 1) return puts(FLINT_VERSION) < 0;
  char *text = NULL;
  size_t size = 0;
  if (getline(&text, &size, stdin) < 0) return 1;
  long p = atol(argv[1]), names = atol(argv[2]), variables = atol(argv[3]);
  if (p) RACE(nmod, ORD_LEX, p) else RACE(fmpz, ORD_LEX)
  return 0;
}
`;

/** Compiles the driver with the system's C compiler, and runs `use` on it if that works. */
function withDriver<T>(use: (path: string) => T): T | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'polyfactor-flint-'));
  try {
    const path = join(folder, 'driver');
    const built = outputOf('cc', ['-O2', '-x', 'c', '-', '-o', path, '-lflint', '-lgmp'], DRIVER);
    return built === undefined ? undefined : use(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** FLINT, through a small C program. It needs `cc` and FLINT's headers. */
export const flint: Peer = {
  name: 'FLINT',
  version: () => withDriver((path) => outputOf(path, [])),
  time(f, protocol) {
    const input = multivariateInput(f);
    if (!input) return NOT_MULTIVARIATE;
    const { timeoutMs, budgetMs, batchMs } = protocol;
    const args = [
      input.characteristic,
      input.names.length,
      input.variables,
      Math.ceil(timeoutMs / 1000),
      budgetMs,
      batchMs,
    ];
    const outcome = withDriver((path) => timeProcess(path, args.map(String), input.text, protocol));
    return outcome ?? { status: 'failed', reason: 'its driver does not compile' };
  },
};
