// Splits over an extension K of k with no gcd over K. Each factor of the norm gives an idempotent over k, the idempotent
// gives the power sums of one factor's roots, and Newton's identities give the factor.
//
//   polyfactor factor "x^4 + 1" --over "Q(i)" --plugin examples/idempotent-splitter.mjs --extension-splitter idempotents
import { Polynomial } from 'polyfactor';
import { norm } from 'polyfactor/toolkit';

/** @import { Extension, Field, Poly } from 'polyfactor' */

/**
 * The monic polynomial of degree d with these power sums s₀ … s_d, from j·aⱼ = −Σ aᵢ·sⱼ₋ᵢ over i < j.
 * @template E
 * @param {Field<E>} field
 * @param {readonly E[]} sums
 */
function fromPowerSums(field, sums) {
  const fromTop = [field.one];
  for (let j = 1; j < sums.length; j++) {
    const sum = fromTop.reduce((total, a, i) => field.add(total, field.multiply(a, sums[j - i])), field.zero);
    fromTop.push(field.multiply(sum, field.inverse(field.fromInteger(BigInt(-j)))));
  }
  return field.polynomials.fromCoefficients(fromTop.reverse());
}

/**
 * The factor of g whose roots are also roots of q, a factor of the square-free norm of g.
 * @template G, E
 * @param {Extension<G, E>} field
 * @param {Poly<E>} g
 * @param {Poly<G>} q
 * @param {Poly<G>} cofactor the norm divided by q
 */
function factorAt(field, g, q, cofactor) {
  // e is 1 at the roots of q and 0 at the other roots of the norm.
  const e = cofactor.multiply(cofactor.remainder(q).extendedGcd(q).s);
  const embedded = g.ring.fromCoefficients(e.coefficients().map((c) => field.embed(c)));
  // (e·g′ mod g)/g = Σ e(α)/(x − α) over the roots α of g, which is s₀/x + s₁/x² + …
  const numerator = embedded.remainder(g).multiply(g.derivative()).remainder(g);
  const degree = q.degree / field.dimension;
  const series = numerator.shift(degree + 1).quotient(g);
  return fromPowerSums(field, series.coefficients().toReversed());
}

/** @type {import('polyfactor').ExtensionSplitter} */
export default {
  role: 'extensionSplitter',
  name: 'idempotents',
  description: 'Factors a square-free norm, and reads each factor from the power sums of its roots',
  // Newton's identities divide by 1, 2, …, deg f.
  supports: ({ field }) => field.characteristic === 0n,

  split({ field, polynomial: f }, run) {
    for (let range = 1; ; range++) {
      const draw = () => field.ground.fromInteger(BigInt(run.random.below(range)));
      const shift = field.fromCoordinates(Array.from({ length: field.dimension }, draw));
      const g = f.translate(shift);
      const whole = norm(field, g, run.deadline);
      run.count('norms taken');
      const { factors } = run.factor(Polynomial.fromDense(whole, 'lambda'));
      if (factors.some(({ multiplicity }) => multiplicity > 1)) continue;
      if (factors.length === 1) return [f];
      return factors.map(({ factor }) => {
        const q = factor.toDense();
        return factorAt(field, g, q, whole.quotient(q)).translate(field.negate(shift));
      });
    }
  },
};
