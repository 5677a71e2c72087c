import { m } from '../word/residues';

let state: u64 = 0;

export function seedRandom(seed: u32): void {
  state = seed;
}

/** From the high word of a linear congruential generator (Knuth's MMIX). */
export function randomBelow(bound: u32): u32 {
  state = state * 6364136223846793005 + 1442695040888963407;
  return <u32>(((state >> 32) * <u64>bound) >> 32);
}

export function randomResidue(): u32 {
  return randomBelow(m);
}
