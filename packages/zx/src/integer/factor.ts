import { type Poly, type Power, type Run, smallPrimeFactors } from '@polyfactor/core';
import { staysIrreducible } from '../shortcuts/capelli.js';
import { cyclotomic, inflatedOrders, removeCyclotomics } from '../shortcuts/cyclotomic.js';
import { announced, announcer } from './announce.js';
import { henselFactors } from './hensel.js';
import type { PrimeSearch } from './prime-selection.js';
import { yunSquareFree } from '../yun.js';

/** ±f(−x), with the leading coefficient of f. */
function mirrored(f: Poly<bigint>): Poly<bigint> {
  return f.ring.fromCoefficients(f.coefficients().map((c, i) => ((f.degree - i) % 2 === 0 ? c : -c)));
}

/** The irreducible factors of h(x^k), for an irreducible h, going up one prime of k at a time. */
function inflatedFactors(h: Poly<bigint>, k: number, search: PrimeSearch, run: Run): Poly<bigint>[] {
  if (k === 1) return [h];
  const [q] = smallPrimeFactors(k);
  const isIrreducible = run.stage('capelli', { degree: h.degree }, () => staysIrreducible(h, q, run));
  const announce = announcer(run, k / q);
  // The field of a root of h(x^q) contains a root of h, so deg h divides the degree of every factor.
  const factors = isIrreducible
    ? announced([h.inflate(q)], announce)
    : henselFactors(h.inflate(q), h.degree, search, run, announce);
  if (k === 2 || k % 4 !== 2 || factors.length === 1)
    return factors.flatMap((factor) => inflatedFactors(factor, k / q, search, run));
  // h(x²) = ±g(x)·g(−x), and k/2 is odd, so x ↦ −x takes the factors of g(x^(k/2)) to the others.
  const half = inflatedFactors(factors[0], k / 2, search, run);
  return [...half, ...announced(half.map(mirrored), announcer(run))];
}

/** The irreducible factors of g(x^k), for a primitive square-free g with g(0) ≠ 0. */
function factorsByShortcuts(g: Poly<bigint>, k: number, search: PrimeSearch, run: Run): Poly<bigint>[] {
  const { orders, rest } = run.stage('cyclotomic', { degree: g.degree }, () => removeCyclotomics(g, run));
  const cyclotomics = announced(
    orders.flatMap((order) => inflatedOrders(order, k)).map(cyclotomic),
    announcer(run),
  );
  if (rest.degree === 0) return cyclotomics;
  const more = rest.deflation();
  const factors = henselFactors(rest.deflate(more), 1, search, run, announcer(run, k * more));
  return [...cyclotomics, ...factors.flatMap((h) => inflatedFactors(h, k * more, search, run))];
}

/** The irreducible factors of a primitive f in Z[x] with a positive leading coefficient. */
export function factorPrimitive(f: Poly<bigint>, search: PrimeSearch, run: Run): Power<Poly<bigint>>[] {
  const zeros = f.coefficients().findIndex((c) => c !== 0n);
  if (zeros > 0) run.emit('factor:found', { degree: 1 });
  const core = f.slice(zeros);
  const k = (run.shortcuts && core.deflation()) || 1;
  const parts = run.stage('square-free', { degree: core.degree / k }, () =>
    yunSquareFree(core.deflate(k), run.deadline),
  );
  const powers = parts.flatMap(({ factor: part, multiplicity }) => {
    const factors = run.shortcuts
      ? factorsByShortcuts(part, k, search, run)
      : henselFactors(part, 1, search, run, announcer(run));
    return factors.map((factor) => ({ factor, multiplicity }));
  });
  return zeros > 0 ? [{ factor: f.ring.x, multiplicity: zeros }, ...powers] : powers;
}
