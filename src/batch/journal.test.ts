import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, it, vi } from 'vitest';
import { CLI, polyfactor, scratch } from '../cli/command.fixture.js';
import { outcomes, refusal } from './rows.fixture.js';

const { write } = scratch();
const input = 'x^2 - 1\nx^2 - 4\n';
const ANSWERS = ['(x - 1)*(x + 1)', '(x - 2)*(x + 2)'];

/** A run that has written one row, and waits for more input. */
async function writer(output) {
  const child = spawn(process.execPath, [CLI, 'batch', '--jobs', '1', '--output', output]);
  child.stdin.write(input);
  await vi.waitFor(() => expect(readFileSync(output, 'utf8')).toContain('\n'), 60_000);
  return child;
}

it('refuses a second writer, and outlives a first that is killed', async () => {
  const output = write('shared.jsonl', '');
  const first = await writer(output);
  const second = polyfactor(['batch', '--output', output], { input });
  first.kill('SIGKILL');
  await once(first, 'exit');
  expect(second).toMatchObject(refusal('another run is writing'));

  expect(existsSync(`${output}.lock`)).toBe(true);
  expect(polyfactor(['batch', '--output', output], { input }).status).toBe(0);
  expect(outcomes(readFileSync(output, 'utf8'))).toEqual(ANSWERS);
  expect(existsSync(`${output}.lock`)).toBe(false);
});

it('stops when a writer that ignores the lock has been at the file', async () => {
  const output = write('intruded.jsonl', '');
  const child = await writer(output);
  appendFileSync(output, '{"text":"foreign"}\n');
  child.stdin.end();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ status, stderr }).toMatchObject(refusal('another run is writing'));
  expect(outcomes(readFileSync(output, 'utf8'))).toEqual([ANSWERS[0], 'foreign']);
});

it('moves the mark of the end when the input has grown', () => {
  const output = write('grown.jsonl', '');
  polyfactor(['batch', '--output', output], { input: 'x^2 - 1\n' });
  polyfactor(['batch', '--output', output], { input });
  expect(readFileSync(output, 'utf8')).toBe(polyfactor(['batch', write('input.txt', input)]).stdout);
});
