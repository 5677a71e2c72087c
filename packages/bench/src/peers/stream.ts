import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { isPairList } from '../cases.js';
import type { Answer, Miss } from '../peer.js';
import { failure, GRACE_MS, LONGEST_MS, outOfTime } from './process.js';

/** A program that answers nothing this many times running is taken to be broken. */
const FRUITLESS_STARTS = 3;

/** One input, in a program's own language. */
export interface Job {
  /** What sets up the field. It is sent only when it differs from that of the job before. */
  readonly field?: string;
  /** What makes the program print a line of JSON: this index, the milliseconds, and the shape. */
  text(index: number): string;
}

export interface StreamProgram {
  readonly path: string;
  readonly args: readonly string[];
  readonly preamble?: string;
}

/**
 * Sends all the jobs to one process. When that dies or stays silent for too long, the job that it was on gets the
 * blame, and a new process takes the rest.
 */
export async function streamProcess(
  program: StreamProgram,
  jobs: readonly (Job | Miss)[],
  timeoutMs: number,
): Promise<(Answer | Miss)[]> {
  const outcomes = new Map<number, Answer | Miss>();
  let waiting = jobs.flatMap((job, index) => ('status' in job ? [] : [{ job, index }]));
  for (let fruitless = 0; waiting.length > 0;) {
    const lines = waiting.flatMap(({ job, index }, i) =>
      job.field === waiting[i - 1]?.job.field ? [job.text(index)] : [job.field, job.text(index)],
    );
    const { answers, miss } = await listen(program, [program.preamble, ...lines, ''].join('\n'), timeoutMs);
    fruitless = answers.size > 0 ? 0 : fruitless + 1;
    const blamed = waiting.findLastIndex(({ index }) => answers.has(index)) + 1;
    const settled = fruitless < FRUITLESS_STARTS ? blamed + 1 : waiting.length;
    waiting.slice(0, settled).forEach(({ index }, i) => {
      outcomes.set(index, answers.get(index) ?? (i < blamed ? failure('it gave no answer') : miss));
    });
    waiting = waiting.slice(settled);
  }
  return jobs.map((job, index) => outcomes.get(index) ?? (job as Miss));
}

/** The answers of one process by index, and why it gave no more. */
function listen(
  { path, args }: StreamProgram,
  input: string,
  timeoutMs: number,
): Promise<{ answers: Map<number, Answer>; miss: Miss }> {
  return new Promise((resolve) => {
    const child = spawn(path, args);
    const answers = new Map<number, Answer>();
    let complaint = '';
    let watch: NodeJS.Timeout | undefined;
    const end = (miss: Miss): void => {
      clearTimeout(watch);
      child.kill('SIGKILL');
      for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
      resolve({ answers, miss });
    };
    const allow = (ms: number): void => {
      clearTimeout(watch);
      watch = setTimeout(() => end(outOfTime(timeoutMs)), Math.min(ms, LONGEST_MS));
    };
    allow(timeoutMs + GRACE_MS);
    createInterface({ input: child.stdout }).on('line', (line) => {
      const read = readLine(line);
      if (!read) return;
      answers.set(...read);
      allow(timeoutMs);
    });
    child.stderr.on('data', (text: Buffer) => (complaint = (complaint + text.toString()).slice(-1000)));
    // A program that dies stops reading, and `close` reports that.
    child.stdin.on('error', () => undefined).end(input);
    child.on('error', ({ message }) => end(failure(message)));
    child.on('close', (_, signal) =>
      end(failure(signal ? `it died of ${signal}` : complaint || 'it gave no answer')),
    );
  });
}

function readLine(line: string): [index: number, Answer] | undefined {
  try {
    const [index, ms, shape] = JSON.parse(line) as unknown[];
    if (typeof index !== 'number' || typeof ms !== 'number' || !isPairList(shape)) return undefined;
    return [index, { status: 'answered', ms, shape: shape.filter(([degree]) => degree > 0) }];
  } catch {
    return undefined;
  }
}
