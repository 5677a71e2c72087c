import { standaloneRun, Z } from '@polyfactor/core';
import { expect, it } from 'vitest';
import { poly } from '../integer/irreducibles.fixture.js';
import { staysIrreducible } from './capelli.js';
import { cyclotomic, inflatedOrders, removeCyclotomics } from './cyclotomic.js';

it('multiplies the cyclotomic polynomials of the divisors of n to x^n − 1', () => {
  for (const n of [1, 2, 12, 49, 105, 360, 1155]) {
    const product = Z.polynomials.product(inflatedOrders(1, n).map(cyclotomic));
    expect(product.equals(poly(-1, 1).inflate(n))).toBe(true);
  }
});

it('divides out cyclotomic factors and leaves other reciprocal ones', () => {
  const lehmer = poly(1, 1, 0, -1, -1, -1, -1, -1, 0, 1, 1);
  const others = lehmer.multiply(poly(3n << 2000n, 5, 1));
  const { orders, rest } = removeCyclotomics(
    Z.polynomials.product([others, ...[1, 2, 9, 210].map(cyclotomic)]),
    standaloneRun(),
  );
  expect(orders).toEqual([210, 9, 1, 2]);
  expect(rest.equals(others)).toBe(true);
});

it('does not take a polynomial that is cyclotomic only modulo the filter prime for one', () => {
  const f = poly(1, 1, 1)
    .multiply(poly(1n << 200n, 1))
    .add(poly(32003));
  expect(removeCyclotomics(f, standaloneRun())).toEqual({ orders: [], rest: f });
});

it('proves h(x^q) irreducible by the norm, or by a root that is no residue', () => {
  expect(staysIrreducible(poly(-2, 1), 5, standaloneRun())).toBe(true);
  // 2 + √3 has norm 1, but is no seventh power in Q(√3).
  expect(staysIrreducible(poly(1, -4, 1), 7, standaloneRun())).toBe(true);
});

it('proves nothing when the root is a power', () => {
  // 3 + 2√2 = (1 + √2)², and 2 + √5 is the cube of the golden ratio.
  expect(staysIrreducible(poly(1, -6, 1), 2, standaloneRun())).toBe(false);
  expect(staysIrreducible(poly(-1, -4, 1), 3, standaloneRun())).toBe(false);
  // (3 + √2)² is a square, although modulo 3 it is a double root that is no residue.
  expect(staysIrreducible(poly(49, -22, 1), 2, standaloneRun())).toBe(false);
});
