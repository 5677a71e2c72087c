import { Z } from '../../algebra/rings/integers.js';
import { Q } from '../../algebra/rings/rationals.js';
import { ringPower, unitInverse } from '../../algebra/rings/ring.js';
import type { Polynomial } from '../../algebra/sparse/index.js';
import { parse } from '../../text/index.js';
import type { ActiveRun } from '../active-run.js';
import type { Factorization } from '../factorization.js';
import { AbsoluteFactorization } from './absolute-factorization.js';
import { NO_LIMITS } from './reading.js';
import { type Conjugates, widen } from './widening.js';

/** The class of absolute factors of an irreducible polynomial in normal form. */
export function conjugatesOf(irreducible: Polynomial, run: ActiveRun): Conjugates {
  const f = irreducible.ring.name === Z.name ? (irreducible.withRing(Q) as Polynomial) : irreducible;
  return run.stage('absolute-factoring', { degree: f.totalDegree }, () =>
    widen(run, 'absolute factors', f, (widening, context) => widening.absoluteFactor?.(f, context)),
  );
}

/** Answers `factorAbsolute`, from the factors over the given field. Each of them is the norm of one absolute factor. */
export function findAbsoluteFactors(rational: Factorization, run: ActiveRun): AbsoluteFactorization {
  const { ring } = rational;
  let { unit } = rational;
  const factors = rational.factors.map(({ factor: f, multiplicity }) => {
    const { factor, conjugates } = conjugatesOf(f, run);
    if (conjugates > 1) {
      // In normal form a factor leads with an element of the given field, which is 1 if that has no parameters.
      const lead = parse(factor.ring.format(factor.leadingCoefficient), { over: ring, limits: NO_LIMITS });
      const inverse = unitInverse(ring, ringPower(ring, lead.leadingCoefficient, conjugates));
      unit = ring.multiply(unit, ringPower(ring, ring.multiply(f.leadingCoefficient, inverse), multiplicity));
    }
    return { factor, multiplicity, over: factor.ring.name, conjugates };
  });
  return new AbsoluteFactorization(rational, unit, factors, run.strategiesUsed(), run.seed);
}
