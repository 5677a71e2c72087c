// A linear lifter that keeps a balanced tree of partial products, and extends each by one digit at a step. As in
// `wang-linear`, one residue corrects all the factors. But no product is ever formed again to find that residue.
//
//   polyfactor factor "x^4 + 4*10^40" --plugin examples/partial-products-lifter.mjs --lifter partial-products
import { digitArithmetic, FactorPair, linearSchedule, ResumableLift } from 'polyfactor/toolkit';

/** @typedef {import('polyfactor').Poly<bigint>} Poly */
/** @typedef {import('polyfactor').Place<bigint>} Place */
/**
 * @typedef {object} Product some of the factors, multiplied modulo q^j, where q is the place's word
 * @property {Poly} start its value when the tree was built
 * @property {() => Poly} forecast what digit j would be if no factor changed
 * @property {(corrections: Poly[]) => Poly} extend takes in digit j of each factor, and returns its own
 */

/**
 * @param {Place} place
 * @param {readonly Poly[]} factors known to j digits
 * @param {number} j
 * @returns {Product}
 */
function productTree(place, factors, j) {
  const { zero } = place.ring(place.wordPrecision).polynomials;
  if (factors.length === 1) return { start: factors[0], forecast: () => zero, extend: ([digit]) => digit };

  const half = factors.length >> 1;
  const [left, right] = [factors.slice(0, half), factors.slice(half)].map((part) =>
    productTree(place, part, j),
  );
  const digits = digitArithmetic(place);
  const [a, b] = [left, right].map(({ start }) => digits.string(start, j));
  const [a0, b0] = [a, b].map((string) => string.toPoly(place.wordPrecision));
  // The part of the exact product a·b that lies above its j known digits.
  const overflow = digits.accumulator(a0.degree + b0.degree);
  overflow.addProduct(a, right.start);
  for (let i = 0; i < j; i++) overflow.dropDigit();
  return {
    start: left.start.multiply(right.start),
    forecast: () =>
      overflow.lowestDigit().add(left.forecast().multiply(b0)).add(right.forecast().multiply(a0)),
    extend(corrections) {
      const [y, z] = [left.extend(corrections.slice(0, half)), right.extend(corrections.slice(half))];
      // (a + q^j·y)·(b + q^j·z) = a·b + q^j·(b·y + (a + q^j·y)·z)
      overflow.addProduct(b, y);
      a.push(y);
      overflow.addProduct(a, z);
      b.push(z);
      const digit = overflow.lowestDigit();
      overflow.dropDigit();
      return digit;
    },
  };
}

/**
 * The method proper, from factors that are known to a whole number of digits.
 * @type {(place: Place, factors: readonly Poly[], from: number, run: import('polyfactor').Run) => import('polyfactor/toolkit').Advance<bigint>}
 */
function byDigits(place, factors, from, run) {
  const word = place.wordPrecision;
  const tree = productTree(place, factors, from / word);
  const strings = factors.map((a) => digitArithmetic(place).string(a, from / word));
  // With f = a·g, the correction of a is the residue divided by g, modulo a and q.
  const whole = place.resize(tree.start, word);
  const solvers = strings
    .map((string) => string.toPoly(word))
    .map((a) => new FactorPair(place, whole.quotient(a), a, word).solver(word));
  return (f, steps) => {
    for (const precision of steps.filter((step) => step > from)) {
      run.deadline.check();
      const residue = place.shiftDown(f, precision - word, word).subtract(tree.forecast());
      const corrections = solvers.map((solve) => solve(residue).deltaH);
      tree.extend(corrections);
      corrections.forEach((digit, i) => strings[i].push(digit));
      run.count('product digits', factors.length - 1);
    }
    return strings.map((string) => string.toPoly(steps[steps.length - 1]));
  };
}

/** @type {import('polyfactor').Lifter} */
export default {
  role: 'lifter',
  name: 'partial-products',
  description: 'Adds one word to all factors at each step, and to a tree of their partial products',
  rings: ['Z', 'GF(q)[t]'],

  start(problem, run) {
    const { place } = problem;
    const word = place.wordPrecision;
    return new ResumableLift(problem, linearSchedule(word), (factors, from) => {
      if (from >= word) return byDigits(place, factors, from, run);
      /** @type {import('polyfactor/toolkit').Advance<bigint> | undefined} */
      let advance;
      return (f, steps) => {
        if (!advance) {
          // A built-in lifter finds the first digit.
          const first = {
            place,
            polynomial: place.represent(place.resize(f, word)),
            factors,
            firstTarget: word,
          };
          const { strategy, parameters } = run.choose('lifter', first, 'quadratic-tree');
          const lift = /** @type {import('polyfactor').Lift} */ (strategy.start(first, run, parameters));
          lift.raise(word);
          advance = byDigits(place, lift.factors(), word, run);
        }
        return advance(f, steps);
      };
    });
  },
};
