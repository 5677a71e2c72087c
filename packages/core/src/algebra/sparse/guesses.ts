import { PolyfactorError } from '../../errors.js';

/** What to write, and the names that other systems have for it. */
const GUESSES: Readonly<Record<string, string>> = {
  'f.add(g)': 'plus',
  'f.subtract(g)': 'sub minus',
  'f.multiply(g)': 'mul times',
  'f.divide(g) or f.quotient(g)': 'div dividedBy divideExactly quo',
  'f.remainder(g)': 'mod rem',
  'f.divRem(g)': 'divmod divMod divrem quoRem divideWithRemainder',
  'f.power(n)': 'pow',
  'f.negate()': 'neg',
  'f.equals(g)': 'eq',
  'f.degree()': 'deg',
  'f.evaluate(point)': 'eval at',
  'f.substitute(values)': 'subs subst compose',
  'f.derivative(variable)': 'diff derive differentiate',
  'f.coefficient(monomial)': 'coeff',
  'f.coefficients()': 'coeffs',
  'the function factor(f)': 'factor factorize',
  'the function gcd(f, g)': 'gcd',
  'the function squareFree(f)': 'squareFree',
};

/** Has each likely guess at a method's name answer with the right one. They are not in the types, and not listed. */
export function answerGuesses(prototype: object): void {
  for (const [right, guesses] of Object.entries(GUESSES)) {
    for (const guess of guesses.split(' ')) {
      const value = (): never => {
        throw new PolyfactorError('unsupported', `a polynomial has no method ${guess}: use ${right}`);
      };
      Object.defineProperty(prototype, guess, { value, writable: true, configurable: true });
    }
  }
}
