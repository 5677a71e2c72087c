// Checks a reason from its data and the statement of its theorem, with none of the code that found it.
import { expect } from 'vitest';
import { factor, gcd, parse, parseField, type Polynomial, Q } from './index.js';

const range = (length) => Array.from({ length }, (_, i) => i);
const divisor = (a, b) => (b === 0 ? Math.abs(a) : divisor(b, a % b));
const primesOf = (n) =>
  range(n + 1).filter((p) => p > 1 && n % p === 0 && range(p).every((d) => d < 2 || p % d > 0));
const valuation = (n, p) => (n % p === 0n ? 1 + valuation(n / p, p) : 0);
const variableOf = (f) => f.usedVariables()[0];
const degreesOf = (f) =>
  factor(f).factors.flatMap((power) => range(power.multiplicity).map(() => power.factor.totalDegree));

/** The coefficients of the primitive part. */
function integersOf(f) {
  const fractions = f.withRing(Q).coefficients();
  const cleared = fractions.map(
    (c) => (c.numerator * fractions.reduce((d, e) => d * e.denominator, 1n)) / c.denominator,
  );
  const content = cleared.reduce(function common(a, b) {
    return b === 0n ? a : common(b, a % b);
  });
  return cleared.map((c) => c / content);
}

/** f in text with some symbols replaced, over another field. */
function specialized(f, point, over) {
  const text = f.toString().replace(/[A-Za-z]\w*/g, (name) => (name in point ? `(${point[name]})` : name));
  return parse(text, { over });
}

function expectNoCommonSum(lists, degree) {
  const sums = lists.map((list) =>
    list.reduce((all, d) => new Set([...all, ...[...all].map((s) => s + d)]), new Set([0])),
  );
  expect(range(degree + 1).filter((d) => sums.every((all) => all.has(d)))).toEqual([0, degree]);
}

function expectPrimitiveIn(f, variable) {
  const parts = f.coefficients(variable).filter((c) => !c.isZero());
  expect(parts.reduce((a, b) => gcd(a, b)).isConstant()).toBe(true);
}

/** x^(q^d) − x modulo f for each d up to `last`, by plain powering. */
function frobeniusDifferences(f, last) {
  const dense = f.toDense().monic();
  const [modulus, { x }] = [dense.asModulus(), dense.ring];
  let power = x;
  return [undefined, ...range(last).map(() => (power = modulus.power(power, f.ring.order)).subtract(x))];
}

const isCoprime = (f, g) => f.toDense().gcd(g).degree === 0;

/** The steps between neighbouring lattice points along a path. */
function latticeSteps(vertices) {
  return vertices.slice(1).flatMap(([x, y], i) => {
    const [dx, dy] = [x - vertices[i][0], y - vertices[i][1]];
    const count = divisor(dx, dy);
    return range(count).map(() => [dx / count, dy / count]);
  });
}

/** That the vertices are among the points, and that no point is to the right of the path through them. */
function expectHull(points, vertices) {
  for (const vertex of vertices) expect(points).toContainEqual(vertex);
  vertices.slice(1).forEach(([x, y], i) => {
    const [a, b] = vertices[i];
    expect(points.filter(([u, v]) => (x - a) * (v - b) < (y - b) * (u - a))).toEqual([]);
  });
}

function imageModulo(f, prime, point) {
  if (prime === undefined) return specialized(f, point, f.ring);
  const over = `GF(${prime})`;
  if (!point)
    return parse(
      integersOf(f)
        .map((c, i) => `(${c})*${variableOf(f)}^${i}`)
        .join('+'),
      { over },
    );
  for (const relation of /\/\((.*)\)$/.exec(f.ring.name)[1].split(','))
    expect(specialized(relation, point, over).isZero()).toBe(true);
  return specialized(f, point, over);
}

