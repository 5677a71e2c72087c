/**
 * Compares strategies with each other, and times polyfactor beside other factoring programs. It needs Node.
 * @module polyfactor/bench
 */
export { benchmark, type BenchOptions } from './benchmark.js';
export type { CaseQuestion } from './case-files/questions.js';
export { CaseReader, type FileCase } from './case-files/reader.js';
export type { CaseOptions, Question } from './case-files/values.js';
export { type BenchCase, type CaseFilter, type MalformedLine, readSuite, type Suite } from './cases.js';
export type { Shape } from './shape.js';
export type * from './peer.js';
export { flint } from './peers/flint.js';
export { findPeers } from './peers/index.js';
export { ntl } from './peers/ntl.js';
export { pari } from './peers/pari.js';
export { singular } from './peers/singular.js';
export type { Assignment, Task } from './questions/tasks.js';
export type * from './report.js';
export { formatReport, renderReport } from './report-format.js';
export { drawSuite, SUITE_NAMES, type SuiteOptions } from './suites.js';
export { compare, type CompareInput, type CompareOptions } from './compare/compare.js';
export {
  type ComparedInput,
  type Comparison,
  type Measurement,
  readComparison,
  type Sampling,
} from './compare/comparison.js';
export type { Contender, Grid, Lineup } from './compare/contenders.js';
export { type ComparisonFormat, formatComparison } from './compare/format.js';
export * from './families/index.js';
export { formatTables, type TableFormat } from './formats/index.js';
export { type Cell, figure, type Table } from './formats/table.js';
export { describeHardware, type Hardware } from './hardware.js';
export { currentHardware } from './machine.js';
export { type Counted, countWork } from './work/count.js';
export type { Work } from './work/work.js';
export type { Estimate } from './compare/statistics/intervals.js';
export type { Stop } from './compare/statistics/sampling.js';
export type { Judgement, Verdict } from './compare/statistics/verdicts.js';
export { warningsOf } from './compare/remarks.js';
export { type Growth, type Standing, summarize, type Summary } from './compare/summary.js';
export type { Shard } from './compare/comparison.js';
export { isInShard, mergeComparisons } from './compare/shards.js';
export { type Experiment, EXPERIMENTS, type ExperimentSettings } from './reproduce/index.js';

/** @hidden For the command. */
export { differential } from './differential/run.js';
/** @hidden For the command. */
export { formatDifferential } from './differential/report.js';
/** @hidden For the command. */
export { answerStream, type StreamTask } from './streams/own-stream.js';
/** @hidden For the command. */
export { benchmarkStreams, selectStreams } from './streams/run.js';
