import { isExtension, isFiniteField, type Polynomial } from '@polyfactor/core';
import type { Assignment } from '../questions/tasks.js';
import { type PariInput, pariInput } from './pari-input.js';

/** A call, with the expression for the shape of its `answer`. */
export type PariTask = PariInput & { readonly shape?: string };

/** The 1 by which gp learns the field of a polynomial, and the call that finds the distinct roots of f. */
function fieldOf({ ring }: Polynomial, { isNumberField }: PariInput): { one: string; roots: string } {
  if (isNumberField) return { one: 'Mod(1, K)', roots: 'nfroots(K, f)' };
  if (!isFiniteField(ring)) return { one: '1', roots: 'nfroots(, f)' };
  const p = ring.characteristic;
  return isExtension(ring)
    ? { one: '1', roots: 'polrootsmod(f)' }
    : { one: `Mod(1, ${p})`, roots: `polrootsmod(f, ${p})` };
}

/** For one variable over Z, Q, a finite field or a number field; splitting fields only over the first two. */
export function pariTask({ task, f, denominator }: Assignment): PariTask | undefined {
  const input = pariInput(f);
  if (!input) return undefined;
  const { one, roots } = fieldOf(f, input);
  const typed = { ...input, setUp: `${input.setUp} F = f * ${one};` };
  switch (task) {
    case 'roots':
      return { ...typed, call: roots, shape: `[[1, valuation(F, 'x - r * ${one})] | r <- answer]` };
    case 'irreducible':
      return { ...typed, call: 'polisirreducible(F)', shape: 'if (answer, [[poldegree(f), 1]], [])' };
    case 'splitting-field': {
      const call = "[S = nfsplitting(f), nfroots(subst(S, 'x, 'y), f)]";
      const isRational = f.ring.characteristic === 0n && !input.isNumberField;
      return isRational ? { ...input, call, shape: '[[poldegree(answer[1]), #answer[2]]]' } : undefined;
    }
    case 'rational': {
      const below = denominator && pariInput(denominator);
      return (
        below && { ...input, setUp: `${below.setUp} G = f * ${one}; ${typed.setUp}`, call: 'factor(F / G)' }
      );
    }
    case 'absolute':
      return undefined;
  }
}
