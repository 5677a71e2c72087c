import type { Deadline, Poly, Power } from '@polyfactor/core';

function divide(a: Poly<bigint>, gcd: Poly<bigint>): Poly<bigint> {
  const quotient = a.divideExactly(gcd);
  if (!quotient) throw new Error('a gcd in Z[x] does not divide its argument');
  return quotient;
}

/** Yun's square-free decomposition of a primitive f in Z[x] with a positive leading coefficient. */
export function integerSquareFree(f: Poly<bigint>, deadline: Deadline): Power<Poly<bigint>>[] {
  if (f.degree < 1) return [];
  const derivative = f.derivative();
  const repeated = f.gcd(derivative, deadline);
  if (repeated.degree === 0) return [{ factor: f, multiplicity: 1 }];

  // With f = ∏ aⱼ^j, at step i `rest` is ∏ aⱼ over j ≥ i and `weighted` is Σ (j − i)·aⱼ′·rest/aⱼ.
  const parts: Power<Poly<bigint>>[] = [];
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
