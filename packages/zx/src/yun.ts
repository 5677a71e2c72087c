import type { Deadline, Poly, Power } from '@polyfactor/core';

function divide<E>(a: Poly<E>, gcd: Poly<E>): Poly<E> {
  const quotient = a.divideExactly(gcd);
  if (!quotient) throw new Error('a gcd does not divide its argument');
  return quotient;
}

/**
 * Yun's square-free decomposition of a monic f over a field, or of a primitive f in Z[x] that leads with a positive
 * coefficient. In characteristic p, part i is the product of the separable irreducible factors whose multiplicity
 * is i modulo p, and the other factors go unseen.
 */
export function yunSquareFree<E>(f: Poly<E>, deadline: Deadline): Power<Poly<E>>[] {
  if (f.degree < 1) return [];
  const derivative = f.derivative();
  const repeated = f.gcd(derivative, deadline);
  if (repeated.degree === 0) return [{ factor: f, multiplicity: 1 }];

  // With f = ∏ aⱼ^j, at step i `rest` is ∏ aⱼ over j ≥ i and `weighted` is Σ (j − i)·aⱼ′·rest/aⱼ.
  const parts: Power<Poly<E>>[] = [];
  let [rest, weighted] = [divide(f, repeated), divide(derivative, repeated)];
  for (let multiplicity = 1; rest.degree > 0; multiplicity++) {
    deadline.check();
    weighted = weighted.subtract(rest.derivative());
    const factor = rest.gcd(weighted, deadline);
    if (factor.degree === 0) continue;
    parts.push({ factor, multiplicity });
    [rest, weighted] = [divide(rest, factor), divide(weighted, factor)];
  }
  return parts;
}
