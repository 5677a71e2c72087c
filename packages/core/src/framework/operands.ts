import { PolyfactorError } from '../errors.js';
import { naturalMap } from '../algebra/rings/embedding.js';
import { Z } from '../algebra/rings/integers.js';
import { Q } from '../algebra/rings/rationals.js';
import { inIntegersIfPossible } from '../algebra/sparse/denominators.js';
import { Polynomial } from '../algebra/sparse/index.js';
import { join } from '../algebra/sparse/operands/promotion.js';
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

/** Both operands in one ring and one list of variables. Text takes the other's ring, or Q where Z falls short. */
export function readOperands(
  left: string | Polynomial,
  right: string | Polynomial,
  options: ParseOptions,
): [Polynomial, Polynomial] {
  const read = (input: string | Polynomial, over: ParseOptions['over']): Polynomial =>
    readOperand(input, typeof input === 'string' ? { ...options, over } : options);
  const given = [left, right].find((input) => input instanceof Polynomial);
  const over = options.over ?? given?.ring;
  const mayPromote = options.over === undefined && given?.ring.name === Z.name;
  let [f, g] = [left, right].map((input) => {
    if (!mayPromote || typeof input !== 'string') return read(input, over);
    const { list, variables } = read(input, Q);
    return new Polynomial(inIntegersIfPossible([list])[0], variables);
  });
  // Text is read again in the larger ring, whose generators it may name.
  if (f.ring.name !== g.ring.name) {
    if (naturalMap(f.ring, g.ring)) f = read(left, g.ring);
    else if (naturalMap(g.ring, f.ring)) g = read(right, f.ring);
  }
  const { lists, variables } = join([f, g]);
  return [new Polynomial(lists[0], variables), new Polynomial(lists[1], variables)];
}
