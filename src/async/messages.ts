// What passes between `askAsync` and its worker.
import {
  type ErrorCode,
  type FactorOptions,
  type Notice,
  PluginError,
  PolyfactorError,
  type Position,
  type RunEvent,
} from '@polyfactor/core';
import type { Answers, Question } from '../questions.js';

export interface Request {
  readonly question: Question;
  readonly text: string;
  /** The name of a ring that the caller holds. */
  readonly ring?: string;
  /** Those of a polynomial that the caller holds. */
  readonly variables?: readonly string[];
  readonly options: FactorOptions;
  /** As `import` takes them. */
  readonly plugins: readonly string[];
  readonly forwardsEvents: boolean;
}

/** An error as plain data. */
export interface Fault {
  readonly code: ErrorCode | 'plugin' | 'internal';
  readonly message: string;
  readonly position?: Position;
  readonly culprit?: string;
}

export interface Outcome {
  readonly result: ReturnType<Answers[Question]['toJSON']>;
  /** Whether the plugins may be needed to read the result. */
  readonly hasPluginFields: boolean;
}

export type Reply =
  { readonly event: RunEvent } | { readonly notice: Notice } | Outcome | { readonly fault: Fault };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function faultOf(error: unknown): Fault {
  if (error instanceof PolyfactorError) return error.toJSON();
  if (error instanceof PluginError) return { code: 'plugin', message: error.message, culprit: error.culprit };
  return { code: 'internal', message: messageOf(error) };
}

export function errorOf({ code, message, position, culprit = '' }: Fault): Error {
  if (code === 'plugin') return new PluginError(culprit, message.slice(culprit.length + 1));
  return code === 'internal' ? new Error(message) : new PolyfactorError(code, message, position);
}
