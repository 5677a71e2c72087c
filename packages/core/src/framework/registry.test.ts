import { describe, expect, it } from 'vitest';
import { type Arguments, assembleFactorizer, type Method, type Plugin, PluginError } from '../index.js';

/** A method that calls everything irreducible, and so is right about x + 1. */
function method(name: string, extras: Partial<Method> = {}): Method {
  const factor: Method['factor'] = (f) => ({ unit: f.ring.one, factors: [{ factor: f, multiplicity: 1 }] });
  return { role: 'method', name, factor, ...extras };
}

const base: Plugin = {
  name: 'base',
  strategies: [method('never', { supports: () => false }), method('a'), method('b')],
};

function chosen(options: Parameters<typeof assembleFactorizer>[1]): unknown {
  return assembleFactorizer([base], options).factor('x + 1').strategies.method;
}

describe('auto', () => {
  const advising = (name: string | undefined): Plugin => ({
    name: 'adviser',
    strategies: [],
    auto: { method: () => name },
  });

  it('falls back to the first strategy that supports the problem', () => {
    expect(chosen({})).toEqual(['a']);
    expect(chosen({ plugins: [advising(undefined), advising('never')] })).toEqual(['a']);
  });

  it('asks later plugins first', () => {
    expect(chosen({ plugins: [advising('a'), advising('b'), advising(undefined)] })).toEqual(['b']);
  });

  it('serves the problems that a named strategy does not support', () => {
    expect(chosen({ method: 'never' })).toEqual(['a']);
  });

  it('blames a plugin that advises an unknown name', () => {
    expect(() => chosen({ plugins: [advising('c')] })).toThrow(
      'plugin "adviser" picked the unknown method "c"',
    );
  });

  it('blames a plugin that advises an unknown parameter', () => {
    expect(() => chosen({ plugins: [advising('a:size=2')] })).toThrow('picked the unknown method "a:size=2"');
  });

  it('says what is unsupported when nothing fits', () => {
    expect(() => assembleFactorizer([]).factor('x*y + 1')).toThrow(
      expect.objectContaining({
        code: 'unsupported',
        message: expect.stringContaining('several variables (x, y) over Z'),
      }),
    );
  });
});

describe('a selection', () => {
  const seen: Arguments[] = [];
  const tuned = method('tuned', {
    parameters: {
      size: { description: 'a number', default: 2, integer: true, minimum: 1 },
      fast: { description: 'a switch', default: false },
      mode: { description: 'a word', default: 'plain' },
    },
    factor(f, run, parameters) {
      seen.push(parameters);
      return method('inner').factor(f, run, parameters);
    },
  });
  const factorizer = assembleFactorizer([base], { plugins: [tuned], method: 'b' });

  it('gives typed parameters, with the defaults filled in', () => {
    factorizer.factor('x', { method: 'tuned:size=5, fast=true' });
    factorizer.factor('x', { method: { name: 'tuned', parameters: { mode: '7' } } });
    expect(seen).toEqual([
      { size: 5, fast: true, mode: 'plain' },
      { size: 2, fast: false, mode: '7' },
    ]);
  });

  it("in a call overrides the factorizer's for that call alone", () => {
    expect(factorizer.factor('x', { method: 'auto' }).strategies).toEqual({ method: ['a'] });
    expect(factorizer.factor('x', { method: undefined }).strategies).toEqual({ method: ['b'] });
  });

  it.each([
    ['c', 'choose from auto, never, a, b, tuned'],
    ['tuned:sise=1', 'its parameters are size, fast, mode'],
    ['tuned:__proto__=1', 'has no parameter'],
    ['tuned:size=0', 'a whole number of at least 1'],
    ['tuned:size=1.5', 'a whole number'],
    ['tuned:size=', 'a whole number'],
    ['tuned:fast=yes', 'true or false'],
    ['tuned:fast', 'key=value'],
    ['tuned:size=1,size=2', 'given twice'],
    ['a:size=1', 'it takes none'],
    ['auto:size=1', 'takes no parameters'],
  ])('%s is refused before the input is read', (selection, message) => {
    expect(() => factorizer.factor('((', { method: selection })).toThrow(
      expect.objectContaining({ code: 'unknown-strategy', message: expect.stringContaining(message) }),
    );
  });
});

describe('a plugin', () => {
  it.each<[unknown, string]>([
    [null, 'must be a strategy or { name, strategies }, not null'],
    [{ strategies: [] }, 'needs a name'],
    [{ name: 'p', strategies: 3 }, 'plugin "p" needs an array of strategies'],
    [{ name: 'p', strategies: [], auto: { lifer: () => 'a' } }, 'auto rule for "lifer"'],
    [{ name: 'mine', role: 'lifer' }, 'the roles are method, '],
    [{ name: 'mine', role: 'lifter' }, 'lifter "mine" needs a function start()'],
    [method('auto'), 'other than "auto"'],
    [method('two words'), 'letters, digits and hyphens'],
    [{ ...method('mine'), supports: true }, 'has true as supports, not a function'],
    [{ ...method('mine'), parameters: { size: 3 } }, 'its parameter size'],
    [method('a'), 'method "a" is registered twice, by plugin "base" and by plugin "a"'],
  ])('is refused with its fault named: %#', (plugin, message) => {
    const assemble = (): unknown => assembleFactorizer([base], { plugins: [plugin as Plugin] });
    expect(assemble).toThrow(PluginError);
    expect(assemble).toThrow(message);
  });

  it('is known only to the factorizer that it was given to', () => {
    const names = (plugins: Method[]): string[] =>
      assembleFactorizer([base], { plugins })
        .strategies()
        .map(({ name }) => name);
    expect(names([method('mine')])).toContain('mine');
    expect(names([])).not.toContain('mine');
  });

  it.each<[string, Method['factor'], string]>([
    [
      'a wrong unit',
      (f) => ({ unit: 2n, factors: [{ factor: f, multiplicity: 1 }] }),
      'product is not the input',
    ],
    ['a lost factor', () => ({ unit: 1n, factors: [] }), 'product is not the input'],
    ['a zero multiplicity', (f) => ({ unit: 1n, factors: [{ factor: f, multiplicity: 0 }] }), 'multiplicity'],
    ['nothing', () => undefined as never, 'no result'],
    ['an exception', () => JSON.parse('{'), 'an error: '],
  ])('is named when its strategy gives %s', (_fault, factor, message) => {
    const call = (): unknown => chosen({ plugins: [method('mine', { factor })], method: 'mine' });
    expect(call).toThrow(expect.objectContaining({ name: 'PluginError', culprit: 'method "mine"' }));
    expect(call).toThrow(message);
  });

  it("is not blamed for a listener's error", () => {
    const factorizer = assembleFactorizer([], { plugins: [method('mine')] });
    factorizer.events.on('stage:start', () => JSON.parse('{'));
    expect(() => factorizer.factor('x')).toThrow(SyntaxError);
  });
});
