import type { Deadline } from '../../deadline.js';
import type { Limiter } from '../limits.js';
import type { Source } from '../source.js';
import { unquoted } from './brackets.js';
import { fieldText } from './domain.js';
import { fromLatex, isLatex } from './latex.js';
import { withPlainNumbers } from './numbers.js';
import { RingReader, withRoundBrackets } from './rings.js';
import { Scope } from './scope.js';
import { withSubscripts } from './systems.js';
import { fromUnicode } from './unicode.js';

/** A field that the grammar of field strings reads as it stands, and whose faults it places exactly. */
const PLAIN =
  /^\s*(?:ZZ?|QQ?|GF\([\w\s+\-*/^]*\))(?:\([\w\s,]*\))?(?:\[[\w\s,]*\]\/\((?:[\w\s+\-*/^,]|\([\w\s+\-*/^]*\)){0,9999}\))?\s*$/;

/** The plain form of a field as other systems and books write it. */
export function plainField(limiter: Limiter, deadline?: Deadline): Source {
  const typeset = fromUnicode(limiter.source);
  const subscripted = withSubscripts(isLatex(typeset) ? fromLatex(typeset) : typeset);
  const source = unquoted(withPlainNumbers(subscripted, new Set()).trim());
  if (PLAIN.test(source.text)) return source;
  const domain = new RingReader(new Scope(limiter.on(source), [], deadline)).read(source);
  if (!domain) return withRoundBrackets(source);
  if (domain.variables.length === 0) return source.assemble([fieldText(domain, source, deadline)]);
  throw source.refusal(
    'not-a-field',
    source.text.length,
    'generators with no ideal make a polynomial ring',
    'add one, as in Q[a]/(a^2 - 2), or leave the variables out of the field',
  );
}
