import { PolyfactorError } from '../errors.js';
import { Z } from '../algebra/rings/integers.js';
import { Polynomial } from '../algebra/sparse/index.js';
import { parse, parseField, type ParseOptions } from '../text/index.js';
import { describe } from './untyped.js';

/** Reads text, or checks that the options do not contradict a polynomial. */
export function readOperand(input: string | Polynomial, options: ParseOptions): Polynomial {
  if (typeof input === 'string') return parse(input, options);
  if (!(input instanceof Polynomial)) {
    throw new PolyfactorError('not-a-polynomial', `expected text or a Polynomial, not ${describe(input)}`);
  }
  const { over = input.ring, variables = input.variables } = options;
  const ring = typeof over === 'string' ? parseField(over, options) : over;
  if (ring.name !== input.ring.name) throw contradiction(`over ${input.ring.name}`, `over is ${ring.name}`);
  if (variables.join() !== input.variables.join()) {
    throw contradiction(`in [${input.variables.join()}]`, `variables is [${variables.join()}]`);
  }
  return input;
}

function contradiction(fact: string, option: string): PolyfactorError {
  const advice = 'leave the option out, or pass the polynomial as text';
  return new PolyfactorError('ambiguous', `the polynomial is ${fact}, but ${option}: ${advice}`);
}

/** Both operands in one ring and one list of variables. Text with integer coefficients takes the other's ring. */
export function readOperands(
  left: string | Polynomial,
  right: string | Polynomial,
  options: ParseOptions,
): [Polynomial, Polynomial] {
  const given = [left, right].find((input) => input instanceof Polynomial);
  const over = options.over ?? given?.ring;
  const read = (input: string | Polynomial, ring: typeof over): Polynomial =>
    readOperand(input, typeof input === 'string' ? { ...options, over: ring } : options);
  let [f, g] = [read(left, over), read(right, over)];
  if (f.ring.name !== g.ring.name) {
    if (f.ring.name === Z.name) f = read(left, g.ring);
    else if (g.ring.name === Z.name) g = read(right, f.ring);
  }
  if (f.ring.name !== g.ring.name) {
    throw new PolyfactorError(
      'ambiguous',
      `one polynomial is over ${f.ring.name} and the other over ${g.ring.name}`,
    );
  }
  const zero = f.scale(f.ring.zero).add(g.scale(g.ring.zero));
  return [zero.add(f), zero.add(g)];
}
