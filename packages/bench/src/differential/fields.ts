/** A field to draw inputs over. */
export interface TestField {
  readonly over: string;
  /**
   * An isomorphic field that the peers can factor over, and the images in it of the names that it lacks. The function
   * field of a rational curve is one in a parameter: Q(t)[z]/(z^2 - t) is Q(z).
   */
  readonly twin?: { readonly over: string; readonly images: Readonly<Record<string, string>> };
}

/** Fields of one kind, and the sizes of the inputs over them. */
export interface FieldGroup {
  readonly name: string;
  /** Its share of the inputs. */
  readonly weight: number;
  /** The highest degree of a random factor in one variable. It is lower in several. */
  readonly degree: number;
  readonly variables: number;
  readonly fields: readonly TestField[];
}

const plain = (...names: string[]): TestField[] => names.map((over) => ({ over }));
const primes = (...list: (number | bigint)[]): TestField[] => plain(...list.map((p) => `GF(${p})`));
const twinned = (over: string, twin: string, images: Record<string, string>): TestField => ({
  over,
  twin: { over: twin, images },
});

export const FIELD_GROUPS: readonly FieldGroup[] = [
  { name: 'Z and Q', weight: 10, degree: 8, variables: 5, fields: plain('Z', 'Z', 'Q') },
  { name: 'tiny primes', weight: 8, degree: 12, variables: 4, fields: primes(2, 2, 3, 3, 5, 7) },
  {
    name: 'word primes',
    weight: 5,
    degree: 10,
    variables: 4,
    // Many lie beside a power of two, where the arithmetic changes or overflows.
    fields: primes(11, 17, 101, 251, 257, 32003, 65521, 65537, 67108859, 67108879, 536870909, 2147483647),
  },
  {
    name: 'large primes',
    weight: 3,
    degree: 5,
    variables: 3,
    fields: primes(
      ...[2147483659n, 2n ** 32n - 5n, 2n ** 32n + 15n, 2n ** 53n - 111n, 2n ** 61n - 1n],
      ...[2n ** 64n - 59n, 2n ** 64n + 13n, 2n ** 127n - 1n, 2n ** 255n - 19n],
    ),
  },
  {
    name: 'GF(p^k)',
    weight: 5,
    degree: 5,
    variables: 3,
    fields: plain(
      ...['4', '8', '9', '16', '25', '27', '64', '243', '256', '2^20', '2^33', '2^64', '3^12', '101^3'].map(
        (q) => `GF(${q})`,
      ),
      ...['GF(32003^2)', 'GF(2147483647^3)', `GF(${2n ** 61n - 1n})[a]/(a^2 + 1)`],
    ),
  },
  {
    name: 'number fields',
    weight: 4,
    degree: 4,
    variables: 3,
    fields: plain(
      ...['a^2 + 1', 'a^2 - 5', 'a^2 + a + 1', 'a^2 - 18', '3*a^2 - 2', 'a^3 - 2', 'a^3 - a^2 - 2*a - 8'].map(
        (m) => `Q[a]/(${m})`,
      ),
      ...['Q[a]/(a^4 + 1)', 'Q[a]/(a^4 - 10*a^2 + 1)', 'Q[a]/(a^5 - a - 1)', 'Q[a]/(a^6 + 3)'],
    ),
  },
  {
    name: 'towers',
    weight: 1,
    degree: 3,
    variables: 2,
    fields: [
      twinned('Q[a,b]/(a^2 - 2, b^2 + 1)', 'Q[c]/(c^4 + 1)', { a: 'c - c^3', b: 'c^2' }),
      twinned('Q[a,b]/(a^2 - 3, b^2 - a - 1)', 'Q[b]/(b^4 - 2*b^2 - 2)', { a: 'b^2 - 1' }),
      twinned('Q[a,b]/(a^2 - 2, b^3 - 2)', 'Q[c]/(c^6 - 2)', { a: 'c^3', b: 'c^2' }),
      twinned('GF(2)[a,b]/(a^2 + a + 1, b^2 + b + a)', 'GF(2)[b]/(b^4 + b + 1)', { a: 'b^2 + b' }),
    ],
  },
  {
    name: 'parameters',
    weight: 3,
    degree: 4,
    variables: 2,
    fields: plain(
      ...['Q(t)', 'Q(s,t)', 'GF(2)(t)', 'GF(3)(t)', 'GF(7)(t)', 'GF(32003)(t)', 'GF(2)(s,t)', 'GF(101)(s,t)'],
      ...[`GF(${2n ** 61n - 1n})(t)`, 'GF(2)(t)[a]/(a^2 + a + 1)', 'Q(t)[a]/(a^2 + 1)'],
    ),
  },
  {
    name: 'function fields',
    weight: 1,
    degree: 2,
    variables: 2,
    fields: [
      twinned('Q(t)[z]/(z^2 - t)', 'Q(z)', { t: 'z^2' }),
      twinned('Q(t)[z]/(z^3 + z - t)', 'Q(z)', { t: 'z^3 + z' }),
      twinned('Q(s,t)[z]/(z^2 - s*z - t)', 'Q(s,z)', { t: 'z^2 - s*z' }),
      twinned('Q(t)[z,u]/(z^2 - t, u^2 - z - 1)', 'Q(u)', { t: '(u^2 - 1)^2', z: 'u^2 - 1' }),
      twinned('GF(2)(t)[z]/(z^2 + z + t)', 'GF(2)(z)', { t: 'z^2 + z' }),
      twinned('GF(3)(t)[z]/(z^3 - z - t)', 'GF(3)(z)', { t: 'z^3 - z' }),
      twinned('GF(101)(s,t)[z]/(z^2 - s*z - t)', 'GF(101)(s,z)', { t: 'z^2 - s*z' }),
      twinned('GF(3)(t)[z]/(z^3 - t)', 'GF(3)(z)', { t: 'z^3' }),
      twinned('GF(2)(s,t)[z]/(z^2 - t)', 'GF(2)(s,z)', { t: 'z^2' }),
    ],
  },
];
