// The ways to make a field that all systems share.
import { bitLength, integerRoot } from '../../algebra/integers/arithmetic.js';
import { isPrime } from '../../algebra/integers/primes.js';
import { rootNamed } from '../../algebra/sparse/variables.js';
import { DEFAULT_LIMITS } from '../limits.js';
import { orderOfZeta } from '../roots-of-unity.js';
import { namesIn, quote, type Source } from '../source.js';
import { constantsOf, type Domain, fieldOf, INTEGERS, withNames, withRelations } from './domain.js';

/** A sum of square roots is compared pair by pair. */
const LONGEST_SUM = 12;

/** The ways to write one irrational, and how a field string does. */
const IRRATIONALS: readonly (readonly [RegExp, string])[] = [
  [/^(?:i|ii|im|sqrt\(-1\))$/i, 'sqrt(-1)'],
  [/^sqrt\((-?\d[-+*^\d]*)\)$/i, 'sqrt($1)'],
  [/^(?:sqrt\((\d+)\)\*?[iI]|[iI]\*?sqrt\((\d+)\))$/, 'sqrt(-$1$2)'],
  [/^(?:(\d+)|\((-?\d+)\))\^\(+1\/2\)+$/, 'sqrt($1$2)'],
  [/^(?:(\d+)|\((-?\d+)\))\^\(+1\/(\d+)\)+$/, 'root$3($1$2)'],
  [/^(?:cbrt|root\d+)\(-?\d[-+*^\d]*\)$/, '$&'],
  [/^zeta\((\d+)\)$/i, 'zeta_$1'],
  [/^zeta(_?\d+)$/i, 'zeta$1'],
];

/** Z/n. The field string is left to refuse a modulus that is too long to test. */
export function residues(n: bigint, place: Source): Domain {
  if (bitLength(n) > DEFAULT_LIMITS.fieldBits || isPrime(n)) return { ...INTEGERS, base: n };
  throw place.refusal(
    'not-a-field',
    0,
    `the integers modulo ${quote(`${n}`).slice(1, -1)} are no field`,
    'the modulus must be prime',
  );
}

export function isIrrationalName(name: string): boolean {
  return /^[iI]$/.test(name) || rootNamed(name) !== undefined || orderOfZeta(name) !== undefined;
}

function irrational(text: string): string | undefined {
  const rule = IRRATIONALS.find(([pattern]) => pattern.test(text));
  return rule ? text.replace(...rule) : rootNamed(text) && text;
}

/** Whether no product of two of these is a square, so that they are linearly independent. */
function areIndependent(roots: readonly string[]): boolean {
  const radicands = roots.map((root) => BigInt(/^sqrt\((-?\d+)\)$/.exec(root)?.[1] ?? 0));
  const isSquare = (n: bigint): boolean => n >= 0n && integerRoot(n, 2) ** 2n === n;
  return radicands.every((a, i) => radicands.slice(0, i).every((b) => !isSquare(a * b)));
}

/**
 * The irrationals that generate the same field as one number does. That is known for a + b·r with rational a and b,
 * and for a combination of independent square roots, such as sqrt(2) + sqrt(3).
 */
export function irrationalsFor(number: string): string[] | undefined {
  const text = number.replaceAll(/\s/g, '').replaceAll('**', '^');
  const single = irrational(text);
  if (single) return [single];
  const sum = text.replace(/^\((.*)\)(?:\/[1-9]\d*)?$/, '$1');
  const terms = sum.split(/(?<!\()[-+]/, LONGEST_SUM + 1);
  const roots = terms
    .filter((term) => !/^(?:\d+(?:\/[1-9]\d*)?)?$/.test(term))
    .map((term) => irrational(term.replace(/^[1-9]\d*(?:\/[1-9]\d*)?(?:\*|(?=[a-z]))|\/[1-9]\d*$/gi, '')));
  if (terms.length > LONGEST_SUM || roots.length === 0 || !roots.every((root) => root !== undefined))
    return undefined;
  return areIndependent(roots) ? roots : undefined;
}

/** The one name in a polynomial that is not in the field. */
export function unknownOf(ground: Domain, polynomial: Source): string {
  const constants = new Set(constantsOf(ground));
  const names = namesIn(polynomial.text).filter((name) => !constants.has(name));
  const unknowns = names.length > 1 ? names.filter((name) => !isIrrationalName(name)) : names;
  if (unknowns.length === 1) return unknowns[0];
  throw polynomial.refusal(
    'not-a-field',
    0,
    `a defining polynomial has one variable, but this has ${unknowns.length === 0 ? 'none' : quote(unknowns.join(', '))}`,
    'declare any parameters and functions of the field first',
  );
}

/** Adjoins a root of a polynomial under this name. */
export function extension(ground: Domain, polynomial: Source, name: string): Domain {
  const unknown = unknownOf(ground, polynomial);
  const relation = polynomial.text.replaceAll(/[A-Za-z_]\w*/g, (word) => (word === unknown ? name : word));
  return withRelations(withNames(fieldOf(ground), 'generators', [name], polynomial), [relation]);
}
