import type { Poly, Root, Run } from '@polyfactor/core';
import { allFactors, coarseFactors, split, squareFreeParts, takesAscent } from './factors.js';
import type { Algebraic } from './modular/image.js';
import type { NumberField } from './number-field.js';
import { allIdeals, splitAtAllIdeals } from './splitters/all-ideals/index.js';
import { rootsAtIdeal } from './splitters/belabas/roots.js';
import { isLong, LARGE_FIELD } from './splitters/index.js';
import { Ascent, type Goal } from './tower/ascent.js';

/** After this many ideals with a multiple root, f probably has a repeated factor. */
const IDEALS_BEFORE_GCD = 4;

/** Newton's iteration would leave these with nothing to do. */
function namesStrategy(run: Run): boolean {
  return run.isNamed('extensionSplitter') || run.isNamed('lifter');
}

/**
 * The monic linear factors of a monic square-free f. Unless a splitter or a lifter is named, the other factors are neither
 * lifted apart nor reconstructed, and one prime ideal at which f has no root ends the search.
 * @param lead times it, f may have far smaller denominators
 */
export function linearFactors(
  field: NumberField,
  f: Poly<Algebraic>,
  run: Run,
  lead: Algebraic = field.one,
): Poly<Algebraic>[] {
  const atIdeal = (g: Poly<Algebraic>, multiplier: Algebraic): Poly<Algebraic>[] =>
    (rootsAtIdeal(field, g, multiplier, Infinity, run) ?? []).map((root) =>
      g.ring.fromCoefficients([field.negate(root), field.one]),
    );
  const full = allFactors(run);
  const roots: Goal = {
    ...full,
    isSettled: (degrees) => !degrees.has(1),
    split: (_, g, multiplier) => {
      if (!isLong(field, g.degree)) {
        return run.stage('splitting', { strategy: allIdeals.name, degree: g.degree }, () =>
          splitAtAllIdeals(field, g, multiplier, 'roots', run),
        );
      }
      const found = atIdeal(g, multiplier);
      return [...found, g.quotient(g.ring.product(found))].filter(({ degree }) => degree > 0);
    },
  };
  const plainly = (): Poly<Algebraic>[] =>
    namesStrategy(run) || (field.dimension >= LARGE_FIELD && !isLong(field, f.degree))
      ? coarseFactors(field, f, run).flatMap((g) => split(field, g, lead, run))
      : atIdeal(f, lead);
  const factors = takesAscent(field, f, run)
    ? new Ascent(roots, full, run).factor(field, f, lead)
    : plainly();
  const linear = factors.filter(({ degree }) => degree === 1);
  for (const { degree } of linear) run.emit('factor:found', { degree });
  return linear;
}

/** The distinct roots of an f that is not constant, with their multiplicities. */
export function numberFieldRoots(field: NumberField, f: Poly<Algebraic>, run: Run): Root<Algebraic>[] {
  // Simple roots at an ideal spare both the monic multiple and a gcd, which cost more than all the rest.
  const isDirect = field.dimension < LARGE_FIELD && !namesStrategy(run);
  const simple = isDirect ? rootsAtIdeal(field, f, field.one, IDEALS_BEFORE_GCD, run) : undefined;
  simple?.forEach(() => run.emit('factor:found', { degree: 1 }));
  if (simple) return simple.map((root) => ({ root, multiplicity: 1 }));
  const parts = run.stage('square-free', { degree: f.degree }, () => squareFreeParts(f, run));
  return parts.flatMap(({ factor, multiplicity }) =>
    linearFactors(field, factor, run, f.leadingCoefficient).map((g) => ({
      root: field.negate(g.coefficient(0)),
      multiplicity,
    })),
  );
}
