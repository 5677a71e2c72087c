import type { Deadline } from '../../deadline.js';
import { LARGEST_CONWAY, standardModulus } from '../../algebra/galois/moduli.js';
import { primeField } from '../../algebra/rings/prime-field.js';
import { Polynomial } from '../../algebra/sparse/polynomial.js';
import { quote, type Source } from '../source.js';

/** Names in one ring. A script copies them for each statement, so their number must be bounded. */
export const MOST_NAMES = 1000;

/** A ring that a text names: a field or Z, and the variables of a polynomial ring over it. */
export interface Domain {
  /** A prime stands for its field. */
  readonly base: 'Z' | 'Q' | bigint;
  /** The generator of GF(p^degree), with the standard modulus. */
  readonly standard?: { readonly name: string; readonly degree: number; readonly isNamed: boolean };
  readonly parameters: readonly string[];
  /** Radicals and roots of unity, as a field string lists them. */
  readonly irrationals: readonly string[];
  readonly generators: readonly string[];
  readonly relations: readonly string[];
  readonly variables: readonly string[];
  /** Set where only coefficients such as Mod(3, 7) call for the field, so that any larger one would do. */
  readonly isLeast?: boolean;
  /** Set where any irrationals among the coefficients extend the field further. */
  readonly isOpen?: boolean;
}

export const INTEGERS: Domain = {
  base: 'Z',
  parameters: [],
  irrationals: [],
  generators: [],
  relations: [],
  variables: [],
};
export const RATIONALS: Domain = { ...INTEGERS, base: 'Q' };

const union = (a: readonly string[], b: readonly string[]): string[] => [...new Set([...a, ...b])];
const isSubset = (a: readonly string[], b: readonly string[]): boolean => union(a, b).length === b.length;

/** The names of the elements of the field. */
export function constantsOf({ standard, parameters, generators }: Domain): string[] {
  return [...(standard ? [standard.name] : []), ...parameters, ...generators];
}

/** The field of the coefficients, or of their fractions. */
export function fieldOf(domain: Domain): Domain {
  return { ...domain, base: domain.base === 'Z' ? 'Q' : domain.base, variables: [] };
}

/** Adds names that the ring does not have yet. */
export function withNames(
  domain: Domain,
  kind: 'parameters' | 'generators' | 'variables',
  names: readonly string[],
  place: Source,
): Domain {
  let { standard } = domain;
  if (standard && !standard.isNamed && names.includes(standard.name))
    standard = { ...standard, name: `z${standard.degree}` };
  const taken = new Set([...constantsOf({ ...domain, standard }), ...domain.variables]);
  if (taken.size + names.length > MOST_NAMES)
    throw place.refusal('limit', 0, `a declared ring has at most ${MOST_NAMES} names`);
  for (const name of names) {
    if (taken.has(name)) throw place.refusal('ambiguous', 0, `${quote(name)} names two things in this ring`);
    taken.add(name);
  }
  return { ...domain, standard, [kind]: [...domain[kind], ...names] };
}

/** Adds relations, in a form in which equal ones are mostly equal as text. */
export function withRelations(domain: Domain, relations: readonly string[]): Domain {
  const tight = relations.map((text) =>
    text
      .replaceAll(/\s+/g, ' ')
      .replaceAll(/ (?!\w)|(?<!\w) /g, '')
      .replaceAll('**', '^')
      .replace(/^\(+([^()]*)\)+$/, '$1'),
  );
  return { ...domain, relations: union(domain.relations, tight) };
}

/** Whether the coefficients of `part` have a meaning in `whole`. */
export function mapsInto(part: Domain, whole: Domain): boolean {
  return (
    (typeof part.base === 'string' || part.base === whole.base) &&
    (!part.standard || part.standard.degree === whole.standard?.degree) &&
    isSubset(constantsOf(part), constantsOf(whole)) &&
    isSubset(part.relations, whole.relations) &&
    isSubset(part.irrationals, whole.irrationals)
  );
}

function areAtOdds(a: Domain, b: Domain): boolean {
  const shareGenerator = union(a.generators, b.generators).length < a.generators.length + b.generators.length;
  return (
    (typeof a.base === 'bigint' && typeof b.base === 'bigint' && a.base !== b.base) ||
    (!!a.standard &&
      !!b.standard &&
      (a.standard.degree !== b.standard.degree || a.standard.name !== b.standard.name)) ||
    (shareGenerator && !isSubset(a.relations, b.relations) && !isSubset(b.relations, a.relations))
  );
}

/** The ring in which elements of both can be added. */
export function join(a: Domain | undefined, b: Domain | undefined, place: Source): Domain | undefined {
  if (!a || !b || a === b) return a ?? b;
  if (areAtOdds(a, b)) throw place.refusal('ambiguous', 0, 'the text has two different moduli or fields');
  const generators = union(a.generators, b.generators);
  const isGenerator = new Set(generators);
  const field: Domain = {
    base: typeof a.base === 'bigint' || b.base === 'Z' ? a.base : b.base,
    standard: a.standard ?? b.standard,
    parameters: union(a.parameters, b.parameters).filter((name) => !isGenerator.has(name)),
    irrationals: union(a.irrationals, b.irrationals),
    generators,
    relations: union(a.relations, b.relations),
    variables: [],
    isLeast: a.isLeast && b.isLeast,
    isOpen: a.isOpen || b.isOpen,
  };
  const constants = new Set(constantsOf(field));
  if (field.irrationals.length + field.relations.length > MOST_NAMES)
    throw place.refusal('limit', 0, `a declared field has at most ${MOST_NAMES} relations`);
  const variables = union(a.variables, b.variables).filter((name) => !constants.has(name));
  return withNames(field, 'variables', variables, place);
}

/** Other systems have tables of Conway polynomials that go further than the search here. */
export function noteModulus(place: Source, p: bigint, degree: number, generator: string): void {
  if (degree > 1 && p ** BigInt(degree) > LARGEST_CONWAY) {
    place.note(
      `the generator ${generator} of GF(${p}^${degree}) is not taken from a Conway polynomial, so it may differ from another system's; give the modulus to fix it`,
    );
  }
}

/** The field string of the coefficients. */
export function fieldText(domain: Domain, place: Source, deadline?: Deadline): string {
  const { base, standard, parameters, irrationals } = domain;
  let { generators, relations } = domain;
  if (standard && typeof base === 'bigint') {
    const modulus = standardModulus(primeField(base), standard.degree, deadline);
    generators = [standard.name, ...generators];
    relations = [Polynomial.fromDense(modulus, standard.name).toString(), ...relations];
    noteModulus(place, base, standard.degree, standard.name);
  }
  const adjoined = [...parameters, ...irrationals];
  return (
    (typeof base === 'bigint' ? `GF(${base})` : base) +
    (adjoined.length > 0 ? `(${adjoined.join()})` : '') +
    (generators.length > 0 ? `[${generators.join()}]/(${relations.join(', ')})` : '')
  );
}
