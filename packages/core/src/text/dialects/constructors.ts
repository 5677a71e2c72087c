// The functions and methods by which systems make rings.
import { bitLength } from '../../algebra/integers/arithmetic.js';
import { isPrime, smallPrimeFactors } from '../../algebra/integers/primes.js';
import { asPower } from '../radical-tower.js';
import { checkOrder, cyclotomicText } from '../roots-of-unity.js';
import { quote, type Source } from '../source.js';
import { listed } from './brackets.js';
import { type Domain, fieldOf, INTEGERS, join, RATIONALS, withNames } from './domain.js';
import { extension, residues, unknownOf } from './field-makers.js';
import { namesFrom } from './name-lists.js';
import { FINITE_FIELD, type Request } from './request.js';

type Constructor = (request: Request) => Domain;

/** GF(9), GF(3, 2), GF(9, 'w') and GF(2^4, 'a', modulus=x^4 + x^3 + 1). */
function finiteField(request: Request): Domain {
  const { scope } = request.reader;
  const [size, second] = request.take(1, 2);
  const isName =
    second && /^[A-Za-z]\w*$/.test(second.text) && scope.bindings.get(second.text)?.kind !== 'formula';
  const [first, exponent] = [request.integer(size), second && !isName ? request.integer(second) : 1n];
  scope.limiter.check('fieldBits', Math.max(1, bitLength(first) - 1) * Number(exponent), 0);
  const power = first < 2n ? { root: first, degree: 1 } : asPower(first);
  const [base, degree] = [power.root, power.degree * Number(exponent)];
  if (degree < 1 || !isPrime(base))
    throw size.refusal(
      'not-a-field',
      0,
      'no field has this many elements',
      'the order must be a prime or a power of one',
    );
  const field = { ...INTEGERS, base };
  const named = request.names.at(0) ?? (isName ? second.text : undefined);
  // The generators that Sage and Oscar name by default.
  const usual = [`z${degree}`, 'o'].find((name) => scope.mentions(name) && !scope.bindings.has(name));
  const name = named ?? usual ?? 'a';
  const modulus = request.call.keywords.get('modulus');
  if (!modulus || /^['"]conway['"]$/.test(modulus.text))
    return degree > 1 ? { ...field, standard: { name, degree, isNamed: named !== undefined } } : field;
  if (/^['"]/.test(modulus.text))
    throw modulus.refusal('unsupported', 0, 'this choice of modulus is not read', 'give the polynomial');
  const polynomial = request.reader.modulus(modulus);
  if (scope.degree(polynomial, base) !== degree)
    throw modulus.refusal('ambiguous', 0, `a field of this order has a modulus of degree ${degree}`);
  return extension(field, polynomial, name);
}

/** NumberField(f), NumberField([f, g]), K.extension(f), and Magma's ext<K | f>. */
function algebraicExtension(
  request: Request,
  ground: Domain | undefined,
  polynomials: readonly Source[],
): Domain {
  const { reader, names, place } = request;
  const formulas = polynomials.flatMap(listed).map((source) => reader.scope.formula(source));
  let field = fieldOf(formulas.reduce((a, { domain }) => join(a, domain, place), ground) ?? RATIONALS);
  for (const [i, { source, domain }] of formulas.entries()) {
    if (
      /^\d+$/.test(source.text) &&
      typeof field.base === 'bigint' &&
      field.generators.length === 0 &&
      !field.standard
    )
      return finiteField(request.with([place.assemble([`${field.base}`]), source]));
    // PARI keeps the variable of the polynomial. But x, or the variable of a declared ring, is needed for the input.
    const unknown = unknownOf(field, source);
    const name = names.at(i) ?? (unknown === 'x' || domain?.variables.length ? 'a' : unknown);
    if (name !== unknown && i >= names.length)
      place.note(`the root of ${quote(source.text)} is called ${name}`);
    field = extension(field, source, name);
  }
  return { ...field, isLeast: false };
}

function numberField(request: Request): Domain {
  const [polynomials, name] = request.take(1, 2);
  if (name && !/^[A-Za-z]\w*$/.test(name.text)) request.take(1);
  return algebraicExtension(name ? request.with([polynomials], [name.text]) : request, undefined, [
    polynomials,
  ]);
}

function extended(request: Request): Domain {
  const [ground, ...polynomials] = request.take(2, Infinity);
  return algebraicExtension(request, request.reader.expect(ground), polynomials);
}

function quadraticField(request: Request): Domain {
  const [value] = request.take(1);
  const [d, name] = [request.integer(value), request.names.at(0)];
  if (!name) return { ...RATIONALS, irrationals: [`sqrt(${d})`] };
  // Magma takes the root of the square-free part.
  const primes =
    request.reader.scope.isMagma && bitLength(d) < 48 ? smallPrimeFactors(Math.abs(Number(d))) : [];
  const radicand = primes.reduce((n, p) => (n % BigInt(p) ** 2n === 0n ? n / BigInt(p) ** 2n : n), d);
  return extension(RATIONALS, value.assemble([`x^2 - (${radicand})`]), name);
}

function cyclotomicField(request: Request): Domain {
  const [value] = request.take(1, 2).slice(-1);
  if (request.values.length > 1 && request.reader.expect(request.values[0]).base !== 'Q') request.take(1);
  const [n, name] = [Number(request.integer(value)), request.names.at(0)];
  if (n < 1) throw value.refusal('not-a-field', 0, 'the order of a root of unity is positive');
  checkOrder(n, request.reader.scope.limiter);
  if (!name) return n < 3 ? RATIONALS : { ...RATIONALS, irrationals: [`zeta${n}`] };
  return extension(RATIONALS, value.assemble([cyclotomicText(n, 'x')]), name);
}

/** SymPy's QQ.algebraic_field(sqrt(2), I). */
function algebraicField(request: Request): Domain {
  const [ground, ...numbers] = request.take(2, Infinity);
  return request.reader.adjoin(fieldOf(request.reader.expect(ground)), numbers, request.names);
}

/** The ring among the values, and the names that the others give or count. */
function overRing(request: Request, stem: string): [Domain, readonly string[]] {
  const [ground, ...rest] = request.take(1, Infinity);
  const { scope } = request.reader;
  const isCount = ({ text }: Source): boolean =>
    /^\d/.test(text) || scope.bindings.get(text)?.kind === 'formula';
  const names = rest.filter((value) => !isCount(value)).flatMap((value) => namesFrom(value, scope));
  const named = names.length > request.names.length ? request.with([], names) : request;
  return [request.reader.expect(ground), named.counted(rest.find(isCount), stem)];
}

function polynomialRing(request: Request): Domain {
  const [ground, names] = overRing(request, 'x');
  return withNames(ground, 'variables', names, request.place);
}

function fractions(ring: Domain, place: Source): Domain {
  return withNames(fieldOf(ring), 'parameters', ring.variables, place);
}

/** Rational functions over a field, or in Magma the field that a polynomial over them defines. */
function functionField(request: Request): Domain {
  if (!request.reader.read(request.take(1, Infinity)[0])) return numberField(request);
  const [ground, names] = overRing(request, 't');
  return withNames(fractions(ground, request.place), 'parameters', names, request.place);
}

function fractionField(request: Request): Domain {
  if (request.values.length > 1) return functionField(request);
  const ring = request.reader.expect(request.take(1)[0]);
  if (ring.variables.length === 0 && request.names.length > 0) return functionField(request);
  const variables = request.names.length === ring.variables.length ? request.names : ring.variables;
  return fractions({ ...ring, variables }, request.place);
}

function quotient(request: Request): Domain {
  const [ring, ...relations] = request.take(2, Infinity);
  return request.reader.quotient(request.reader.expect(ring), relations, request.names);
}

function integers(request: Request): Domain {
  const modulus = request.take(0, 1).at(0);
  return modulus ? residues(request.integer(modulus), modulus) : INTEGERS;
}

function rationals(request: Request): Domain {
  request.take(0);
  return RATIONALS;
}

function same(request: Request): Domain {
  return request.reader.expect(request.take(1)[0], request.names);
}

const TABLE: readonly (readonly [names: string, make: Constructor])[] = [
  [FINITE_FIELD.join(' '), finiteField],
  ['integers integerring zmod integermodring', integers],
  ['rationals rationalfield rationalsasnumberfield', rationals],
  ['numberfield nfinit bnfinit', numberField],
  ['extension ext', extended],
  ['quadraticfield', quadraticField],
  ['cyclotomicfield cf', cyclotomicField],
  ['algebraicfield', algebraicField],
  ['polynomialring polynomialalgebra polyring ring polygen polygens', polynomialRing],
  ['functionfield rationalfunctionfield', functionField],
  ['frac fractionfield fieldoffractions fracfield', fractionField],
  ['quo quotient quotientring residuering residuefield', quotient],
  ['tofield', same],
];

export const CONSTRUCTORS: ReadonlyMap<string, Constructor> = new Map(
  TABLE.flatMap(([names, make]) => names.split(' ').map((name) => [name, make] as const)),
);
