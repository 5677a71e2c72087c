// Radicals and roots of unity among the coefficients.
import { rational } from '../algebra/rings/rationals.js';
import type { Ring } from '../algebra/rings/ring.js';
import { AlgebraicNumbers } from './algebraic-numbers.js';
import { evaluateNumber } from './evaluation.js';
import { Grammar } from './grammar.js';
import type { Limiter } from './limits.js';
import type { Radical } from './radical-tower.js';
import { checkedRadical, radicalNamed } from './radicals.js';
import { areIndexedZetas, checkOrder, orderOfZeta } from './roots-of-unity.js';
import { quote, type Source } from './source.js';
import { Tokenizer } from './tokenizer.js';

/** A bracket of numbers and operators, with at most one level within. */
const CONSTANT = String.raw`\((?:[-+*/^.\d\s]|\([-+*/^.\d\s]{1,999}\)){1,999}\)`;
const FRACTION = String.raw`\(\s*-?\d+\s*/\s*\d+\s*\)`;
/** sqrt(2), root3(2), 2^(1/2), (2/3)^(1/2), or a name that may stand for a radical or a root of unity. */
const IRRATIONAL = new RegExp(
  String.raw`(?<![A-Za-z_])(sqrt|cbrt|root\d+)\s*(${CONSTANT})|((?<![\w.])\d+|${CONSTANT})\s*(?:\^|\*\*)\s*(${FRACTION}|\(\s*${FRACTION}\s*\))(?!\s*(?:\^|\*\*))|(?<![A-Za-z_])(I|(?:sqrtm?|cbrt|zeta)_?\d+|root\d+_\d+)\b`,
  'dg',
);
const MAY_HAVE_IRRATIONAL = /sqrt|cbrt|zeta|root\d|I\b|(?:\^|\*\*)[\s(]+-?\d+\s*\//;

/** What is known of the names before the text is read. */
export interface IrrationalScope {
  readonly ring?: Ring<unknown>;
  readonly constants: ReadonlyMap<string, unknown>;
  readonly declared: ReadonlySet<string>;
}

/** The irrationals of a text, by how they are written. */
interface Irrationals {
  readonly radicals: ReadonlyMap<string, Radical>;
  readonly zetas: readonly string[];
}

function radicalAt(match: RegExpExecArray, limiter: Limiter, { ring }: IrrationalScope): Radical | undefined {
  const { source } = limiter;
  const valueOf = (group: number): ReturnType<typeof evaluateNumber> => {
    const [start] = match.indices?.[group] ?? [0];
    return evaluateNumber(new Grammar(new Tokenizer(source, undefined, start), limiter).atom(), limiter);
  };
  const [root, name] = [match.at(1), match.at(5)];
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

function findIrrationals(limiter: Limiter, scope: IrrationalScope): Irrationals {
  const [seen, radicals, zetas] = [new Set<string>(), new Map<string, Radical>(), new Array<string>()];
  for (const match of limiter.source.text.matchAll(IRRATIONAL)) {
    const [text] = match;
    if (seen.has(text) || scope.declared.has(match.at(1) ?? text)) continue;
    seen.add(text);
    if (text.startsWith('zeta')) zetas.push(text);
    else {
      const radical = radicalAt(match, limiter, scope);
      if (radical) radicals.set(text, checkedRadical(radical, limiter, match.index));
      limiter.check('fieldDegree', seen.size - zetas.length, match.index);
    }
  }
  if (areIndexedZetas([...zetas, ...scope.declared])) return { radicals, zetas: [] };
  for (const name of zetas) checkOrder(orderOfZeta(name) ?? 1, limiter);
  return { radicals, zetas };
}

/** The irrationals of a text, as a field string lists them. */
export function irrationalsOf(limiter: Limiter, scope: IrrationalScope): string[] {
  const { radicals, zetas } = findIrrationals(limiter, scope);
  const roots = [...radicals.values()].map(({ radicand: { numerator, denominator }, exponent }) => {
    const index = exponent.denominator;
    return `root${index}(${numerator}*${denominator}^${index - 1n})`;
  });
  return [...roots, ...zetas];
}

/** Writes the irrationals in generators: those of the given field, or else of the field that they generate, which is returned. */
export function withoutIrrationals(
  limiter: Limiter,
  scope: IrrationalScope,
): { source: Source; field?: string } {
  const { source } = limiter;
  const { ring, constants } = scope;
  if (!MAY_HAVE_IRRATIONAL.test(source.text)) return { source };
  const { radicals, zetas } = findIrrationals(limiter, scope);
  if (radicals.size + zetas.length === 0) return { source };
  const numbers = ring
    ? AlgebraicNumbers.namedIn(ring, constants, [...radicals.values()], limiter)
    : AlgebraicNumbers.generatedBy([...radicals.values()], zetas, limiter);
  const values = new Map([
    ...[...radicals].map(([text, radical]) => [text, numbers.radical(radical)] as const),
    ...zetas.map((name) => [name, numbers.rootOfUnity(orderOfZeta(name) ?? 1)] as const),
  ]);
  if (values.get('I') === undefined) values.delete('I');
  else if (!ring) source.note('"I" is read as the imaginary unit i');
  if (zetas.length > 0)
    source.note(`${quote(zetas[0])} is read as the root of unity exp(2*pi*i/${orderOfZeta(zetas[0])})`);

  let growth = 0;
  for (const [text] of source.text.matchAll(IRRATIONAL)) growth += values.get(text)?.length ?? 0;
  limiter.checkGrowth(growth, 0);
  const plain = source.rewrite(IRRATIONAL, ({ 0: text, index }) => {
    if (!values.has(text)) return text;
    if (values.get(text)) return ` (${values.get(text)})`;
    const [kind, example] = text.startsWith('zeta') ? ['root of unity', text] : ['radical', 'sqrt(2)'];
    throw source.refusal(
      'not-a-polynomial',
      index,
      `the field ${ring?.name} names no such ${kind}`,
      `adjoin it, as in Q(${example}), or leave the field out`,
    );
  });
  const { generators, relations } = ring ? { generators: [], relations: [] } : numbers.ideal();
  return {
    source: plain,
    field: generators.length > 0 ? `Q[${generators.join()}]/(${relations.join(', ')})` : undefined,
  };
}
