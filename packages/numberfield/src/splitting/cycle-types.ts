// The degrees of the factors of a square-free image of f are the lengths of the cycles of an element of its Galois
// group (Dedekind). A few such cycle types bound the group from below.
import { DegreeSet, integerLcm, smallGcd } from '@polyfactor/core';

type CycleType = readonly number[];

/** What the cycle types seen so far prove of a group that permutes `degree` roots. */
export class CycleTypes {
  private readonly types = new Map<string, CycleType>();

  /** @param transitivity the group is known to be transitive on tuples of this many distinct roots */
  constructor(
    private readonly degree: number,
    public transitivity: number,
  ) {}

  /** Whether the group is the symmetric one. */
  get isFull(): boolean {
    return this.transitivity >= this.degree - 1;
  }

  /** The number of tuples in the orbit that `transitivity` speaks of. */
  get tuples(): bigint {
    let count = 1n;
    for (let i = 0; i < this.transitivity; i++) count *= BigInt(this.degree - i);
    return count;
  }

  /** A divisor of the group's order: an orbit's length times a divisor of the order of its stabilizer. */
  get order(): bigint {
    const exponentOf = (types: readonly CycleType[]): bigint =>
      types.flat().reduce((lcm, length) => integerLcm(lcm, BigInt(length)), 1n);
    return integerLcm(this.tuples * exponentOf(this.stabilizer()), exponentOf([...this.types.values()]));
  }

  add(type: CycleType): void {
    for (const exponent of new Set([1, ...type, ...type.map((_, i) => exponentOfOthers(type, i))])) {
      const power = powerOf(type, exponent);
      this.types.set(power.join(), power);
    }
    while (!this.isFull && this.isStabilizerTransitive()) this.transitivity++;
  }

  /**
   * In a t-transitive group, an element with t fixed points has a conjugate that fixes any given t roots. These are
   * their cycle types on the other roots.
   */
  private stabilizer(): CycleType[] {
    const t = this.transitivity;
    return [...this.types.values()]
      .filter((type) => t === 0 || type[t - 1] === 1)
      .map((type) => type.slice(t));
  }

  /** Each orbit is a union of cycles of each element. */
  private isStabilizerTransitive(): boolean {
    const left = this.degree - this.transitivity;
    return this.stabilizer()
      .reduce((lengths, type) => lengths.intersect(DegreeSet.ofSums(type)), DegreeSet.upTo(left))
      .provesIrreducible(left);
  }
}

/** The least power that fixes all the points outside one cycle, or 1 if that is too large to matter. */
function exponentOfOthers(type: CycleType, cycle: number): number {
  const lcm = Number(type.toSpliced(cycle, 1).reduce((all, length) => integerLcm(all, BigInt(length)), 1n));
  return Number.isSafeInteger(lcm) ? lcm : 1;
}

/** The cycle type of a power, ascending. */
function powerOf(type: CycleType, exponent: number): CycleType {
  return type
    .flatMap((length) => {
      const count = smallGcd(length, exponent % length);
      return new Array<number>(count).fill(length / count);
    })
    .sort((a, b) => a - b);
}
