import { isPrime } from '../../algebra/integers/primes.js';
import type { Source } from '../source.js';
import { fromLatex, isLatex } from './latex.js';
import { fromUnicode } from './unicode.js';

const NAMES: readonly (readonly [RegExp, string])[] = [
  [/^\s*(?:Rationals|RationalField)\b(?:\(\))?/g, 'Q'],
  [/^\s*(?:Integers|IntegerRing)(?:\(\)|\s*$)/g, 'Z'],
  [/^\s*(?:FiniteField|GaloisField|FF?)(?=\s*\()/g, 'GF'],
  [/</g, '('],
  [/>/g, ')'],
];

const RESIDUES =
  /^\s*(?:ZZ?\s*\/\s*(?:(\d+)(?:\s*\*?\s*ZZ?)?|\((\d+)\))|(?:Zmod|Integers|IntegerModRing)\((\d+)\)|ZZ?_(\d+))/g;

/** The plain form of a field as other systems and books write it. */
export function plainField(typed: Source): Source {
  const subscripted = fromUnicode(typed).rewrite(
    /^[\s$]*(?:\\mathbb\s*\{F\}|G?F)_?(?:(\d+)|\{((?:[\d^]|\{\d+\})+)\})/g,
    ([, short, long]) => `GF(${short ?? long.replaceAll(/[{}]/g, '')})`,
  );
  const source = (isLatex(subscripted) ? fromLatex(subscripted) : subscripted).rewriteAll(NAMES);
  if (/^\s*(?:RR?|CC?|QQbar|AA|Reals|Complexes)\s*$/.test(source.text)) {
    throw source.refusal(
      'unsupported',
      0,
      'polyfactor does not factor over the real, complex or algebraic numbers',
      'name a number field, such as Q(i)',
    );
  }
  return source
    .rewrite(RESIDUES, (match) => {
      const n = match[1] ?? match[2] ?? match[3] ?? match[4];
      if (n.length > 2500 || isPrime(BigInt(n))) return `GF(${n})`;
      throw source.refusal(
        'not-a-field',
        0,
        `the integers modulo ${n} are no field`,
        'the modulus must be prime',
      );
    })
    .rewrite(/^\s*GF\((\d+),\s*(\d+)\)/g, ([, p, k]) => `GF(${p}^${k})`)
    .rewrite(/\bsqrt(m?)(\d+)\b/g, ([name, minus, n]) =>
      source.text.includes('[') ? name : `sqrt(${minus && '-'}${n})`,
    )
    .rewrite(/^\s*QuadraticField\((-?\d+)\)/g, ([, n]) => `Q(sqrt(${n}))`)
    .rewrite(
      /^(\s*QQ?\s*)\[((?:\s*(?:[iI]|[sS]qrt\(-?\d+\))\s*,?)+)\]\s*$/g,
      ([, base, radicals]) => `${base}(${radicals})`,
    );
}
