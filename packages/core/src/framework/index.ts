export { DegreeSet } from './degree-set.js';
export type * from './events.js';
export * from './roles.js';
export type * from './run.js';
export { standaloneRun } from './standalone-run.js';
export type * from './strategy.js';
