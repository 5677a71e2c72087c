export { reduceLatticeExactly } from './exact-lll.js';
export { reduceLattice } from './lll.js';
export type { Reduction, ReductionOptions } from './reduction.js';
export { shortenLattice } from './truncated-lll.js';
export { congruenceLattice } from './congruence-lattice.js';
