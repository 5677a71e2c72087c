/**
 * Times polyfactor beside other factoring programs. It needs Node.
 * @module polyfactor/bench
 */
export { benchmark, type BenchOptions } from './benchmark.js';
export {
  type BenchCase,
  type CaseFilter,
  type MalformedLine,
  readSuite,
  type Shape,
  type Suite,
} from './cases.js';
export type * from './peer.js';
export { pari } from './peers/pari.js';
export type * from './report.js';
export { formatReport } from './table.js';
