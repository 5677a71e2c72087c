import { spawnSync } from 'node:child_process';
import { isPairList } from '../cases.js';
import type { Miss, Protocol, Samples } from '../peer.js';

/** Allowed on top of the protocol's times, for starting a program and reading the input. */
export const GRACE_MS = 3000;

/** A long input gets a further millisecond for each so many characters. */
const CHARACTERS_PER_MS = 50;

const VERSION_MS = 10_000;

/** The longest delay that Node's timers take. */
export const LONGEST_MS = 2 ** 31 - 1;

/** What a program prints when it is run with these arguments, or `undefined` if it is absent or fails. */
export function outputOf(
  command: string,
  args: readonly string[],
  input: string = '',
  timeout: number = VERSION_MS,
): string | undefined {
  const { status, stdout } = spawnSync(command, args, { input, encoding: 'utf8', timeout });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * Runs a peer that follows the protocol. It prints `timeout`, or in JSON the milliseconds of its first call, the
 * milliseconds and the calls of each batch, and the degree and multiplicity of each factor.
 * @param longCalls how many calls it makes when one takes longer than the budget
 */
export function timeProcess(
  command: string,
  args: readonly string[],
  input: string,
  protocol: Protocol,
  longCalls: number = 2,
): Samples | Miss {
  const graceMs = GRACE_MS + input.length / CHARACTERS_PER_MS;
  const { stdout, stderr, error, signal } = spawnSync(command, args, {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: Math.min(Math.ceil(longCalls * protocol.timeoutMs + protocol.budgetMs + graceMs), LONGEST_MS),
    killSignal: 'SIGKILL',
  });
  const answer = readAnswer(stdout);
  const isLate = signal === 'SIGALRM' || (error && 'code' in error && error.code === 'ETIMEDOUT');
  if (stdout?.trim() === 'timeout' || isLate || (answer && answer.firstMs > protocol.timeoutMs)) {
    return outOfTime(protocol.timeoutMs);
  }
  return answer ?? failure(stderr || error?.message || stdout || `${command} gave no answer`);
}

function readAnswer(output: string): Samples | undefined {
  try {
    const [firstMs, batches, shape] = JSON.parse(output) as unknown[];
    if (typeof firstMs !== 'number' || !isPairList(batches) || !isPairList(shape) || batches.length === 0)
      return undefined;
    const samplesMs = batches.map(([spent, calls]) => spent / calls);
    return { status: 'timed', firstMs, samplesMs, shape: shape.filter(([degree]) => degree > 0) };
  } catch {
    return undefined;
  }
}

export function outOfTime(timeoutMs: number): Miss {
  return { status: 'timeout', reason: `out of time after ${timeoutMs / 1000} s` };
}

/** The last line of a program's output, as the reason. */
export function failure(output: string): Miss {
  const lines = output.split('\n').filter((line) => /\w/.test(line));
  return { status: 'failed', reason: (lines.at(-1) ?? '').replace(/^[\s*]+/, '') };
}
