// Whole factorizations of small polynomials, each in one call, modulo a prime m below 2^31 or in a small GF(m^k).
export { allocate, release } from '../shared/arena';
export { factorGrid } from './bivariate/factor';
export { liftWithLeads } from './bivariate/given-leads';
export { distinctDegrees, equalDegrees } from './degrees';
export { usePrime, useTables } from './field';
export { lagrangeBasis } from './lagrange';
export { seedRandom } from './random';
export { factorRows, factorRowsOverField } from './rows';
export { liftAndSearch } from './zassenhaus';
