// Polynomials modulo a word-size m, one 32-bit word to a coefficient, constant first.
export { allocate, release } from '../shared/arena';
export { scaleWords } from '../shared/ntt';
export { multiplyByFixed, multiplyReduced, prepare, preparedLength, reduce } from './barrett';
export { continueEuclid, divideInPlace, resultant, startEuclid } from './division';
export { combineRows } from './panels';
export { multiply } from './product';
export { evaluate, multiplyPointwise, scaleByIndex, setModulus } from './residues';
export { eliminateRow } from './echelon';
export {
  divideOverExtension,
  multiplyOverExtension,
  pointwiseOverExtension,
  scaleOverExtension,
  setExtension,
} from './extension';
export { collectPowers, weigh } from './terms';
export { multiplyModulo, powerModulo } from './powering';
export { partialFractions } from './partial-fractions';
