// Gaussian elimination modulo a prime, one row at a time.
import { at, scalarInverse } from '../shared/lanes';
import { scaleWords } from '../shared/ntt';
import { addMultiple, addMultipleUnreduced, m, narrowTerms, reduceVector } from './residues';

/** With room for fewer products than this in a word, reducing every time is as fast. */
const LEAST_DELAY: i32 = 4;

/**
 * Clears the top of a row with earlier rows until its leading place is new, and makes it monic. Word d of
 * `pivots` points to the row that leads at place d, or is 0; this row is entered there. Returns its length.
 */
export function eliminateRow(row: usize, length: i32, pivots: usize): i32 {
  for (let d = length - 1, delayed = 0; d >= 0; d--) {
    const lead = load<u32>(at(row, d)) % m;
    if (!lead) continue;
    const pivot = <usize>load<u32>(at(pivots, d));
    if (!pivot) {
      reduceVector(row, d + 1);
      scaleWords(row, d + 1, scalarInverse(lead, m), m);
      store<u32>(at(pivots, d), <u32>row);
      return d + 1;
    }
    if (narrowTerms < LEAST_DELAY) {
      addMultiple(row, pivot, d, m - lead);
      continue;
    }
    addMultipleUnreduced(row, pivot, d, m - lead);
    if (++delayed === narrowTerms) {
      reduceVector(row, d);
      delayed = 0;
    }
  }
  return 0;
}
