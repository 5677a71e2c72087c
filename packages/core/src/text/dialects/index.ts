import type { Deadline } from '../../deadline.js';
import type { Limiter } from '../limits.js';
import type { Source } from '../source.js';
import type { Domain } from './domain.js';
import { fromLatex, isLatex, wordsInItalics } from './latex.js';
import { withPlainNumbers } from './numbers.js';
import { Scope } from './scope.js';
import { formulaOf } from './script.js';
import { withSubscripts } from './systems.js';
import { statementsOf, withoutComments } from './transcript.js';
import { fromUnicode } from './unicode.js';

export { type Domain, fieldText, noteModulus } from './domain.js';
export { plainField } from './fields.js';

/** A text with none of these is one expression, with at most its numerals and subscripts to be rewritten. */
const FOREIGN =
  /[^\w \t\r\n+\-*/^()]|[A-Za-z]\s?\(|\(\*|\/[*/]|\bSqrt|[eE] ?[*^]+ ?\(|mod|M[oO][dD]|\b(?:[oO]ver|OVER)\b|\bin\b/;

/** A polynomial in plain syntax, and what the rest of its text says of it. */
export interface Pasted {
  readonly source: Source;
  readonly domain?: Domain;
  /** The names that the text declares, or sets in italics as one word. */
  readonly symbols?: ReadonlySet<string>;
  /** The names that stand for something else, and so cannot be variables. */
  readonly defined?: ReadonlySet<string>;
}

/** Some books repeat a sign across a line break, and two minus signs would cancel. */
function refuseRepeatedMinus(source: Source): void {
  const offset = source.text.search(/-[ \t]*\r?\n\s*-/);
  if (offset >= 0)
    throw source.refusal(
      'ambiguous',
      offset,
      'a minus sign stands on both sides of a line break',
      'keep one, or join the lines',
    );
}

/** In a text with no `*`, x_1x_2 is a product. */
function withSubscriptsApart(source: Source, declared: ReadonlySet<string>): Source {
  if (source.hasStar || !/_\d+[A-Za-z]/.test(source.text)) return source;
  return source.rewrite(/[A-Za-z]\w*/g, ([name]) =>
    declared.has(name) ? name : name.replaceAll(/_\d+(?=[A-Za-z])/g, '$& '),
  );
}

/** LaTeX writes t1 as t_{1}, so that is how a declared t1 comes back. */
function withDeclaredIndices(source: Source, declared: ReadonlySet<string>): Source {
  return source.rewrite(/(?<![A-Za-z_])([A-Za-z]+)_(\d+)\b/g, ([name, stem, index]) =>
    !declared.has(name) && declared.has(stem + index) ? stem + index : name,
  );
}

function fromForeign(limiter: Limiter, declared: ReadonlySet<string>, deadline?: Deadline): Pasted {
  const bare = withoutComments(fromUnicode(limiter.source));
  const isTypeset = isLatex(bare);
  const source = withSubscripts(isTypeset ? withDeclaredIndices(fromLatex(bare), declared) : bare).rewrite(
    /\b(?:sympy|sp|sym|Oscar|Nemo|AbstractAlgebra)\.(?=[A-Za-z])/g,
    () => '',
  );
  const statements = statementsOf(source);
  if (statements.length === 0) return { source: source.slice(0, 0) };
  const scope = new Scope(
    limiter.on(source),
    [...declared, ...(isTypeset ? wordsInItalics(bare) : [])],
    deadline,
  );
  const formula = formulaOf(statements, scope);
  const defined = [...scope.bindings].flatMap(([name, { kind }]) => (kind === 'symbol' ? [] : name));
  return { ...formula, symbols: scope.declared, defined: new Set(defined) };
}

/** A polynomial as people bring it, in plain syntax. Refusals still point into what they typed. */
export function plainPolynomial(
  limiter: Limiter,
  declared: ReadonlySet<string>,
  deadline?: Deadline,
): Pasted {
  const typed = limiter.source;
  const pasted: Pasted = FOREIGN.test(typed.text)
    ? fromForeign(limiter, declared, deadline)
    : { source: withPlainNumbers(typed, declared) };
  refuseRepeatedMinus(pasted.source);
  return { ...pasted, source: withSubscriptsApart(pasted.source, pasted.symbols ?? declared) };
}
