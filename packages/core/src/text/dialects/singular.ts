// Singular's rings and its short form.
import { asPower } from '../radical-tower.js';
import { quote, type Source } from '../source.js';
import { itemsOf, listed } from './brackets.js';
import { type Domain, INTEGERS, RATIONALS, withNames, withRelations } from './domain.js';
import { residues } from './field-makers.js';
import { namesFrom } from './name-lists.js';
import type { Scope } from './scope.js';

/** What `ring r;` declares. */
export const DEFAULT_RING: Domain = { ...INTEGERS, base: 32003n, variables: ['x', 'y', 'z'] };

/** A coefficient, letters with their exponents, and any `^` after them. */
const MONOMIAL = /(?<![\w.])((?:(?<!\^)\d+(?:\/\d+)?)?)([A-Za-z][A-Za-z\d]*)\b(?=(\s*(?:\^|\*\*))|)/g;

/** `7`, `(0, s, t)`, `(9, a)`, `integer` or `(integer, 7)`. */
function coefficients(source: Source, scope: Scope, ringOf: (source: Source) => Domain | undefined): Domain {
  const [first = source, ...rest] = listed(source);
  const integer = (item: Source): bigint => scope.integer(scope.formula(item).source);
  if (first.text === 'integer' && rest.length < 2)
    return rest.length === 0 ? INTEGERS : residues(integer(rest[0]), rest[0]);
  const names = rest.flatMap((item) => (/^\d/.test(item.text) ? [] : namesFrom(item, scope)));
  const named = ringOf(first);
  if (named) return withNames(named, 'parameters', names, source);
  if (names.length < rest.length)
    throw source.refusal('syntax', 0, 'expected a characteristic and parameters');
  const order = integer(first);
  if (order === 0n) return withNames(RATIONALS, 'parameters', names, source);
  const { root, degree } =
    names.length === 1 && order > 1n && order < 2n ** 32n ? asPower(order) : { root: order, degree: 1 };
  const field = residues(root, first);
  return degree > 1
    ? { ...field, standard: { name: names[0], degree, isNamed: true } }
    : withNames(field, 'parameters', names, source);
}

/** `coefficients, variables, ordering`. The ordering has no bearing on factors. */
export function singularRing(
  source: Source,
  scope: Scope,
  ringOf: (source: Source) => Domain | undefined,
): Domain {
  const items = itemsOf(source);
  const domain =
    items.length === 3
      ? withNames(coefficients(items[0], scope, ringOf), 'variables', namesFrom(items[1], scope), items[1])
      : ringOf(source);
  if (domain) return domain;
  throw source.refusal(
    'syntax',
    0,
    'expected coefficients, variables and an ordering',
    'as in 7, (x, y), dp',
  );
}

/** After `minpoly = …`, the ring's one parameter is a root of it. */
export function withMinimalPolynomial(ring: Domain | undefined, polynomial: Source): Domain {
  if (ring?.parameters.length !== 1)
    throw polynomial.refusal('not-a-field', 0, 'minpoly needs a ring with one parameter');
  if (polynomial.text === '0') return ring;
  return withRelations({ ...ring, parameters: [], generators: ring.parameters }, [polynomial.text]);
}

/** 3x2y is 3*x^2*y, where each of its letters is a symbol of the ring. */
export function withoutShortForm(source: Source, { bindings }: Scope): Source {
  const isSymbol = (letter: string): boolean => bindings.get(letter)?.kind === 'symbol';
  return source.rewrite(MONOMIAL, ({ 0: whole, 1: coefficient, 2: word, 3: power, index }) => {
    const powers = word.match(/\D\d*/g) ?? [];
    if (whole.length === 1 || bindings.has(whole) || !powers.every(([letter]) => isSymbol(letter)))
      return whole;
    if (power && (coefficient || powers.length > 1)) {
      throw source.refusal(
        'ambiguous',
        index,
        `Singular raises all of ${quote(whole)} to this power, and others only its last letter`,
        'write out each *',
      );
    }
    const factors = powers.map((letter) => letter.replace(/\d+/, '^$&'));
    return `(${[coefficient, ...factors].filter(Boolean).join('*')})`;
  });
}
