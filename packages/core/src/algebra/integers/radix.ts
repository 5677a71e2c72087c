import { tick } from '../../deadline.js';

/** Converts between integers and their digits in one base of at most 2^26, by halving. */
export class Radix {
  /** base^(2^j), as far as needed. */
  private readonly squares: bigint[];

  constructor(readonly base: number) {
    this.squares = [BigInt(base)];
  }

  /** Writes the digits of n, for 0 ≤ n < base^count, over `count` zeros from `start` on. */
  write(n: bigint, digits: Uint32Array, start: number, count: number): void {
    if (count <= 2 || n <= 0xffffffffn) {
      for (let rest = Number(n), i = start; rest > 0; i++) {
        const high = Math.floor(rest / this.base);
        digits[i] = rest - high * this.base;
        rest = high;
      }
      return;
    }
    const level = 31 - Math.clz32(count - 1);
    const [half, square] = [1 << level, this.square(level)];
    if (n < square) return this.write(n, digits, start, half);
    tick();
    const high = n / square;
    this.write(n - high * square, digits, start, half);
    this.write(high, digits, start + half, count - half);
  }

  read(digits: Uint32Array, start: number, count: number): bigint {
    while (count > 1 && digits[start + count - 1] === 0) count--;
    if (count <= 2) return BigInt(digits[start] + (count === 2 ? digits[start + 1] * this.base : 0));
    const level = 31 - Math.clz32(count - 1);
    const half = 1 << level;
    tick();
    return (
      this.read(digits, start, half) + this.read(digits, start + half, count - half) * this.square(level)
    );
  }

  private square(level: number): bigint {
    return (this.squares[level] ??= this.square(level - 1) ** 2n);
  }
}
