import { PolyfactorError } from '../errors.js';
import { Z } from '../algebra/rings/integers.js';
import { Q } from '../algebra/rings/rationals.js';
import { isSymbolOf, type NamedTerms, termsIn, usedVariablesOf } from '../algebra/sparse/named-terms.js';
import { inIntegersIfPossible } from '../algebra/sparse/denominators.js';
import { bindTextReader } from '../algebra/sparse/operands/text.js';
import { naturalOrder } from '../algebra/sparse/variables.js';
import { parse } from './parse.js';

/** The variables of `like` count as declared, so that `ab` is one name if it is among them. The text may add others. */
function expand(text: string, { list: { ring }, variables }: NamedTerms): NamedTerms {
  const over = ring.name === Z.name ? Q : ring;
  const known = variables.filter((name) => !isSymbolOf(ring, name));
  try {
    return parse(text, { over, variables: known });
  } catch (error) {
    if (!(error instanceof PolyfactorError) || error.code === 'limit') throw error;
    const all = new Set([...known, ...parse(text, { over }).variables]);
    return parse(text, { over, variables: [...all] });
  }
}

bindTextReader((text, like) => {
  const f = expand(text, like);
  const variables = Object.freeze(naturalOrder(usedVariablesOf(f)));
  const list = termsIn(f, variables);
  return { list: like.list.ring.name === Z.name ? inIntegersIfPossible([list])[0] : list, variables };
});
