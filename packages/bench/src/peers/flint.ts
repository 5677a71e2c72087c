import { isFiniteField, type Polynomial } from '@polyfactor/core';
import type { Miss, StreamPeer } from '../peer.js';
import type { Assignment } from '../questions/tasks.js';
import { nativePeer } from './driver.js';
import { multivariateInput } from './multivariate-input.js';
import { univariateInput } from './univariate-input.js';

/** Its input is "one", "roots" or "irreducible" and a univariate one, or "many", the characteristic, the names, those that count, and the text. */
const SOURCE = String.raw`
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/fq_zech.h>
#include <flint/fq_zech_poly.h>
#include <flint/fq_zech_poly_factor.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_mpoly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#define MANY(T, ...) { \
  T##_mpoly_ctx_t ctx; T##_mpoly_t f; T##_mpoly_factor_t answer; \
  T##_mpoly_ctx_init(ctx, names, __VA_ARGS__); T##_mpoly_init(f, ctx); T##_mpoly_factor_init(answer, ctx); \
  if (T##_mpoly_set_str_pretty(f, next<std::string>().c_str(), NULL, ctx)) exit(1); \
  race([&] { if (!T##_mpoly_factor(answer, f, ctx)) exit(1); }, [&](Shape &shape) { \
    for (slong i = 0; i < answer->num; i++) { \
      long degree = 0; \
      for (slong term = 0; term < answer->poly[i].length; term++) { \
        long sum = 0; \
        for (int v = 0; v < variables; v++) sum += T##_mpoly_get_term_var_exp_si(answer->poly + i, term, v, ctx); \
        if (sum > degree) degree = sum; \
      } \
      shape.emplace_back(degree, fmpz_get_si(answer->exp + i)); \
    } \
  }); \
}

// The factoring functions add to their answer, so each call starts a new one.
#define ONE(T, LIST, CALL, ...) { \
  T##_poly_factor_t answer; T##_poly_factor_init(answer, ##__VA_ARGS__); \
  race([&] { T##_poly_factor_clear(answer, ##__VA_ARGS__); T##_poly_factor_init(answer, ##__VA_ARGS__); CALL; }, \
    [&](Shape &shape) { for (slong i = 0; i < answer->num; i++) shape.emplace_back(answer->LIST[i].length - 1, answer->exp[i]); }); \
}

// Over a finite field there are functions for the other tasks too.
#define FINITE(T, LIST, F, CALL, ...) { \
  int verdict; \
  if (task == "irreducible") race([&] { verdict = T##_poly_is_irreducible(F, ##__VA_ARGS__); }, \
    [&](Shape &shape) { if (verdict) shape.emplace_back(F->length - 1, 1); }); \
  else if (task == "roots") ONE(T, LIST, T##_poly_roots(answer, F, 1, ##__VA_ARGS__), ##__VA_ARGS__) \
  else ONE(T, LIST, CALL, ##__VA_ARGS__) \
}

#define EXTENSION(T) { \
  T##_ctx_t ctx; T##_poly_t f; T##_t c; \
  T##_ctx_init_modulus(ctx, modulus, "a"); T##_poly_init(f, ctx); T##_init(c, ctx); \
  for (long i = 0; i < length; i++) { readWords(element, k); T##_set_nmod_poly(c, element, ctx); T##_poly_set_coeff(f, i, c, ctx); } \
  FINITE(T, poly, f, T##_poly_factor(answer, c, f, ctx), ctx) \
}

static void readInteger(fmpz_t n) { fmpz_set_str(n, next<std::string>().c_str(), 10); }

static void readWords(nmod_poly_t f, long length) {
  for (long i = 0; i < length; i++) nmod_poly_set_coeff_ui(f, i, next<ulong>());
}

static void inOneVariable(const std::string &task) {
  fmpz_t p = {0}, c = {0};
  readInteger(p);
  long k = next<long>(), length = next<long>();
  if (!fmpz_is_zero(p) && fmpz_abs_fits_ui(p)) {
    nmod_poly_t modulus, element;
    nmod_poly_init(modulus, fmpz_get_ui(p)); nmod_poly_init(element, fmpz_get_ui(p));
    readWords(modulus, k == 1 ? length : k + 1);
    fmpz_pow_ui(c, p, k);
    if (k == 1) FINITE(nmod, p, modulus, nmod_poly_factor(answer, modulus))
    // Zech's logarithms are faster, but need a small field whose generator is primitive.
    else if (fq_zech_ctx_t zech; fmpz_cmp_ui(c, 1 << 16) <= 0 && fq_zech_ctx_init_modulus_check(zech, modulus, "a")) EXTENSION(fq_zech)
    else EXTENSION(fq_nmod)
    return;
  }
  fmpz_poly_t f;
  fmpz_poly_init(f);
  for (long i = 0; i < length; i++) { readInteger(c); fmpz_poly_set_coeff_fmpz(f, i, c); }
  if (fmpz_is_zero(p)) { ONE(fmpz, p, fmpz_poly_factor(answer, f)) return; }
  fmpz_mod_ctx_t ctx; fmpz_mod_poly_t g;
  fmpz_mod_ctx_init(ctx, p); fmpz_mod_poly_init(g, ctx); fmpz_mod_poly_set_fmpz_poly(g, f, ctx);
  FINITE(fmpz_mod, poly, g, fmpz_mod_poly_factor(answer, g, ctx), ctx)
}

static void run() {
  std::string task = next<std::string>();
  if (task != "many") return inOneVariable(task);
  fmpz_t p = {0};
  readInteger(p);
  long names = next<long>(), variables = next<long>();
  if (fmpz_is_zero(p)) MANY(fmpz, ORD_LEX)
  else if (fmpz_abs_fits_ui(p)) MANY(nmod, ORD_LEX, fmpz_get_ui(p))
  else MANY(fmpz_mod, ORD_LEX, p)
}
`;

function input(f: Polynomial): string | Miss {
  const one = univariateInput(f);
  if (one) return `one ${one}`;
  const many = multivariateInput(f);
  if (many) return `many ${many.characteristic} ${many.names.length} ${many.variables} ${many.text}`;
  return { status: 'unsupported', reason: 'it is timed over Z, Q and GF(p), and in one variable over GF(q)' };
}

function taskInput({ task, f }: Assignment): string | undefined {
  const isOffered = (task === 'roots' || task === 'irreducible') && isFiniteField(f.ring);
  const one = isOffered ? univariateInput(f) : undefined;
  return one && `${task} ${one}`;
}

export function findFlint(prefixes: readonly string[]): StreamPeer {
  const library = {
    name: 'FLINT',
    header: 'flint/flint.h',
    versionMacro: 'FLINT_VERSION',
    links: ['flint', 'gmp'],
  };
  return nativePeer({ ...library, source: SOURCE, input, taskInput }, prefixes);
}

/** The newest FLINT. It needs `c++` and FLINT's headers. */
export const flint: StreamPeer = findFlint([]);
