import { GREEK_LETTERS } from '../../algebra/sparse/variables.js';
import { quote, type Source } from '../source.js';

/** As in `f :=`, `poly f =`, `p(x, y) =` and `f[x_] :=`. */
const HEAD = /^\s*(?:poly\s+)?([A-Za-z]\w*)\s*(?:[([]\s*[A-Za-z][\w,\s]*[)\]]\s*)?(:=|=(?!=))/;

/** The letters that equations are written in. */
const UNKNOWN = /^[t-z](?:_?\d+)?$/;

/** The names that people give to polynomials. */
const USUAL_NAME = /^(?:[fghpqFGHPQ](?:_?\d+)?|pol\w*|expr\w*)$/;

function occursIn(text: string, name: string): boolean {
  const mayMultiply = name.length === 1 && !text.includes('*');
  for (const [word] of text.matchAll(/[A-Za-z]\w*/g)) {
    if (word === name || (mayMultiply && word.length <= 3 && word.includes(name) && !GREEK_LETTERS.has(word)))
      return true;
  }
  return false;
}

/** A lone name before `=` names the polynomial, unless it is a symbol or an unknown, or the other side has no name. */
export function withoutHead(source: Source, declared: ReadonlySet<string>): Source {
  const match = HEAD.exec(source.text);
  if (!match) return source;
  const [head, name, sign] = match;
  const [rest] = source.text.slice(head.length).split(/(?<=\S) (?:mod|over|in) /, 1);
  const isUnknown = UNKNOWN.test(name) && !/[([]|poly\s/.test(head);
  const isEquation =
    sign === '=' &&
    (isUnknown ||
      declared.has(name) ||
      occursIn(rest, name) ||
      !/[A-Za-z]/.test(rest.replaceAll(/\b(?:Rational|Integer|S)\(/g, '')));
  const isBare = sign === '=' && !/[([]|poly\s/.test(head);
  if (isBare && isEquation)
    source.note(`${quote(`${name} = …`)} is read as an equation, so ${name} is part of the polynomial`);
  else if (isBare && !USUAL_NAME.test(name))
    source.note(`${quote(name)} is read as the name of the polynomial, and is no part of it`);
  return isEquation ? source : source.slice(head.length);
}

export function withoutTerminator(source: Source): Source {
  const text = source.text.trimEnd();
  const isEnd = /[;:,]$|\D\.$/.test(text.slice(-2));
  return isEnd
    ? source.rewrite(/[;:,.]/g, ({ 0: sign, index }) => (index === text.length - 1 ? '' : sign))
    : source;
}

/** An equation means its left side minus its right. */
export function withoutEquation(source: Source): Source {
  if (!source.text.includes('=')) return source;
  let [depth, signs] = [0, 0];
  for (const { 0: sign, index } of source.text.matchAll(/[()]|==?/g)) {
    if (sign === '(') depth++;
    else if (sign === ')' && --depth < 0) throw source.refusal('syntax', index, 'this ")" closes no bracket');
    else if (sign !== ')' && (depth > 0 || signs++ > 0))
      throw source.refusal(
        'syntax',
        index,
        'an equation has one "=", outside all brackets',
        'give one polynomial, and the field as an option',
      );
  }
  return source.rewrite(/^|==?|$/g, ({ 0: sign, index }) => (sign ? ') - (' : index === 0 ? '(' : ')'));
}
