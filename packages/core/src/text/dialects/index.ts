import type { Source } from '../source.js';
import { fromLatex, isLatex } from './latex.js';
import { withoutEquation, withoutHead, withoutTerminator } from './statement.js';
import { fromSystems, withoutComments, withoutWrapper } from './systems.js';
import { fromUnicode } from './unicode.js';

export { plainField } from './fields.js';
export { withoutResidues } from './systems.js';

/** A text with none of these is in plain syntax already. */
const FOREIGN = /[^\w \t\r\n+\-*/^()]|[A-Za-z]\s?\(|\(\*|\/[*/]|\bSqrt/;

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

/** 1.5e-3 and Mathematica's 1.5*^-3. In `2e-3` with no `*` anywhere, e may be a variable, so that is left to be refused. */
function withPowersOfTen(source: Source, declared: ReadonlySet<string>): Source {
  if (!/[\d.](?:[eE]|\*\^)[-+]?\d/.test(source.text)) return source;
  const isSymbol = declared.has('e') || declared.has('E') || /(?<![\w.])[eE]\b/.test(source.text);
  const { hasStar } = source;
  return source.rewrite(
    /(?<![\w.^])(\d+(?:\.\d*)?|\.\d+)([eE]|\*\^)([-+]?\d+)(?![\w.^])/g,
    ([whole, mantissa, mark, exponent]) => {
      const isClear =
        mark === '*^' || (!isSymbol && (hasStar || mantissa.includes('.') || /^\d/.test(exponent)));
      return isClear ? `(${mantissa}*10^(${exponent}))` : whole;
    },
  );
}

/** In a text with no `*`, x_1x_2 is a product. */
function withSubscriptsApart(source: Source, declared: ReadonlySet<string>): Source {
  if (source.hasStar || !/_\d+[A-Za-z]/.test(source.text)) return source;
  return source.rewrite(/[A-Za-z]\w*/g, ([name]) =>
    declared.has(name) ? name : name.replaceAll(/_\d+(?=[A-Za-z])/g, '$& '),
  );
}

/** A polynomial as people bring it, in plain syntax. Refusals still point into what they typed. */
export function plainPolynomial(typed: Source, declared: ReadonlySet<string>): Source {
  let source = typed;
  if (FOREIGN.test(source.text)) {
    source = withoutComments(fromUnicode(source));
    if (isLatex(source)) source = fromLatex(source);
    source = withoutEquation(withoutWrapper(withoutHead(fromSystems(withoutTerminator(source)), declared)));
  }
  refuseRepeatedMinus(source);
  return withSubscriptsApart(withPowersOfTen(source, declared), declared);
}
