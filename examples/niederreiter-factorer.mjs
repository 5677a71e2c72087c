// Niederreiter's algorithm. Like Berlekamp's it finds a null space, but that of a differential equation.
//
//   polyfactor factor "x^8 - 1" --over "GF(3)" --plugin examples/niederreiter-factorer.mjs --modular-factorer niederreiter
import { linearRelations } from 'polyfactor/toolkit';

/** @import { Poly, Run } from 'polyfactor' */

/** f^(p−1) is formed whole, and every constant is tried, so p must be small. */
const LARGEST_PRIME = 127n;

/**
 * A basis of the h of lower degree than f for which y = h/f solves D^(p−1)·y + y^p = 0, where D takes the
 * derivative. They are the f·Σ cᵢ·gᵢ′/gᵢ, over the irreducible factors gᵢ and with constants cᵢ. Times f^p, the equation
 * says that coefficient p·j + p − 1 of f^(p−1)·h is coefficient j of h.
 * @template E
 * @param {Poly<E>} f
 * @param {number} p
 * @param {Run} run
 */
function solutions(f, p, run) {
  const { ring, degree: length } = f;
  const power = f.power(p - 1);
  const rows = Array.from({ length }, (_, i) => {
    run.deadline.check();
    const picked = Array.from({ length }, (_, j) => power.coefficient(p * j + p - 1 - i));
    return ring.fromCoefficients(picked).subtract(ring.one.shift(i));
  });
  return linearRelations(rows, run.deadline);
}

/** @type {import('polyfactor').ModularFactorer} */
export default {
  role: 'modularFactorer',
  name: 'niederreiter',
  description: 'Finds the logarithmic derivatives of the factors as a null space, over a small prime field',
  supports: ({ field }) => field.degree === 1 && field.order <= LARGEST_PRIME,

  factor({ field, polynomial: f }, run) {
    const p = Number(field.order);
    const basis = solutions(f, p, run);
    run.count('null vectors', basis.length);

    // f′ is the solution with every cᵢ = 1. So gᵢ divides h − c·f′ just when cᵢ = c.
    const derivative = f.derivative();
    const multiples = Array.from({ length: p }, (_, c) => derivative.scale(field.fromInteger(BigInt(c))));
    let pieces = [f];
    for (const h of basis) {
      if (pieces.length === basis.length) break;
      pieces = pieces
        .flatMap((g) => multiples.map((multiple) => g.gcd(h.subtract(multiple), run.deadline)))
        .filter((g) => g.degree > 0);
    }
    return pieces;
  },
};
