import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { countWork } from 'polyfactor/bench';
import { primeField, Random, tabulate, withArithmetic, Z } from 'polyfactor/core';
import { describe, expect, it } from 'vitest';
import { countingBuild } from '../scripts/counting-build.mjs';
import { createFactorizer, factor } from './index.js';

const INPUT = '(x^4 - 10*x^2 + 1)*(3*x^3 + 1000*x + 7)*(x^5 + 123456789123456789*x + 1)';

function randomPoly(p, length) {
  const random = new Random(length);
  return primeField(p).polynomials.fromCoefficients(tabulate(length, () => 1n + random.bigintBelow(p - 1n)));
}

describe('the counting build', () => {
  it('counts each lane of a product, and no product of addresses', async () => {
    const { default: binaryen } = await import('assemblyscript/binaryen');
    const source = binaryen.parseText(`(module (func (export "f") (param $a i32) (result i64)
      (i64.div_u
        (i64x2.extract_lane 0 (i64x2.extmul_low_i32x4_u
          (i32x4.mul (i32x4.splat (i32.mul (local.get $a) (local.get $a))) (i32x4.splat (i32.const 3)))
          (i32x4.splat (i32.const 5))))
        (i64.mul (i64.const 2) (i64.const 3)))))`);
    const [products, divisions] = [0, 1].map(() => new WebAssembly.Global({ value: 'i64', mutable: true }));
    const { instance } = await WebAssembly.instantiate(await countingBuild(source.emitBinary()), {
      meter: { products, divisions },
    });
    expect([instance.exports.f(2), products.value, divisions.value]).toEqual([10n, 4n + 2n + 1n, 1n]);
  });

  it('comes with bench, and not with the library or the factor command', async () => {
    const dist = join(import.meta.dirname, '../dist');
    const generated = join(dist, '../packages/bench/src/work/generated/word.ts');
    const [binary] = readFileSync(generated, 'utf8').match(/AGFz[^"]+/);
    const carries = async (name) => {
      const options = { bundle: true, write: false, packages: 'external', format: 'esm', platform: 'node' };
      const { outputFiles } = await build({
        ...options,
        entryPoints: [join(dist, name)],
        logLevel: 'silent',
      });
      return outputFiles[0].text.includes(binary);
    };
    const script = readdirSync(dist).find((name) => /^factor-\w+\.js$/.test(name));
    expect(readFileSync(join(dist, script), 'utf8').includes(binary)).toBe(false);
    expect([await carries('index.js'), await carries('bench.js')]).toEqual([false, true]);
  });
});

describe('countWork', () => {
  it('counts the words that go into one product and come out', () => {
    const [a, b] = [20, 30].map((length) => randomPoly(2n ** 31n - 1n, length));
    const { result, work } = countWork(() => a.multiply(b));
    expect(result.equals(a.multiply(b))).toBe(true);
    expect(work).toMatchObject({ kernelCalls: 1, digitsMoved: 20 + 30 + 49, bigintWords: 0 });
    expect(work.wordProducts).toBeGreaterThanOrEqual(20 * 30);
  });

  it('leaves out the tables of the transform, which only the first product fills', () => {
    const a = randomPoly(2n ** 31n - 1n, 3000);
    const products = (times) => countWork(() => tabulate(times, () => a.multiply(a))).work.wordProducts;
    expect(products(1)).toBeLessThan(3000 ** 2 / 4);
    // The first product also sets the modulus, at the cost of one word product.
    expect(products(2)).toBe(2 * products(1) - 1);
  });

  it('counts products that are looked up, and the operands of bigint products', () => {
    const bits = randomPoly(2n, 320);
    expect(countWork(() => bits.multiply(bits.add(bits.ring.one))).work.wordProducts).toBe(10 * 10);
    const wide = Z.polynomials.fromCoefficients([2n ** 64n, -1n]);
    expect(countWork(() => wide.multiply(wide)).work.bigintWords).toBe(6 + 4 + 4 + 2);
  });

  it.each([
    [INPUT, 'Z'],
    ['x^300 + x + 1', 'GF(2)'],
    ['x^40 + a*x + 1', 'GF(9)'],
    ['x^30 + 5*x + 1', `GF(${2n ** 127n - 1n})`],
    ['(x^2 + z*y + 1)*(x*y - z)', 'Q[z]/(z^3 - 2)'],
  ])('gives the same counts for %s over %s whatever ran before', (text, over) => {
    const count = () => countWork(() => factor(text, { over, seed: 3 }));
    const first = count();
    expect(first.work.wordProducts).toBeGreaterThan(0);
    expect(String(first.result)).toBe(String(factor(text, { over })));
    factor('x^900 + 3*x + 1', { over: 'GF(1000003)' });
    factor('x^9 + a', { over: 'GF(25)' });
    expect(count().work).toEqual(first.work);
  });

  it("splits a plugin's work by stage, and leaves out the checks on it", async () => {
    const { default: cubic } = await import('../examples/cubic-lifter.mjs');
    const factorizer = createFactorizer({ plugins: [cubic], lifter: 'cubic', seed: 1 });
    const count = (trustPlugins, events) =>
      countWork(() => factorizer.factor(INPUT, { trustPlugins }), events);
    const { work, stages } = count(false, factorizer.events);
    expect(stages.lifting.wordProducts).toBeGreaterThan(1000);
    expect(stages.lifting).toEqual(count(true, factorizer.events).stages.lifting);
    expect(work.wordProducts).toBeLessThan(count(false).work.wordProducts);
  });

  it('keeps the arithmetic that it was called in', () => {
    const a = randomPoly(2n ** 31n - 1n, 3000);
    const count = () => countWork(() => a.multiply(a.add(a)));
    expect(withArithmetic('classical', count).work.wordProducts).toBeGreaterThanOrEqual(3000 ** 2);
  });

  it('nests, and gives the ordinary kernels back after an error', () => {
    const a = randomPoly(101n, 50);
    const outer = countWork(() => [countWork(() => a.multiply(a)).work, a.multiply(a)]);
    expect(outer.work.digitsMoved).toBe(2 * outer.result[0].digitsMoved);
    expect(() => countWork(() => factor('0'))).toThrow('zero');
    expect(countWork(() => a.multiply(a)).work).toEqual(outer.result[0]);
  });
});
