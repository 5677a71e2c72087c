// What Sage, SymPy, Maple, Magma, PARI/GP, Singular and Mathematica put in and around a polynomial.
import type { Source } from '../source.js';

/**
 * `//` is also a quotient, and `%` a remainder, so they start a comment only where no operator could stand. `\\` also
 * ends a line of LaTeX, so in the middle of a line a word must follow it.
 */
const COMMENTS =
  /\/\*[^]*?(?:\*\/|$(?![^]))|\(\*[^]*?(?:\*\)|$(?![^]))|#.*|(?<=^|;)[ \t]*(?:\/\/|\\\\ +[A-Za-z]{2}|%(?!\d+ =)).*|(?:\/\/|\\\\) +(?:[A-Za-z]+ +[a-z]{3}.*|[A-Za-z]{4,} *$)/gm;
const PROMPTS = /^[ \t]*(?:sage:|\.{4}:|>>>|gp ?>|[?>]|%\d+ =|(?:In|Out) ?\[\d+\](?::=|:|=))/gm;

const FUNCTIONS: readonly (readonly [RegExp, string])[] = [
  [/\b(?:S|Integer)(?=\(-?\d+\))/g, ''],
  [/\bSqrt\b/g, 'sqrt'],
  [/\bCubeRoot\b/g, 'cbrt'],
];

export function withoutComments(source: Source): Source {
  return source
    .rewrite(COMMENTS, ({ 0: comment, index }) => {
      if (/^[/(]\*/.test(comment) && !/^..[^]*\*[/)]$/.test(comment))
        throw source.refusal('syntax', index, 'this comment is never closed');
      return ' ';
    })
    .rewrite(/(?<!\\)\\\r?\n[ \t]*/g, () => '')
    .rewrite(PROMPTS, () => ' ')
    .rewrite(/\\\[([A-Z])([a-z]+)\]/g, ([, first, rest]) => ` ${first.toLowerCase()}${rest} `);
}

/** Indexed names, other brackets, and constructors. */
export function fromSystems(source: Source): Source {
  return source
    .rewrite(/\\\\[ \t]*$/gm, () => ' ')
    .rewrite(/\$\.(\d+)/g, ([, index]) => `x_${index}`)
    .rewrite(/\bSubscript\[(\w+), ?(\d+)\]/g, ([, name, index]) => `${name}_${index}`)
    .rewrite(
      /\b([a-z]\w*|[A-Z])\[(\d+(?:, ?\d+)*)\]/g,
      ([, name, indices]) => `${name}_${indices.replaceAll(/, ?/g, '_')} `,
    )
    .rewriteAll([
      [/[[{]/g, '('],
      [/[\]}]/g, ')'],
    ])
    .rewrite(/\bRational\((-?\d+), ?(\d+)\)/g, ([, a, b]) => `(${a}/${b})`)
    .rewriteAll(FUNCTIONS);
}

/** A call around the whole polynomial. */
export function withoutWrapper(source: Source): Source {
  return source
    .rewrite(/^\s*(?:factor|expand|Factor|Expand|Factori[sz]ation)(?=\s*\()/g, () => '')
    .rewrite(/^\s*Eq\(([^,]*),([^,]*)\)\s*$/g, ([, left, right]) => `${left} = ${right}`)
    .rewrite(/^\s*Poly\(([^,]*)(?:, ?\w+)+(?:, ?domain='(?:ZZ|QQ)')?\)\s*$/g, ([, f]) => f);
}

/** PARI's Mod(a, p), as a. Returns the p too. */
export function withoutResidues(source: Source): {
  source: Source;
  modulus?: { value: bigint; offset: number; source: Source };
} {
  const pattern = /\bMod\((-?\d+), ?(\d+)\)/g;
  const first = pattern.exec(source.text);
  if (!first) return { source };
  const plain = source.rewrite(new RegExp(pattern), ({ 1: residue, 2: modulus, index }) => {
    if (modulus !== first[2])
      throw source.refusal('ambiguous', index, 'the coefficients have different moduli');
    return `(${residue})`;
  });
  return { source: plain, modulus: { value: BigInt(first[2]), offset: first.index, source } };
}
