import type { Polynomial } from '@polyfactor/core';
import type { Miss, StreamPeer } from '../peer.js';
import { nativePeer } from './driver.js';
import { univariateInput } from './univariate-input.js';

const SOURCE = String.raw`
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/ZZXFactoring.h>
using namespace NTL;

template <class P> static P readPoly(long length) {
  P f;
  for (long i = 0; i < length; i++) SetCoeff(f, i, conv<typename P::coeff_type>(next<ZZ>()));
  return f;
}

template <class P, class Call> static void raceOn(Call call) {
  Vec<Pair<P, long>> answer;
  race([&] { call(answer); }, [&](Shape &shape) { for (auto &power : answer) shape.emplace_back(deg(power.a), power.b); });
}

template <class P> static void overField(P f) {
  f /= LeadCoeff(f);
  raceOn<P>([&](auto &answer) { CanZass(answer, f); });
}

template <class Ground, class E, class P> static void overExtension(long k, long length) {
  E::init(readPoly<Ground>(k + 1));
  P f;
  for (long i = 0; i < length; i++) SetCoeff(f, i, conv<E>(readPoly<Ground>(k)));
  overField(f);
}

static void run() {
  ZZ p = next<ZZ>(), content;
  long k = next<long>(), length = next<long>();
  // A modulus keeps tables, which the inputs of a stream share.
  static ZZ previous;
  bool isNew = p != previous;
  previous = p;
  if (p == 0) {
    ZZX f = readPoly<ZZX>(length);
    raceOn<ZZX>([&](auto &answer) { factor(content, answer, f); });
  } else if (p == 2) {
    if (k > 1) overExtension<GF2X, GF2E, GF2EX>(k, length); else overField(readPoly<GF2X>(length));
  } else if (p < NTL_SP_BOUND) {
    if (isNew) zz_p::init(conv<long>(p));
    if (k > 1) overExtension<zz_pX, zz_pE, zz_pEX>(k, length); else overField(readPoly<zz_pX>(length));
  } else {
    if (isNew) ZZ_p::init(p);
    overField(readPoly<ZZ_pX>(length));
  }
}
`;

function input(f: Polynomial): string | Miss {
  return (
    univariateInput(f) ?? {
      status: 'unsupported',
      reason: 'it is timed in one variable, over Z, Q and GF(q)',
    }
  );
}

export function findNtl(prefixes: readonly string[]): StreamPeer {
  const library = {
    name: 'NTL',
    header: 'NTL/version.h',
    versionMacro: 'NTL_VERSION',
    links: ['ntl', 'gmp'],
  };
  return nativePeer({ ...library, source: SOURCE, input }, prefixes);
}

/** The newest NTL. It needs `c++` and NTL's headers. */
export const ntl: StreamPeer = findNtl([]);
