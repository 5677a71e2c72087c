// The entry point of the workers of `polyfactor batch`.
import { workerData } from 'piscina';
import { type Factorizer, PolyfactorError, type Ring } from '@polyfactor/core';
import { faultOf, messageOf } from '../async/messages.js';
import { type FactorizerFlags, factorizerFor } from '../cli/flags.js';

export interface BatchSettings extends FactorizerFlags {
  readonly over?: string;
  readonly vars?: string[];
  readonly seed?: number;
  readonly timeout?: number;
}

/** A line of JSON. Only `poly` is required. */
interface Case {
  readonly id?: unknown;
  readonly poly?: unknown;
  readonly over?: string | null;
  readonly variables?: string[] | null;
}

const settings = workerData as BatchSettings;
const timeoutMs = 1000 * (settings.timeout ?? Infinity);
let factorizer: Factorizer | undefined;
/** Neighbouring lines mostly share their field. */
let latestField: { text: string; ring: Ring<unknown> } | undefined;

function caseOf(line: string): Case {
  if (!/^\s*\{\s*(?:"|\}|$)/.test(line)) return { poly: line };
  try {
    return JSON.parse(line) as Case;
  } catch (error) {
    throw new PolyfactorError('syntax', `the line is not JSON: ${messageOf(error)}`);
  }
}

/** The members of a row that come from factoring. */
export default async function answer(line: string): Promise<object> {
  let id: unknown;
  try {
    factorizer ??= await factorizerFor(settings);
    const { poly, variables, ...given } = caseOf(line);
    id = given.id;
    const text = given.over || settings.over;
    if (typeof poly !== 'string') throw new PolyfactorError('syntax', 'the line has no text under "poly"');
    if (text !== undefined && typeof text !== 'string')
      throw new PolyfactorError('syntax', '"over" must be text');
    if (text && latestField?.text !== text)
      latestField = { text, ring: factorizer.parseField(text, { timeoutMs }) };
    const over = text ? latestField?.ring : undefined;
    const result = factorizer.factor(poly, {
      over,
      variables: variables ?? settings.vars,
      seed: settings.seed,
      timeoutMs,
    });
    return { id, text: result.toString(), ...result.toJSON() };
  } catch (error) {
    return { id, error: faultOf(error) };
  }
}
