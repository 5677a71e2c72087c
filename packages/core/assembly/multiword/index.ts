// GF(p)[x] for p of several words. A coefficient is a run of 28-bit limbs, lowest first, with a value below p.
// Each call starts with `useField`, and one that transforms goes on with `useResidues`.

export { allocate, release } from '../shared/arena';
export { transformSize } from '../shared/ntt';
export { distinctDegrees, halfOfFactors } from './degrees';
export { useField } from './field';
export { multiplyByPrepared, multiplyByTransforms, multiplyModulo, prepare } from './product';
export { residuePrime, spectrumWords, useResidues } from './residues';
export { add, arrangeRows, combineRows, divide, euclid, multiplyBySchoolbook, rowWords } from './schoolbook';
