import {
  abs,
  type FiniteField,
  integerRoot,
  type Poly,
  primeField,
  primesFrom,
  Q,
  type Rational,
  rational,
  type Root,
  type Run,
} from '@polyfactor/core';
import { yunSquareFree } from '../yun.js';
import { finiteFieldRoots } from './finite-field.js';
import { liftRoots } from './newton-lift.js';

/** Modulo a small prime a high degree folds away. Each later one is larger, so that many roots stay apart. */
const PRIME_BITS = [8, 11, 16, 22, 30];
/** After this many primes with a multiple root, f probably has a repeated factor. */
const PRIMES_BEFORE_GCD = 2;

const fields: FiniteField<bigint>[] = [];

function fieldAt(index: number): FiniteField<bigint> {
  if (index in fields) return fields[index];
  const start = index < PRIME_BITS.length ? 1n << BigInt(PRIME_BITS[index]) : fieldAt(index - 1).order + 1n;
  return (fields[index] = primeField(primesFrom(start).next().value));
}

/** The rational roots, which are then simple, if one of so many primes leaves f with simple roots only. */
function simpleRoots(f: Poly<bigint>, primes: number, run: Run): Rational[] | undefined {
  if (f.degree === 1) {
    run.emit('factor:found', { degree: 1 });
    return [rational(-f.coefficient(0), f.leadingCoefficient)];
  }
  for (let index = 0; primes > 0; index++) {
    const field = fieldAt(index);
    const image = field.polynomials.fromIntegers(f.coefficients());
    const roots =
      image.degree === f.degree
        ? run.stage('modular-roots', { degree: f.degree }, () => finiteFieldRoots(field, image, run))
        : undefined;
    const usable = roots?.every(({ multiplicity }) => multiplicity === 1) ?? false;
    run.emit('prime:tried', { prime: Number(field.order), usable });
    if (roots) primes--;
    if (!roots || !usable) continue;
    if (roots.length === 0) return [];
    const residues = roots.map(({ root }) => root);
    return run.stage('root-lifting', { degree: f.degree }, () => liftRoots(f, field.order, residues, run));
  }
  return undefined;
}

/** For a primitive f with a positive leading coefficient and f(0) ≠ 0. */
export function nonzeroRoots(f: Poly<bigint>, run: Run): Root<Rational>[] {
  const simple = simpleRoots(f, PRIMES_BEFORE_GCD, run);
  if (simple) return simple.map((root) => ({ root, multiplicity: 1 }));
  const parts = run.stage('square-free', { degree: f.degree }, () => yunSquareFree(f, run.deadline));
  // Only finitely many primes divide the discriminant of a part.
  return parts.flatMap(({ factor, multiplicity }) =>
    (simpleRoots(factor, Infinity, run) ?? []).map((root) => ({ root, multiplicity })),
  );
}

/** The rational solutions of x^k = c ≠ 0. */
function radicals({ numerator, denominator }: Rational, k: number): Rational[] {
  if (k === 1) return [rational(numerator, denominator)];
  const [a, b] = [abs(numerator), denominator].map((n) => integerRoot(n, k));
  if (a ** BigInt(k) !== abs(numerator) || b ** BigInt(k) !== denominator) return [];
  if (k % 2 === 1) return [rational(numerator < 0n ? -a : a, b)];
  return numerator < 0n ? [] : [rational(-a, b), rational(a, b)];
}

/** The distinct rational roots of a primitive f in Z[x] with a positive leading coefficient, and their multiplicities. */
export function rationalRoots(f: Poly<bigint>, run: Run): Root<Rational>[] {
  const zeros = f.coefficients().findIndex((c) => c !== 0n);
  const origin = zeros > 0 ? [{ root: Q.zero, multiplicity: zeros }] : [];
  if (zeros === f.degree) return origin;
  const core = zeros > 0 ? f.slice(zeros) : f;
  const k = run.shortcuts ? core.deflation() : 1;
  const others = nonzeroRoots(k > 1 ? core.deflate(k) : core, run).flatMap(({ root: c, multiplicity }) =>
    radicals(c, k).map((root) => ({ root, multiplicity })),
  );
  return [...origin, ...others];
}
