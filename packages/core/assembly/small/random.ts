import { m } from '../word/residues';

let state: u64 = 0;

export function seedRandom(seed: u32): void {
  state = seed;
}

/** A residue from the high word of a linear congruential generator (Knuth's MMIX). */
export function randomResidue(): u32 {
  state = state * 6364136223846793005 + 1442695040888963407;
  return <u32>(((state >> 32) * <u64>m) >> 32);
}
