import { allocateZeros, mark, release } from '../shared/arena';
import { at } from '../shared/lanes';
import { log, logsOf, p, power, units } from './tables';
import { addMultiple } from './vectors';

/** Coefficients `start` up to `end` of a·b. It is fastest when a is the shorter. */
export function multiply(a: usize, aLength: i32, b: usize, bLength: i32, start: i32, end: i32): usize {
  const logs = logsOf(b, bLength);
  const out = allocateZeros(4 * (end - start));
  for (let i = 0; i < aLength; i++) {
    const first = max(0, start - i);
    addMultiple(
      at(out, i + first - start),
      at(logs, first),
      min(bLength, end - i) - first,
      log(load<i32>(at(a, i))),
    );
  }
  return out;
}

/** In characteristic 2, where the square of a sum is the sum of the squares. */
export function square(a: usize, length: i32): usize {
  const out = allocateZeros(8 * length);
  for (let i = 0; i < length; i++) store<i32>(at(out, 2 * i), power(2 * log(load<i32>(at(a, i)))));
  return out;
}

/** Long division in place: a is left with the remainder in its first bLength − 1 codes and the quotient above. */
export function divideInPlace(a: usize, aLength: i32, b: usize, bLength: i32): void {
  const height = mark();
  const degree = bLength - 1;
  const logs = logsOf(b, bLength);
  const inverseLog = units - load<i32>(at(logs, degree));
  const minusOneLog = p === 2 ? 0 : units / 2;
  for (let i = aLength - bLength; i >= 0; i--) {
    const top = load<i32>(at(a, i + degree));
    if (!top) continue;
    const digitLog = (log(top) + inverseLog) % units;
    store<i32>(at(a, i + degree), power(digitLog));
    addMultiple(at(a, i), logs, degree, (digitLog + minusOneLog) % units);
  }
  release(height);
}

/** Up to `steps` steps of Euclid's algorithm. `pair` holds the address and the length of each of two remainders. */
export function euclid(pair: usize, steps: i32): void {
  for (; steps > 0 && load<i32>(pair, 12); steps--) {
    const a = load<usize>(pair);
    const bLength = load<i32>(pair, 12);
    divideInPlace(a, load<i32>(pair, 4), load<usize>(pair, 8), bLength);
    let length = min(load<i32>(pair, 4), bLength - 1);
    while (length > 0 && !load<i32>(at(a, length - 1))) length--;
    store<u64>(pair, load<u64>(pair, 8));
    store<usize>(pair, a, 8);
    store<i32>(pair, length, 12);
  }
}

/** Multiplies a matrix of logarithms, stored row after row, by each block of `rows` scalars. */
export function combineRows(logs: usize, rows: i32, length: i32, scalars: usize, count: i32): usize {
  const out = allocateZeros(4 * length * ((count + rows - 1) / rows));
  for (let i = 0; i < count; i++)
    addMultiple(
      at(out, (i / rows) * length),
      at(logs, (i % rows) * length),
      length,
      log(load<i32>(at(scalars, i))),
    );
  return out;
}
