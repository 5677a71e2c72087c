import { type Ring, ringPower } from '../rings/ring.js';
import type { TermList } from './term-list.js';
import { GREEK_LETTERS, rootNamed } from './variables.js';

/** How the pieces of a formula are written. */
export interface Notation {
  readonly times: string;
  name(name: string): string;
  /** Rewrites a ring element from plain syntax. */
  element(plain: string): string;
  power(base: string, exponent: number): string;
  bracket(inner: string): string;
}

export const PLAIN: Notation = {
  times: '*',
  name: (name) => name,
  element: (plain) => plain,
  power: (base, exponent) => `${base}^${exponent}`,
  bracket: (inner) => `(${inner})`,
};

/** The capitals that differ from Latin ones, and so have a command. */
const GREEK_CAPITALS = /^(Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega)$/;

function latexName(name: string): string {
  const indexed = /^([A-Za-z]+)(?:_?(\d+)|_([A-Za-z]))$/.exec(name);
  if (indexed !== null) return `${latexName(indexed[1])}_{${indexed[2] ?? indexed[3]}}`;
  if ((GREEK_LETTERS.has(name) && name !== 'omicron') || GREEK_CAPITALS.test(name)) return `\\${name}`;
  return /^[A-Za-z]$/.test(name) ? name : `\\mathit{${name.replaceAll('_', '\\_')}}`;
}

/** A generator is written as a radical only if it is the root that its name says. */
function latexSymbol<E>(ring: Ring<E>, name: string): string {
  const root = rootNamed(name);
  const value = root && 'symbols' in ring ? (ring.symbols as ReadonlyMap<string, E>).get(name) : undefined;
  if (!root || value === undefined) return latexName(name);
  if (!ring.equals(ringPower(ring, value, root.index), ring.fromInteger(root.radicand)))
    return latexName(name);
  return `\\sqrt${root.index === 2n ? '' : `[${root.index}]`}{${root.radicand}}`;
}

function latexElement(plain: string, symbol: (name: string) => string): string {
  return plain
    .replace(/[A-Za-z_]\w*/g, symbol)
    .replace(/\^(\d+)/g, '^{$1}')
    .replace(/(?<=^|[-+( ])(\d+)\/(\d+)(?![\d^])/g, '\\frac{$1}{$2}')
    .replace(/\*(?=\d)/g, ' \\cdot ')
    .replace(/(\/(?:[^\s*()/]+|\([^()]*\)))\*/g, '$1 \\cdot ')
    .replaceAll('*', ' ');
}

/** LaTeX for polynomials over this ring. */
export function latexOver<E>(ring: Ring<E>): Notation {
  const written = new Map<string, string>();
  const symbol = (name: string): string => {
    const latex = written.get(name) ?? latexSymbol(ring, name);
    written.set(name, latex);
    return latex;
  };
  return {
    times: ' ',
    name: latexName,
    // Without a sign for the product, 1/t x would read as 1/(t x).
    element: (plain) => {
      const latex = latexElement(plain, symbol);
      return latex.includes('/') && !isSum(plain) ? `\\left(${latex}\\right)` : latex;
    },
    power: (base, exponent) => `${base}^{${exponent}}`,
    bracket: (inner) => `\\left(${inner}\\right)`,
  };
}

/** Whether plain text has a sign outside all brackets, other than at its start. */
function isSum(plain: string): boolean {
  if (plain.indexOf('+', 1) < 0 && plain.indexOf('-', 1) < 0) return false;
  for (let i = 0, depth = 0; i < plain.length; i++) {
    if (plain[i] === '(') depth++;
    else if (plain[i] === ')') depth--;
    else if (i > 0 && depth === 0 && (plain[i] === '+' || plain[i] === '-')) return true;
  }
  return false;
}

/** A ring element, given in plain syntax, times a product that is already written and may be empty. */
export function writeMultiple(notation: Notation, element: string, product: string): string {
  if (product === '') return notation.element(element);
  if (element === '1') return product;
  if (element === '-1') return `-${product}`;
  const written = notation.element(element);
  return (isSum(element) ? notation.bracket(written) : written) + notation.times + product;
}

export function writeTerms<E>(notation: Notation, f: TermList<E>, variables: readonly string[]): string {
  const names = variables.map((name) => notation.name(name));
  const pieces = f.coefficients.map((c, term) => {
    let monomial = '';
    for (let v = 0; v < f.width; v++) {
      const exponent = f.exponents[term * f.width + v];
      if (exponent === 0) continue;
      if (monomial !== '') monomial += notation.times;
      monomial += exponent === 1 ? names[v] : notation.power(names[v], exponent);
    }
    const text = writeMultiple(notation, f.ring.format(c), monomial);
    if (term === 0) return text;
    return text.startsWith('-') ? `- ${text.slice(1)}` : `+ ${text}`;
  });
  return pieces.length === 0 ? '0' : pieces.join(' ');
}
