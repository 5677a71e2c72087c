import { integerGcd } from '../algebra/integers/gcd.js';
import { Z } from '../algebra/rings/integers.js';
import { isField } from '../algebra/rings/ring.js';
import { Polynomial } from '../algebra/sparse/index.js';

/** The gcd when f or g is zero or they share no variable, in the variables of f. Otherwise `undefined`. */
export function trivialGcd(f: Polynomial, g: Polynomial): Polynomial | undefined {
  if (f.isZero() || g.isZero()) return normalize(f.add(g));
  if (f.usedVariables().some((name) => g.degree(name) > 0)) return undefined;
  if (isField(f.ring)) return Polynomial.constant(f.ring, f.ring.one, f.variables);
  if (!f.isOver(Z) || !g.isOver(Z)) return undefined;
  const content = [...f.terms(), ...g.terms()].reduce((c, term) => integerGcd(c, term.coefficient), 0n);
  return Polynomial.constant(Z, content, f.variables);
}

function normalize(f: Polynomial): Polynomial {
  const { ring, leadingCoefficient } = f;
  if (f.isZero()) return f;
  if (isField(ring)) return f.scale(ring.inverse(leadingCoefficient));
  return ring.compare(leadingCoefficient, ring.zero) < 0 ? f.negate() : f;
}
