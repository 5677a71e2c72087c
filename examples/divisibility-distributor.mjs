// A distributor between `wang` and `impose`. Where `wang` cannot tell who owns a part of the leading coefficient, it asks
// for another point. This one gives the part to every factor that might own it, and goes on.
//
//   polyfactor factor "x^2*y^2 + x^2*y + 2*x*y + x + 1" --plugin examples/divisibility-distributor.mjs \
//     --leading-coeff-distributor divisibility
import { Polynomial } from 'polyfactor';

/**
 * How often `divisor` goes into `value`, up to `most` times.
 * @param {import('polyfactor').DistributionProblem['images']} images
 * @param {unknown} divisor
 * @param {unknown} value
 * @param {number} most
 */
function timesDividing(images, divisor, value, most) {
  let times = 0;
  for (let rest = value; times < most; times++) {
    const common = images.gcd(rest, divisor);
    if (!images.isUnit(images.divide(divisor, common))) break;
    rest = images.divide(rest, common);
  }
  return times;
}

/** @type {import('polyfactor').LeadingCoeffDistributor} */
export default {
  role: 'leadingCoeffDistributor',
  name: 'divisibility',
  description: 'Gives each factor every part of the leading coefficient whose image divides its own',
  supports: ({ images }) => images.kind === 'values',

  distribute(problem, run) {
    const { polynomial, images } = problem;
    const one = Polynomial.constant(polynomial.ring, 1, polynomial.variables);
    // The image of a true leading coefficient is that of the primitive factor, times a divisor of the content.
    const multiples = images.leads.map((lead) => images.multiply(lead, images.content));
    let shares = multiples.map(() => one);
    for (const { factor, multiplicity } of problem.factoredLead().factors) {
      // If lᵉ divides a true leading coefficient, the same holds for their images. So no exponent is too small.
      const image = images.imageOf(factor);
      const exponents = multiples.map((multiple) => timesDividing(images, image, multiple, multiplicity));
      const given = exponents.reduce((a, b) => a + b);
      // A part that is left over shows that the image has split further than the polynomial does.
      if (given < multiplicity) return undefined;
      run.count('parts given', given);
      shares = shares.map((share, i) => share.multiply(factor.power(exponents[i])));
    }
    return shares;
  },
};
