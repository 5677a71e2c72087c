import type { Source } from '../source.js';

/** In the order of Unicode, from α. The final sigma comes before the other. */
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/[\u00ad\u200b-\u200f\u2060\ufeff]/g, ''],
  [/[−–—‐‑‒﹣]/g, '-'],
  [/[·×⋅∙•∗]/g, '*'],
  [/\u2062/g, ' '],
  [/[÷∕⁄]/g, '/'],
  [/[ˆ∧]/g, '^'],
  [/≔/g, ':='],
  [/≡/g, '='],
  [/∈/g, ' in '],
  [/[→\uf522]/g, '->'],
  [/[‘’]/g, "'"],
  [/[“”]/g, '"'],
  [/[ℚQ][\u0304\u0305]/g, 'QQbar'],
  [/ⅈ/g, ' I '],
  [/⟨/g, '<'],
  [/⟩/g, '>'],
];

const ROOTS: Readonly<Record<string, string>> = { '√': 'sqrt', '∛': 'cbrt', '∜': 'root4' };

function plain(text: string): string {
  return text.normalize('NFKC').replace('−', '-').replace('⁄', '/');
}

function greekName(letter: string): string {
  const name = GREEK[letter.toLowerCase().charCodeAt(0) - 'α'.charCodeAt(0)] ?? letter;
  return letter === letter.toLowerCase() ? name : name[0].toUpperCase() + name.slice(1);
}

/** 2½ is a sum to some and a product to others. */
export function refuseMixedNumber(source: Source, pattern: RegExp): void {
  const offset = source.text.search(pattern);
  if (offset >= 0)
    throw source.refusal(
      'ambiguous',
      offset,
      'a fraction after a number could be added or multiplied',
      'write + or *',
    );
}

/** Typeset text, as from a PDF or a word processor. */
export function fromUnicode(typed: Source): Source {
  if (!/[^\0-\x7f]/.test(typed.text)) return typed;
  refuseMixedNumber(typed, /\d ?[¼-¾⅐-⅞]/);
  return typed
    .rewriteAll(SIGNS)
    .rewrite(
      /(?<=^|[-+*/(=])\s?([³⁴-⁹])√(\d+)/g,
      ([, index, radicand]) => ` root${plain(index)}(${radicand})`,
    )
    .rewrite(/[！-～ℂℎℚℝℤµϑϕϵ\u{1d400}-\u{1d7ff}]/gu, ([letter]) => plain(letter))
    .rewrite(/[¼-¾⅐-⅞]/g, ([fraction]) => ` (${plain(fraction)})`)
    .rewrite(
      /([√∛∜])\s*(\d+(?:\.\d+)?|-\d+)?/g,
      function root({ 0: whole, 1: sign, 2: radicand, index }, source) {
        if (radicand && /[A-Za-z]/.test(source.text.charAt(index + whole.length)))
          source.note(
            `${sign} is read as the root of the number after it, and not of the letters that follow`,
          );
        return ` ${ROOTS[sign]}${radicand ? `(${radicand})` : ''}`;
      },
    )
    .rewrite(
      /([A-Za-zΑ-Ωα-ω])([⁰¹²³⁴-⁹]*)([₀-₉]+)/g,
      ([, letter, power, index]) => ` ${letter}_${plain(index)}${power} `,
    )
    .rewrite(/[⁺⁻]?[⁰¹²³⁴-⁹ⁿ]+/g, ([power]) => `^${plain(power)} `)
    .rewrite(
      /([Α-Ωα-ω])(_\{?\d+\}?|\d*)/g,
      ([, letter, index]) => ` ${greekName(letter)}${index.replace(/[{}]/g, '')} `,
    );
}
