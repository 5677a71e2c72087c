import { createContext, Script } from 'node:vm';
import { PolyfactorError, resetKernels } from '@polyfactor/core';
import { currentHardware } from '../machine.js';
import type { Host } from './host.js';

/** A call has this long after its own deadline to notice it. */
const GRACE_MS = 250;
const LONGEST_MS = 2 ** 32 - 1;

const script = new Script('body()');
const context = createContext({});

/**
 * Runs a call that has a deadline of its own, and stops it by force if it overstays, even in a loop that never
 * looks at the clock. No `finally` block within it runs then.
 */
function withinTimeLimit<T>(timeoutMs: number, body: () => T): T {
  context.body = body;
  try {
    return script.runInContext(context, {
      timeout: Math.min(Math.ceil(timeoutMs + GRACE_MS), LONGEST_MS),
    }) as T;
  } catch (error) {
    // The error belongs to the other context, so `instanceof` would not know it.
    if (Reflect.get(Object(error), 'code') !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    resetKernels();
    throw new PolyfactorError('timeout', `stopped by force after ${timeoutMs / 1000} s`);
  } finally {
    context.body = undefined;
  }
}

export const NODE_HOST: Host = {
  versions: { Node: process.versions.node },
  hardware: currentHardware,
  withinTimeLimit,
  processorMs() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
  shortestSampleMs: 1,
};
