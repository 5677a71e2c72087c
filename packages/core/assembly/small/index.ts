// Whole factorizations of small polynomials, each in one call, modulo a prime m below 2^31.
export { allocate, release } from '../shared/arena';
export { setModulus } from '../word/residues';
export { distinctDegrees, equalDegrees } from './degrees';
export { seedRandom } from './random';
export { factorRows, factorRowsOverField } from './rows';
export { liftAndSearch } from './zassenhaus';
