import { abs, bitLength, compareIntegers } from '../algebra/integers/arithmetic.js';
import { Q, rational } from '../algebra/rings/rationals.js';
import { type Ring, ringPower } from '../algebra/rings/ring.js';
import { evaluateNumber } from './evaluation.js';
import { Grammar } from './grammar.js';
import { type Limiter } from './limits.js';
import { type Radical, RadicalTower } from './radical-tower.js';
import type { Source } from './source.js';
import { Tokenizer } from './tokenizer.js';

/** A bracket of numbers and operators, with at most one level within. */
const CONSTANT = String.raw`\((?:[-+*/^.\d\s]|\([-+*/^.\d\s]{1,999}\)){1,999}\)`;
const FRACTION = String.raw`\(\s*-?\d+\s*/\s*\d+\s*\)`;
/** sqrt(2), root3(2), 2^(1/2), (2/3)^(1/2), or a name that may stand for one. */
const RADICAL = new RegExp(
  String.raw`(?<![A-Za-z_])(sqrt|cbrt|root\d+)\s*(${CONSTANT})|((?<![\w.])\d+|${CONSTANT})\s*(?:\^|\*\*)\s*(${FRACTION}|\(\s*${FRACTION}\s*\))(?!\s*(?:\^|\*\*))|(?<![A-Za-z_])(I|sqrtm?\d+|root\d+_\d+)\b`,
  'dg',
);
const MAY_HAVE_RADICAL = /sqrt|cbrt|root\d|I\b|(?:\^|\*\*)[\s(]+-?\d+\s*\//;

/** The radical that a generator's name stands for. */
function radicalNamed(name: string): Radical | undefined {
  const match = /^(?:sqrt(m?)|root([1-9]\d*)_)([1-9]\d{0,999})$/.exec(/^[iI]$/.test(name) ? 'sqrtm1' : name);
  return match
    ? {
        radicand: rational((match[1] ? -1n : 1n) * BigInt(match[3])),
        exponent: rational(1n, BigInt(match.at(2) ?? 2)),
      }
    : undefined;
}

/** For a simplified radical. */
function nameOf({ radicand: { numerator }, exponent: { denominator } }: Radical): string {
  return numerator === -1n
    ? 'i'
    : denominator === 2n
      ? `sqrt${numerator}`.replace('-', 'm')
      : `root${denominator}_${numerator}`;
}

/** Refuses a radical that has no one value, or is too large. */
export function checkedRadical(radical: Radical, limiter: Limiter, offset: number): Radical {
  const { radicand, exponent } = radical;
  const bits = bitLength(radicand.numerator) + bitLength(radicand.denominator);
  if (Q.isZero(radicand))
    throw limiter.source.refusal('syntax', offset, 'a root of 0 is no radical', 'write 0');
  if (radicand.numerator < 0n && exponent.denominator > 2n) {
    throw limiter.source.refusal(
      'ambiguous',
      offset,
      'systems differ on this root of a negative number',
      'take the sign out',
    );
  }
  limiter.check('fieldBits', bits, offset);
  limiter.check('fieldDegree', Number(exponent.denominator), offset);
  limiter.check('coefficientBits', bits * Number(abs(exponent.numerator) + exponent.denominator), offset);
  return radical;
}

/** The field that these generate. Small radicals come first, so that sqrt(6) is written in sqrt(2) and sqrt(3). */
export function towerOf(radicals: readonly Radical[], limiter: Limiter): RadicalTower {
  const tower = new RadicalTower(radicals);
  const size = ({ radicand: { numerator } }: Radical): bigint => 2n * abs(numerator) + BigInt(numerator < 0n);
  const simple = radicals
    .map((radical) => tower.simplified(radical))
    .sort(
      (a, b) =>
        compareIntegers(b.exponent.denominator, a.exponent.denominator) || compareIntegers(size(a), size(b)),
    );
  for (const radical of simple)
    tower.adjoin(nameOf(radical), radical, (dimension) => limiter.check('fieldDegree', dimension, 0));
  return tower;
}

/** The radicals that the symbols of a field name and really are. */
function towerIn<E>(
  ring: Ring<E>,
  symbols: ReadonlyMap<string, E>,
  radicals: readonly Radical[],
  limiter: Limiter,
): RadicalTower {
  const named = [...symbols].flatMap(([name, value]) => {
    const radical = radicalNamed(name);
    const holds =
      radical &&
      ring.equals(
        ringPower(ring, value, radical.exponent.denominator),
        ring.fromInteger(radical.radicand.numerator),
      );
    return holds ? [{ name, radical }] : [];
  });
  const tower = new RadicalTower([...radicals, ...named.map(({ radical }) => radical)]);
  for (const { name, radical } of named)
    tower.adjoin(name, radical, (dimension) => limiter.check('fieldDegree', dimension, 0));
  return tower;
}

/** What is known of the names before the text is read. */
export interface RadicalScope {
  readonly ring?: Ring<unknown>;
  readonly constants: ReadonlyMap<string, unknown>;
  readonly declared: ReadonlySet<string>;
}

function radicalAt(
  match: RegExpExecArray,
  limiter: Limiter,
  { ring, constants, declared }: RadicalScope,
): Radical | undefined {
  const { source } = limiter;
  const valueOf = (group: number): ReturnType<typeof evaluateNumber> => {
    const [start] = match.indices?.[group] ?? [0];
    return evaluateNumber(new Grammar(new Tokenizer(source, undefined, start), limiter).atom(), limiter);
  };
  const [root, name] = [match.at(1), match.at(5)];
  if (declared.has(root ?? name ?? '')) return undefined;
  if (name === 'I' && ring && !constants.has('i')) return undefined;
  if (name === 'I' && !ring && /\b[A-HJ-W]\b/.test(source.text)) {
    throw source.refusal(
      'ambiguous',
      match.index,
      '"I" could be the imaginary unit or a variable',
      'give the field, or declare the variables',
    );
  }
  if (name) return radicalNamed(name);
  if (!root) {
    const exponent = valueOf(4);
    return exponent.denominator === 1n ? undefined : { radicand: valueOf(3), exponent };
  }
  const index = root === 'sqrt' ? 2n : root === 'cbrt' ? 3n : BigInt(root.slice('root'.length));
  return index === 0n ? undefined : { radicand: valueOf(2), exponent: rational(1n, index) };
}

/** Writes the radicals in generators: those of the given field, or else of the field that they generate, which is returned. */
export function withoutRadicals(limiter: Limiter, scope: RadicalScope): { source: Source; field?: string } {
  const { source } = limiter;
  const { ring, constants } = scope;
  if (!MAY_HAVE_RADICAL.test(source.text)) return { source };
  const found = new Map<string, Radical | undefined>();
  for (const match of source.text.matchAll(RADICAL)) {
    if (found.has(match[0])) continue;
    const radical = radicalAt(match, limiter, scope);
    found.set(match[0], radical && checkedRadical(radical, limiter, match.index));
    limiter.check('fieldDegree', found.size, match.index);
  }
  const radicals = [...found.values()].filter((radical) => radical !== undefined);
  const tower = ring ? towerIn(ring, constants, radicals, limiter) : towerOf(radicals, limiter);
  const values = new Map([...found].map(([text, radical]) => [text, radical && tower.express(radical)]));
  const plain = source.rewrite(RADICAL, ({ 0: text, index }) => {
    if (!found.get(text)) return text;
    if (values.get(text)) return ` (${values.get(text)})`;
    throw source.refusal(
      'not-a-polynomial',
      index,
      `the field ${ring?.name} names no such radical`,
      'adjoin it, as in Q(sqrt(2)), or leave the field out',
    );
  });
  const isExtension = !ring && tower.generators.length > 0;
  return {
    source: plain,
    field: isExtension ? `Q[${tower.generators.join()}]/(${tower.relations.join(', ')})` : undefined,
  };
}
