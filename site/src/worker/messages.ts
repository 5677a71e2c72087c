// What a page and its worker say to each other.
import type { FactorOptions, Position } from 'polyfactor';
import type { CompareOptions, Comparison } from 'polyfactor/bench/browser';
import type { Trace } from '../watch/trace.js';

export interface AskJob {
  readonly kind: 'ask';
  readonly question: string;
  readonly text: string;
  readonly options: FactorOptions & { readonly over?: string };
  readonly isWatched: boolean;
}

/** A comparison as plain data. Its inputs are the members of `family`, if one is named, and `polynomials`. */
export interface Plan {
  readonly family?: string;
  readonly sweep?: { readonly parameter: string; readonly values: readonly number[] };
  readonly draws?: number;
  readonly polynomials: readonly string[];
  readonly over?: string;
  readonly options: Omit<CompareOptions, 'factorizer' | 'inputs' | 'onInput'>;
}

export type Job =
  | AskJob
  | { readonly kind: 'compare'; readonly plan: Plan }
  | { readonly kind: 'lifter'; readonly code: string; readonly plan: Plan };

/** Text that is typeset if it comes with LaTeX. */
export interface Formula {
  readonly text: string;
  readonly latex?: string;
}

export interface Reading {
  /** Absent for a quotient, and for what would take long to expand. */
  readonly expanded?: Formula & { readonly degree: number };
  readonly over: string;
  readonly variables: readonly string[];
}

export interface Answer extends Formula {
  readonly latex: string;
  readonly json: string;
  readonly strategies: Readonly<Record<string, readonly string[]>>;
}

export interface Failure {
  readonly message: string;
  /** Whether the library refused the input or ran out of time, which leaves it sound. */
  readonly isRefusal?: boolean;
  readonly place?: { readonly within: 'polynomial' | 'field' | 'code' } & Pick<Position, 'line' | 'column'>;
}

export type Reply =
  | { readonly type: 'progress'; readonly text: string }
  | { readonly type: 'reading'; readonly reading: Reading }
  | { readonly type: 'notice'; readonly message: string }
  | { readonly type: 'trace'; readonly trace: Trace }
  | { readonly type: 'answer'; readonly answer: Answer }
  | { readonly type: 'checked'; readonly name: string; readonly inputs: number; readonly exercised: number }
  | { readonly type: 'comparison'; readonly comparison: Comparison }
  | { readonly type: 'done'; readonly ms: number }
  | { readonly type: 'failed'; readonly failure: Failure };

export type Send = (reply: Reply) => void;
