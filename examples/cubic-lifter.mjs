// A lifter that triples the precision at each step. It imports nothing: the problem brings its own arithmetic.
//
//   polyfactor factor "x^4 + 4" --plugin examples/cubic-lifter.mjs --lifter cubic

/** @typedef {import('polyfactor').Poly<bigint>} Poly */
/** @typedef {{ a: Poly, s: Poly }} Factor a monic factor a of f, and s = 1/(f/a) modulo a */

/**
 * Takes a factor from k digits to 3k, by Chebyshev's method: Newton's correction and then its second-order term.
 * @param {Poly} f monic
 * @param {Factor} known right to k digits, and given at the new precision, as f is
 * @returns {Factor}
 */
function cubicStep(f, { a, s }) {
  // With f = a·b + r, the true factors a + δ and b + ε satisfy b·δ + a·ε = r − δ·ε.
  const { quotient: b, remainder: r } = f.divRem(a);
  const delta = s.multiply(r).remainder(a);
  const epsilon = r.subtract(b.multiply(delta)).quotient(a);
  // These are right to 2k digits. So what they leave of the equation vanishes to 2k, and s solves that to 3k.
  const left = r.subtract(b.add(epsilon).multiply(delta));
  const next = a.add(delta).add(s.multiply(left).remainder(a));

  // With e = 1 − s·(f/a), the inverse is s/(1 − e) = s·(1 + e + e²) to 3k digits.
  const { one } = f.ring;
  const e = one.subtract(s.multiply(f.quotient(next))).remainder(next);
  return { a: next, s: s.multiply(one.add(e).add(e.multiply(e))).remainder(next) };
}

/** @type {import('polyfactor').Lifter} */
export default {
  role: 'lifter',
  name: 'cubic',
  description: 'Triples the precision of each factor at each step',

  start({ place, polynomial, factors }, run) {
    const image = place.reduce(polynomial, 1).monic();
    let known = factors.map((a) => ({ a, s: image.quotient(a).extendedGcd(a).s }));
    let precision = 1;
    let steps = 0;
    /** @type {(target: number) => number} */
    const nextPrecision = (target) => Math.min(3 * precision, target);

    return {
      get precision() {
        return precision;
      },
      get steps() {
        return steps;
      },
      nextPrecision,
      raise(target) {
        while (precision < target) {
          precision = nextPrecision(target);
          steps++;
          run.count('cubic corrections', known.length);
          const f = place.reduce(polynomial, precision).monic();
          known = known.map(({ a, s }) => {
            run.deadline.check();
            return cubicStep(f, { a: place.resize(a, precision), s: place.resize(s, precision) });
          });
        }
      },
      factors: () => known.map(({ a }) => a),
      drop(indices, cofactor) {
        // s belongs to the cofactor of a, which has lost the dropped factors.
        const dropped = known[0].a.ring.product(indices.map((i) => known[i].a));
        known = known
          .filter((_, i) => !indices.includes(i))
          .map(({ a, s }) => ({ a, s: s.multiply(dropped).remainder(a) }));
        polynomial = cofactor;
      },
    };
  },
};
