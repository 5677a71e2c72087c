// The entry point of the workers of `polyfactor batch`.
import type { CaseOptions, CaseQuestion } from '@polyfactor/bench';
import type { Factorizer, Notice, Ring } from '@polyfactor/core';
import { workerData } from 'piscina';
import { faultOf } from '../async/messages.js';
import { factorizerFor } from '../cli/flags.js';
import { ASK } from '../cli/questions.js';
import type { Answer } from './rows.js';
import type { BatchSettings } from './settings.js';

/** One call of a factorizer. */
export interface Task extends CaseOptions {
  /** By default `factor`. */
  readonly question?: CaseQuestion;
  readonly poly: string;
  readonly over?: string;
  readonly variables?: readonly string[];
  readonly timeoutMs: number;
}

let factorizer: Factorizer;
/** Neighbouring lines mostly share their field. */
let latestField: { text: string; ring: Ring<unknown>; notices: readonly string[] } | undefined;

/** The first call to each worker. No line is charged for its time. */
export async function start(): Promise<void> {
  factorizer = await factorizerFor(workerData as BatchSettings);
}

export default function answer({
  question = 'factor',
  poly,
  over: text,
  timeoutMs,
  ...options
}: Task): Answer {
  const notices: string[] = [];
  const onNotice = ({ message }: Notice): void => void notices.push(message);
  try {
    let spentMs = 0;
    if (text && latestField?.text !== text) {
      const begin = performance.now();
      latestField = {
        text,
        ring: factorizer.parseField(text, { timeoutMs, onNotice }),
        notices: notices.splice(0),
      };
      spentMs = Math.min(timeoutMs, Math.floor(performance.now() - begin));
    }
    const field = text ? latestField : undefined;
    notices.push(...(field?.notices ?? []));
    const result = ASK[question](factorizer, poly, {
      ...options,
      over: field?.ring,
      timeoutMs: timeoutMs - spentMs,
      onNotice,
    });
    return { text: result.toString(), ...result.toJSON(), ...(notices.length > 0 && { notices }) };
  } catch (error) {
    return { error: faultOf(error) };
  }
}
