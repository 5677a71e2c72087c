import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, gcd, parse, Polynomial, type RunEvent, squareFree, Z } from './index.js';

const refusal = (code: string, message = ''): Error =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

/** Irreducible, and splits modulo every prime, so that every role has work to do. */
const HARD = 'x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576';

describe('factor', () => {
  it('prints the documented examples', () => {
    expect(factor('x^4 + 4').toString()).toBe('(x^2 - 2*x + 2)*(x^2 + 2*x + 2)');
    expect(factor('x^2 + 1', { over: 'GF(5)' }).toString()).toBe('(x + 2)*(x + 3)');
    expect(squareFree('x^4 - x^2').toString()).toBe('x^2*(x^2 - 1)');
  });

  it('serializes in format 1', () => {
    expect(JSON.parse(JSON.stringify(factor('-2*(x - 1)^2', { seed: 7 })))).toEqual({
      format: 1,
      over: 'Z',
      variables: ['x'],
      unit: '-2',
      factors: [{ factor: 'x - 1', multiplicity: 2 }],
      strategies: expect.objectContaining({ method: [expect.any(String)] }),
      seed: 7,
    });
  });

  it.each(['Z', 'Q', 'GF(2)', 'GF(101)'])('expands to the input over %s', (over) => {
    const f = parse('-3*x^2*(x^6 - 1)^2*(5*x + 3)', { over });
    expect(factor(f).expand().equals(f)).toBe(true);
  });

  it('keeps the coefficient type of a polynomial', () => {
    const unit: bigint = factor(Polynomial.fromCoefficients(Z, 't', [-6n, 0n, 6n])).unit;
    expect(unit).toBe(6n);
  });

  it('gives a constant no factors and refuses zero', () => {
    expect(factor('-12').toJSON()).toMatchObject({ unit: '-12', factors: [], strategies: {} });
    expect(() => factor('x - x')).toThrow(refusal('zero'));
    expect(() => squareFree('7*x', { over: 'GF(7)' })).toThrow(refusal('zero'));
  });

  it('orders the factors alike for every seed', () => {
    const answers = [0, 1, 2, 2 ** 32 - 1].map((seed) =>
      factor('x^16 - 1', { over: 'GF(17)', seed }).toString(),
    );
    expect(new Set(answers).size).toBe(1);
  });

  it.each<[unknown, string]>([
    [{ timeout: 5 }, 'unknown option "timeout"; the options are '],
    [{ timeoutMs: NaN }, 'timeoutMs must be'],
    [{ timeoutMs: '5' }, 'timeoutMs must be'],
    [{ seed: 2 ** 32 }, 'seed must be'],
    [{ seed: -1 }, 'seed must be'],
    [{ seed: 1.5 }, 'seed must be'],
    [{ shortcuts: 'no' }, 'true or false'],
    [{ over: 7 }, 'over must be'],
    [{ variables: 'x' }, 'an array of names'],
    [{ plugins: [] }, 'createFactorizer'],
    ['GF(7)', 'must be an object'],
    [null, 'must be an object'],
  ])('refuses the options %j', (options, message) => {
    expect(() => factor('x', options as never)).toThrow(refusal('syntax', message));
  });

  it('refuses what is neither text nor a polynomial', () => {
    expect(() => factor([1, 2] as never)).toThrow(refusal('not-a-polynomial', 'an array'));
  });

  it('refuses a field that contradicts the polynomial', () => {
    expect(() => factor(parse('x^2 + 1'), { over: 'GF(5)' })).toThrow(refusal('ambiguous', 'over Z'));
    expect(factor(parse('x^2 + 1', { over: 'GF(5)' }), { over: 'GF(5)' }).factors).toHaveLength(2);
  });
});

describe('gcd', () => {
  it.each([
    ['2*x^2 - 2', '4*x + 4', '2*x + 2'],
    ['0', '0', '0'],
    ['0', '-2*x - 2', '2*x + 2'],
    ['x/2 + 1', '0', 'x + 2'],
    ['-6', '4*x + 8', '2'],
    ['6*x', '9*y', '3'],
    ['x^2 - 1', 'x/2 + 1/2', 'x + 1'],
    ['1/2', '4*x', '1'],
  ])('of %s and %s is %s', (f, g, expected) => {
    expect(gcd(f, g).toString()).toBe(expected);
    expect(gcd(g, f).toString()).toBe(expected);
  });

  it('reads text over the ring of the other operand', () => {
    expect(gcd('x^2 + 1', parse('x + 2', { over: 'GF(5)' })).toString()).toBe('x + 2');
  });

  it('refuses polynomials over different rings', () => {
    expect(() => gcd(parse('x', { over: 'GF(7)' }), parse('x', { over: 'GF(5)' }))).toThrow(
      refusal('ambiguous'),
    );
  });
});

describe('events', () => {
  function record(factorizer = createFactorizer()): RunEvent[] {
    const events: RunEvent[] = [];
    factorizer.events.on('*', (event) => events.push(event));
    factorizer.factor(HARD);
    return events;
  }

  it('nest by stage', () => {
    const events = record();
    const open: string[] = [];
    for (const { type, stage, depth } of events) {
      if (type === 'stage:start') open.push(stage);
      expect([stage, depth]).toEqual([open.at(-1), open.length - 1]);
      if (type === 'stage:end') open.pop();
    }
    expect(open).toEqual([]);
    expect(events.some(({ depth }) => depth > 0)).toBe(true);
  });

  it('reach a listener by name', () => {
    const factorizer = createFactorizer();
    const named: RunEvent[] = [];
    factorizer.events.on('prime:tried', (event) => named.push(event));
    expect(record(factorizer).filter(({ type }) => type === 'prime:tried')).toEqual(named);
    expect(named).not.toEqual([]);
  });

  it('are the same after a timeout and a throwing listener', () => {
    const factorizer = createFactorizer();
    expect(() => factorizer.factor(HARD, { timeoutMs: 0 })).toThrow(refusal('timeout'));
    factorizer.events.once('prime:tried', () => JSON.parse('{'));
    expect(() => factorizer.factor(HARD)).toThrow(SyntaxError);
    expect(record(factorizer)).toEqual(record());
  });
});