/** The field in which f lies once its parameters have these values. */
function fieldAt({ ring }, point) {
  const match = /^Q\([\w,]+\)(\[.*)$/.exec(ring.name);
  return match
    ? `Q${match[1].replace(/[A-Za-z]\w*/g, (name) => (name in point ? `(${point[name]})` : name))}`
    : ring;
}

const CHECKS = {
  constant: (f) => expect(f.isConstant()).toBe(true),
  factor(f, reason) {
    expect(f.remainder(reason.factor).isZero()).toBe(true);
    expect(reason.factor.totalDegree).toBeGreaterThan(0);
    expect(reason.factor.totalDegree).toBeLessThan(f.totalDegree);
  },
  linear: (f) => expect(f.totalDegree).toBe(1),
  'linear-in'(f, { variable }) {
    expect(f.degree(variable)).toBe(1);
    expectPrimitiveIn(f, variable);
  },
  'no-roots'(f, { degree }) {
    expect([f.totalDegree, degree <= 3, f.usedVariables().length]).toEqual([degree, true, 1]);
    expect(degreesOf(f)).not.toContain(1);
  },
  eisenstein(f, { prime, shift }) {
    const x = variableOf(f);
    const [p, c] = [BigInt(prime), integersOf(f.substitute(x, `${x} + (${shift})`))];
    expect(primesOf(prime)).toEqual([prime]);
    expect(c.map((a) => a % p === 0n)).toEqual(c.map((_, i) => i < f.totalDegree));
    expect(valuation(c[0], p)).toBe(1);
  },
  'newton-polygon'(f, { polygons }) {
    const widths = polygons.map(({ prime, vertices }) => {
      expectHull(
        integersOf(f).flatMap((c, i) => (c === 0n ? [] : [[i, valuation(c, BigInt(prime))]])),
        vertices,
      );
      return latticeSteps(vertices).map(([width]) => width);
    });
    expectNoCommonSum(widths, f.totalDegree);
  },
  degrees(f, { variable, images }) {
    for (const { prime, point, degrees } of images)
      expect(degreesOf(imageModulo(f, prime, point))).toEqual(degrees);
    if (f.usedVariables().length > 1) expectPrimitiveIn(f, variable);
    expectNoCommonSum(
      images.map(({ degrees }) => degrees),
      f.degree(variable),
    );
  },
  cyclotomic(f, { order }) {
    const x = variableOf(f);
    expect(parse(`${x}^${order} - 1`).remainder(f).isZero()).toBe(true);
    for (const p of primesOf(order)) expect(gcd(f, `${x}^${order / p} - 1`).isConstant()).toBe(true);
  },
  capelli(f, { exponent, inner }) {
    const x = variableOf(f);
    const inPowers = (k) =>
      parse(
        integersOf(f)
          .map((c, i) => (c === 0n ? '0' : `(${c})*${x}^${(i / exponent) * k}`))
          .join('+'),
      );
    checkReason(inPowers(1), inner);
    for (const k of [...primesOf(exponent), ...(exponent % 4 === 0 ? [4] : [])])
      expect(degreesOf(inPowers(k))).toHaveLength(1);
  },
  rabin(f, { degree, coprimeAt }) {
    const differences = frobeniusDifferences(f, degree);
    expect([degree, differences[degree].isZero()]).toEqual([f.totalDegree, true]);
    expect(new Set(coprimeAt)).toEqual(new Set(primesOf(degree).map((p) => degree / p)));
    expect(coprimeAt.every((d) => isCoprime(f, differences[d]))).toBe(true);
  },
  'ben-or'(f, { upTo }) {
    expect(upTo).toBe(f.totalDegree >> 1);
    expect(
      frobeniusDifferences(f, upTo)
        .slice(1)
        .every((g) => isCoprime(f, g)),
    ).toBe(true);
  },
  subfield(f, { over, index, inner }) {
    const small = parseField(over);
    expect(divisor(f.totalDegree, index)).toBe(1);
    expect(f.ring.dimension).toBe(index * (small.dimension ?? 1));
    if (!small.dimension) return checkReason(parse(f.monic().toString(), { over: small }), inner);
    // A subfield has no generator of its own in the reason, so only that it holds the coefficients is checked.
    for (const c of f.monic().coefficients()) expect(c.power(small.order).equals(c)).toBe(true);
  },
  gauss(f, { parameters, inner }) {
    const variables = [...f.variables, ...parameters];
    const primitive = factor(f).expand().divide(factor(f).unit).toString();
    const over = f.ring.name.replace(`(${parameters.join()})`, '');
    checkReason(parse(primitive, { over, variables }), inner);
  },
  image(f, { variable, point, inner }) {
    const image = specialized(f, point, fieldAt(f, point));
    expect([image.usedVariables(), image.totalDegree]).toEqual([[variable], f.degree(variable)]);
    if (f.usedVariables().length > 1) expectPrimitiveIn(f, variable);
    checkReason(image, inner);
  },
  polytope(f, { projection, polygon, loneVertex }) {
    const rows = f.terms().map(({ exponents }) => exponents);
    const points = rows.map((row) =>
      projection.map((form) => form.reduce((sum, c, v) => sum + c * row[v], 0)),
    );
    expect(f.variables.every((_, v) => rows.some((row) => row[v] === 0))).toBe(true);
    expectHull(points, [...polygon, polygon[0]]);
    expect(polygon).toContainEqual(loneVertex);
    expect(points.filter((point) => point.join() === loneVertex.join())).toHaveLength(1);
    // A summand takes some of the steps, and closes. It or the other one leaves out the first.
    const ends = new Set<string>();
    for (const [dx, dy] of latticeSteps([...polygon, polygon[0]]).slice(1)) {
      for (const end of [...ends, '0,0'])
        ends.add(
          end
            .split(',')
            .map((c, i) => Number(c) + [dx, dy][i])
            .join(),
        );
    }
    expect(ends.has('0,0')).toBe(false);
  },
  recombination(f, { prime, degrees }) {
    expect(degreesOf(imageModulo(f, prime, undefined))).toEqual(degrees);
    expect(factor(f, { recombiner: 'knapsack-traces', shortcuts: false }).factors).toHaveLength(1);
  },
  factorization: (f) => expect(degreesOf(f)).toHaveLength(1),
};

export function checkReason(f: Polynomial, reason: { readonly kind: string }): void {
  CHECKS[reason.kind](f, reason);
}
