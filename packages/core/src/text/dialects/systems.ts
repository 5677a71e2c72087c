// What Sage, SymPy, Maple, Magma, PARI/GP, Singular, Macaulay2, Oscar and Mathematica put inside a polynomial.
import type { Source } from '../source.js';

const FUNCTIONS: readonly (readonly [RegExp, string])[] = [
  [/\b(?:S|Integer|ZZ|QQ|big)(?=\(-?\d+(?:\/\d+)?\))/g, ''],
  [/^\s*(?:factor|Factor|Factori[sz]ation)(?=\s*\()|\b[eE]xpand(?=\()/g, ''],
  [/\bS\.Half\b/g, '(1/2)'],
  [/\b(?:Sqrt|SquareRoot|SQRT)\b/g, 'sqrt'],
  [/\bCubeRoot\b/g, 'cbrt'],
  [/%i\b/g, 'I'],
];

/** 2πi/n, with its factors in either order. */
const TURN = String.raw`\(\s*(?:\(\()?\s*2[\s*]*(?:[pP]i[\s*]*[iI]|[iI][\s*]*[pP]i)\s*\)?\/\s*(?:(\d+)|\((\d+)\)\))\s*\)`;
const ROOT_OF_UNITY = new RegExp(
  String.raw`\b(?:[eE]xp|[eE]\s*(?:\^|\*\*))\s*${TURN}|\b(?:E|RootOfUnity)\((\d+)\)`,
  'g',
);

/** `x[1]`, `Subscript[x, 1]` and `$.1`, as `x_1`. */
export function withSubscripts(source: Source): Source {
  if (!/[[$]|_\(/.test(source.text)) return source;
  const name = (stem: string, indices: string): string => `${stem}_${indices.replaceAll(/, ?/g, '_')} `;
  return source
    .rewrite(/\$\.(\d+)/g, ([, index]) => `x_${index}`)
    .rewrite(/\bSubscript\[(\w+), ?(\d+)\]/g, ([, stem, index]) => `${stem}_${index}`)
    .rewrite(/\b([a-z]\w*|[A-Z])\[(\d+(?:, ?\d+)*)\]/g, ([, stem, indices]) => name(stem, indices))
    .rewrite(/\b([a-z])_\((\d+(?:, ?\d+)*)\)/g, ([, stem, indices]) => name(stem, indices));
}

/** Singular's x(1) and x(1)(2), where that is declared, or x is a letter that never stands alone. */
export function withIndices(source: Source, declared: ReadonlySet<string>): Source {
  if (!/\w\(\d+\)/.test(source.text)) return source;
  const alone = new Set(source.text.match(/(?<![A-Za-z_])[A-Za-z]{1,3}(?!\w|\(\d+\))/g)?.join(''));
  return source.rewrite(/(?<![A-Za-z_])([A-Za-z]\w{0,30})((?:\(\d+\))+)/g, ([whole, stem, indices]) => {
    const name = stem + indices.replaceAll('(', '_').replaceAll(')', '');
    if (declared.has(name)) return `${name} `;
    if (!/^[a-eh-zT-Y]$/.test(stem) || alone.has(stem) || declared.has(stem)) return whole;
    source.note('a number in brackets after a letter is read as an index: x(1) is x_1');
    return `${name} `;
  });
}

/** Julia's 1//4. Python would round it down, and between polynomials Sage drops the remainder. */
function withJuliaFractions(source: Source): Source {
  if (!source.text.includes('//')) return source;
  const offset = source.text.search(/(?<!\/)\/ ?\w+ ?\/\//);
  if (offset >= 0) throw source.refusal('ambiguous', offset, 'Julia takes // before /', 'add brackets');
  const isJulia = /polynomial_ring|function_field|Oscar|Nemo|julia>/.test(source.typed.text);
  const pattern = isJulia ? /\/\//g : /(?<=[\w)])\/\/(?=-?\d)|(?<=(?<![\w^*])\d{1,99}) \/\/ (?=\d)/g;
  return source.rewrite(pattern, () => {
    if (!isJulia) source.note('// is read as in Julia, as an exact quotient');
    return '/';
  });
}

/** Other brackets, and the constructors of numbers. */
export function fromSystems(source: Source): Source {
  return withJuliaFractions(source)
    .rewrite(/[[\]{}]/g, ([bracket]) => ('[{'.includes(bracket) ? '(' : ')'))
    .rewrite(/\b(?:Rational|Fraction|QQ)\((-?\d+), ?(\d+)\)/g, ([, a, b]) => `(${a}/${b})`)
    .rewrite(/\b(?:root|real_root|surd|Surd)\((\d+), ?(\d+)\)/g, ([, a, index]) => `root${index}(${a})`)
    .rewrite(ROOT_OF_UNITY, ([whole, a, b, c]) => (Number(a ?? b ?? c) > 1 ? ` zeta${a ?? b ?? c} ` : whole))
    .rewriteAll(FUNCTIONS);
}
