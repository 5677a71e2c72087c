import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Z } from '../rings/integers.js';
import { primeField } from '../rings/prime-field.js';
import { Q } from '../rings/rationals.js';
import { parse } from '../../text/parse.js';
import { polynomials, RINGS } from './polynomial.fixture.js';
import { Polynomial } from './polynomial.js';

function termByTerm<E>(f: Polynomial<E>, g: Polynomial<E>): Polynomial<E> {
  const terms = f.terms().flatMap((a) =>
    g.terms().map((b) => ({
      coefficient: f.ring.multiply(a.coefficient, b.coefficient),
      exponents: a.exponents.map((exponent, v) => exponent + b.exponents[v]),
    })),
  );
  return Polynomial.fromTerms(f.ring, f.variables, terms);
}

function expectSame<E>(f: Polynomial<E>, g: Polynomial<E>): void {
  expect(f.terms()).toEqual(g.terms());
  expect(f.equals(g)).toBe(true);
}

describe.each(RINGS)('polynomials over $name', (ring) => {
  const small = polynomials(ring, ['x', 'y', 'z'], 3, 5);
  const runs = { numRuns: 30 };

  it('obey the ring laws, in whatever variables the operands have', () => {
    const mixed = fc.subarray(['x', 'y', 'z']).chain((variables) => polynomials(ring, variables, 3, 5));
    fc.assert(
      fc.property(mixed, mixed, mixed, (f, g, h) => {
        expectSame(f.add(g), g.add(f));
        expectSame(f.add(g).add(h), f.add(g.add(h)));
        expectSame(f.multiply(g), g.multiply(f));
        expectSame(f.multiply(g).multiply(h), f.multiply(g.multiply(h)));
        expectSame(f.multiply(g.add(h)), f.multiply(g).add(f.multiply(h)));
        expectSame(f.multiply(Polynomial.constant(ring, ring.one)), f);
        expect(f.add(g).subtract(g).equals(f)).toBe(true);
      }),
      runs,
    );
  });

  it.each([
    ['dense in one variable', ['x'], 20, 40],
    ['dense in two variables', ['x', 'y'], 7, 150],
    ['close together in three variables', ['x', 'y', 'z'], 2, 12],
    ['sparse', ['x', 'y', 'z'], 6, 20],
    ['with monomials of several words', ['a', 'b', 'c', 'd', 'e'], 2 ** 30, 10],
  ])('multiply as their terms do when %s', (_, variables, degree, terms) => {
    const operand = polynomials(ring, variables, degree, terms);
    fc.assert(
      fc.property(operand, operand, (f, g) => expectSame(f.multiply(g), termByTerm(f, g))),
      { numRuns: 15 },
    );
  });

  it('have powers that are repeated products', () => {
    const base = fc.oneof(small, polynomials(ring, ['x'], 4, 6));
    fc.assert(
      fc.property(base, fc.nat(9), (f, n) => {
        const one = Polynomial.constant(ring, ring.one, f.variables);
        expectSame(f.power(n), new Array<typeof f>(n).fill(f).reduce(termByTerm, one));
      }),
      runs,
    );
  });

  it("differentiate by Leibniz's rule", () => {
    fc.assert(
      fc.property(small, small, (f, g) =>
        expectSame(
          f.multiply(g).derivative('y'),
          f
            .derivative('y')
            .multiply(g)
            .add(f.multiply(g.derivative('y'))),
        ),
      ),
      runs,
    );
  });

  it('are totally ordered', () => {
    const tiny = polynomials(ring, ['x', 'y'], 1, 3);
    fc.assert(
      fc.property(fc.array(tiny, { minLength: 5 }), (list) => {
        const sorted = list.toSorted((f, g) => f.compare(g));
        sorted.forEach((f, i) => {
          for (const g of sorted.slice(i)) {
            expect([f.compare(g) + 0, g.compare(f) + 0]).toEqual(f.equals(g) ? [0, 0] : [-1, 1]);
          }
        });
      }),
      runs,
    );
  });

  it('pass through the dense form unchanged', () => {
    fc.assert(
      fc.property(polynomials(ring, ['y'], 30, 10), (f) => {
        const wider = Polynomial.fromDense(f.toDense(), 'y', ['x', 'y', 'z']);
        expect(wider.equals(f)).toBe(true);
        expect(wider.toDense().equals(f.toDense())).toBe(true);
      }),
      runs,
    );
  });
});

describe('a polynomial', () => {
  it('knows its degrees, terms and variables', () => {
    const f = parse('y^5 - 3*x^2*y + 1', { variables: ['x', 'y', 'z'] });
    expect([f.degree('x'), f.degree('y'), f.degree('z'), f.degree('w'), f.totalDegree]).toEqual([
      2, 5, 0, 0, 5,
    ]);
    expect([f.termCount, f.leadingCoefficient, f.usedVariables()]).toEqual([3, -3n, ['x', 'y']]);
    expect([f.isOver(Z), f.isOver(Q), f.isConstant()]).toEqual([true, false, false]);
    expect([f.subtract(f).totalDegree, f.subtract(f).degree('x')]).toEqual([-1, -1]);
    expect(() => f.toDense()).toThrow('one variable, not x, y');
  });

  it('sorts into the order of factors', () => {
    const order = ['x', 'y', 'x - 1', 'x + 1', 'y - 1', 'x^2 - 2*x + 2', 'x^2 + 1', 'x^2 + 2*x + 2'];
    const sorted = order
      .map((text) => parse(text))
      .reverse()
      .sort((f, g) => f.compare(g));
    expect(sorted.map(String)).toEqual(order);
  });

  it('drops the terms that a map sends to zero', () => {
    const field = primeField(7);
    const f = Polynomial.fromCoefficients(Z, 'x', [-1n, 14n, 9n]);
    expect(f.mapCoefficients(field, (c) => field.fromInteger(c)).toString()).toBe('2*x^2 + 6');
  });

  it('cannot be changed through what it was given or what it hands out', () => {
    const [variables, exponents] = [['x'], [2]];
    const f = Polynomial.fromTerms(Z, variables, [{ coefficient: 1n, exponents }]);
    [variables[0], exponents[0]] = ['y', 3];
    (f.terms()[0].exponents as number[])[0] = 4;
    expect(() => (f.variables as string[]).push('z')).toThrow(TypeError);
    expect(JSON.stringify(f)).toBe('"x^2"');
  });

  const x = Polynomial.variable(Z, 'x');
  const term = (...exponents: number[]) => Polynomial.fromTerms(Z, ['x'], [{ coefficient: 1n, exponents }]);
  it.each([
    ['a negative exponent', () => term(-1), 'whole number'],
    ['a fractional exponent', () => x.power(0.5), 'whole number'],
    ['too many exponents', () => term(1, 2), 'one exponent for each variable'],
    ['an exponent past 32 bits', () => term(2 ** 32), 'cannot be larger'],
    ['a product past 32 bits', () => term(2 ** 31).multiply(term(2 ** 31)), 'cannot be larger'],
    ['a bad name', () => Polynomial.variable(Z, '2x'), 'cannot name a variable'],
    ['a repeated name', () => Polynomial.fromTerms(Z, ['x', 'x'], []), 'listed twice'],
  ])('refuses %s', (_, build, message) => {
    expect(build).toThrow(message);
  });
});
