export { reduceLatticeExactly } from './exact-lll.js';
export { reduceLattice } from './lll.js';
export type { Reduction, ReductionOptions } from './reduction.js';
export { shortenLattice } from './truncated-lll.js';
