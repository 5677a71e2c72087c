import { allocateZeros } from '../shared/arena';
import { countProducts } from '../shared/counting';
import { at } from '../shared/lanes';
import { add, bits, log, logsOf, p, power, powers, slack, spareBits, units } from './tables';

/** a += c·b on `count` codes, given the logarithms of c and of b. */
export function addMultiple(a: usize, logs: usize, count: i32, scalarLog: i32): void {
  if (scalarLog === 2 * units) return;
  countProducts(max(count, 0));
  const table = at(powers, scalarLog);
  const isBinary = p === 2;
  const prime = i32x4.splat(p);
  const slacks = i32x4.splat(slack);
  const spares = i32x4.splat(spareBits);
  const shift = bits - 1;
  for (; count >= 4; count -= 4, a += 16, logs += 16) {
    let terms = v128.load32_zero(at(table, load<i32>(logs)));
    terms = v128.load32_lane(at(table, load<i32>(logs, 4)), terms, 1);
    terms = v128.load32_lane(at(table, load<i32>(logs, 8)), terms, 2);
    terms = v128.load32_lane(at(table, load<i32>(logs, 12)), terms, 3);
    if (isBinary) {
      v128.store(a, v128.xor(v128.load(a), terms));
    } else {
      const sum = i32x4.add(v128.load(a), terms);
      const overflows = i32x4.shr_u(v128.and(i32x4.add(sum, slacks), spares), shift);
      v128.store(a, i32x4.sub(sum, i32x4.mul(overflows, prime)));
    }
  }
  for (; count > 0; count--, a += 4, logs += 4)
    store<i32>(a, add(load<i32>(a), load<i32>(at(table, load<i32>(logs)))));
}

/** a += b. */
export function addVectors(a: usize, b: usize, count: i32): void {
  for (let i = 0; i < count; i++) store<i32>(at(a, i), add(load<i32>(at(a, i)), load<i32>(at(b, i))));
}

/** a ← c·a. */
export function scale(a: usize, count: i32, c: i32): void {
  countProducts(count);
  const scalarLog = log(c);
  for (let i = 0; i < count; i++) store<i32>(at(a, i), power(scalarLog + log(load<i32>(at(a, i)))));
}

/** Multiplies entry i of a by weight number `indices[i]`, which is 0 past the end. */
export function weigh(a: usize, count: i32, weights: usize, weightCount: i32, indices: usize): void {
  countProducts(count);
  const logs = logsOf(weights, weightCount);
  for (let i = 0; i < count; i++) {
    const index = load<u32>(at(indices, i));
    const product =
      index < <u32>weightCount ? power(log(load<i32>(at(a, i))) + load<i32>(at(logs, index))) : 0;
    store<i32>(at(a, i), product);
  }
}

/** `steps` times over, multiplies a by the ratios and adds entry i into entry `targets[i]` of a new row. */
export function collectPowers(
  a: usize,
  ratios: usize,
  count: i32,
  targets: usize,
  length: i32,
  steps: i32,
): usize {
  const rows = allocateZeros(4 * steps * length);
  const order = units;
  for (let i = 0; i < count; i++) {
    let exponent = log(load<i32>(at(a, i)));
    const step = log(load<i32>(at(ratios, i)));
    let term = 0;
    if (max(exponent, step) < order) {
      countProducts(steps);
      for (let k = 0, sum = at(rows, load<i32>(at(targets, i))); k < steps; k++, sum = at(sum, length)) {
        exponent = min<u32>(exponent + step, exponent + step - order);
        term = power(exponent);
        store<i32>(sum, add(load<i32>(sum), term));
      }
    }
    store<i32>(at(a, i), term);
  }
  return rows;
}
