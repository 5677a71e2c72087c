import fc from 'fast-check';

/**
 * Text for a polynomial that is irreducible over every field. It is lead·v^n + u·(1 + v·middle), where the lead is
 * prime to u, so Eisenstein's criterion holds at u. Translating both hides that.
 */
export function irreducibleTexts(
  names: readonly string[],
  coefficient: fc.Arbitrary<string>,
): fc.Arbitrary<string> {
  const exponents = fc.array(fc.constantFrom(0, 0, 0, 1, 1, 2), {
    minLength: names.length,
    maxLength: names.length,
  });
  const terms = fc.array(fc.tuple(coefficient, exponents), { maxLength: 2 });
  const order = fc.shuffledSubarray([...names], { minLength: names.length });
  return fc
    .tuple(order, fc.integer({ min: 1, max: 3 }), terms, terms, fc.nat(1), fc.nat(1), fc.nat(2))
    .map(([shuffled, n, lead, middle, a, b, k]) => {
      const [v, u, ...rest] = [`(${shuffled[0]} + ${a})`, `(${shuffled[1]} + ${b})`, ...shuffled.slice(2)];
      const sum = (list, vDegree) =>
        list
          .map(([c, e]) =>
            [c, ...[v, u, ...rest].map((x, i) => `${x}^${i ? e[i] : Math.min(e[0], vDegree)}`)].join('*'),
          )
          .join(' + ') || '0';
      // Factors often share this part of the lead, or a power of it.
      const shared = `(${rest.at(0) ?? u} + 1)^${k}`;
      return `(${shared}*(1 + ${u}*(${sum(lead, 0)}))*${v}^${n} + ${u}*(1 + ${n > 1 ? `${v}*(${sum(middle, n - 2)})` : 0}))`;
    });
}

export const smallIntegers: fc.Arbitrary<string> = fc.integer({ min: -9, max: 9 }).map((n) => `(${n})`);
export const anyIntegers: fc.Arbitrary<string> = fc.oneof(
  smallIntegers,
  fc.bigInt(-(2n ** 70n), 2n ** 70n).map((n) => `(${n})`),
);

/** Two or three of them with their multiplicities. */
export function powersOf(factors: fc.Arbitrary<string>): fc.Arbitrary<[string, number][]> {
  return fc
    .array(fc.tuple(factors, fc.constantFrom(1, 1, 1, 1, 2, 3)), { minLength: 2, maxLength: 3 })
    .filter((list) => list.reduce((sum, [, m]) => sum + m, 0) <= 5);
}

/** The factors that a product of irreducibles must have, as sorted text. Each is made monic. */
export function monicPowers(powers): string[] {
  const counts = new Map<string, number>();
  for (const { factor, multiplicity } of powers) {
    const text = factor.scale(factor.ring.inverse(factor.leadingCoefficient)).toString();
    counts.set(text, (counts.get(text) ?? 0) + multiplicity);
  }
  return [...counts].map(([text, multiplicity]) => `(${text})^${multiplicity}`).sort();
}
