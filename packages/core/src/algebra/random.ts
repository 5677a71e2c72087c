import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** The first outputs from neighbouring seeds are alike, so they are thrown away. */
const WARM_UP = 16;

/** A source of random integers that repeats exactly for the same 32-bit seed. */
export class Random {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    for (let i = 0; i < WARM_UP; i++) this.generator.next();
  }

  /** Uniform in [0, bound). */
  below(bound: number): number {
    return uniformInt(this.generator, 0, bound - 1);
  }

  /** Uniform in [0, bound). */
  bigintBelow(bound: bigint): bigint {
    if (bound <= 0xffffffffn) return BigInt(this.below(Number(bound)));
    return uniformBigInt(this.generator, 0n, bound - 1n);
  }
}
