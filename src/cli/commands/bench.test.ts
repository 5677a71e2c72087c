import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { polyfactor, scratch } from '../command.fixture.js';

const { folder, write } = scratch();

/** Runs the command with a `gp` that records its input and gives this answer, or with no `gp`. */
function bench(rows: unknown[], answer: string | undefined, ...flags: string[]) {
  const lines = rows.map((row) => (typeof row === 'string' ? row : JSON.stringify(row)));
  write(
    'gp',
    `#!/bin/sh\n[ "$1" = --version-short ] && echo 9.9 && exit\n/bin/cat > "$0.input"\necho '${answer}'\n`,
  );
  const env = { PATH: answer === undefined ? join(folder, 'nowhere') : folder };
  return polyfactor(['bench', write('cases.jsonl', lines.join('\n')), '--budget', '0.001', ...flags], {
    env,
  });
}

const TWO_LINES = '[3, [[50, 10], [60, 10], [90, 10]], [[1, 1], [1, 1]]]';

describe.skipIf(process.platform === 'win32')('polyfactor bench', () => {
  it('reports medians, ratios and their geometric mean for the race cases', () => {
    const rows = [
      {
        id: 'a',
        poly: 'x^2 - 1',
        race: true,
        factors: [
          [1, 1],
          [1, 1],
        ],
      },
      { id: 'b', poly: 'x^3', race: false },
      { id: 'c', poly: 'system^2 + 1', over: 'GF(5)', race: true },
    ];
    const { status, stdout } = bench(rows, TWO_LINES, '--json');
    const { format, versions, suites } = JSON.parse(stdout);
    const [{ cases, skipped, geometricMean }] = suites;
    expect([status, format, versions['PARI/GP'], cases.length, skipped]).toEqual([0, 1, '9.9', 2, 1]);
    expect(cases[0].peers['PARI/GP']).toEqual({ status: 'timed', firstMs: 3, medianMs: 6, samples: 3 });
    expect(cases[0].ratio).toBe(cases[0].polyfactor.medianMs / 6);
    const [first, second] = cases.map(({ ratio }) => Math.max(ratio, 0.1));
    expect(geometricMean ** 2 / (first * second)).toBeCloseTo(1);

    const sent = readFileSync(join(folder, 'gp.input'), 'utf8');
    expect(sent).toMatch(/Polrev\(\[1,0,1\]\).*factormod\(f, 5\)/s);
    expect(sent).not.toContain('system');
  });

  it('fails when the peer or the file disagrees', () => {
    const peer = bench([{ poly: 'x^2 + 1' }], TWO_LINES);
    expect(peer).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('polyfactor has [2], PARI/GP has [1 1]'),
    });
    const file = bench([{ poly: 'x^2', factors: [[2, 1]] }], undefined);
    expect(file).toMatchObject({ status: 1, stdout: expect.stringContaining('has [1^2], the file has [2]') });
  });

  it('accounts for every line that it could not time', () => {
    const { status, stdout } = bench(
      ['{', '', { id: 'a' }, { id: 'b', poly: 'x +' }, { poly: 'x^2 - 1' }],
      'nonsense',
    );
    expect(status).toBe(2);
    expect(stdout).toMatch(
      /line 1: malformed.*\nline 3: malformed.*\nline 4: b: polyfactor.*\nline 5: .*PARI/,
    );
    expect(stdout).toContain('0 of 2 cases compared; 1 with no peer time; 1 refused; 2 malformed');
  });

  it('reads a table', () => {
    const { status, stdout } = bench(
      ['id\tpoly\tmodulus\tfactors', '9\tx^2+1\t5\t[[1,1],[1,1]]'],
      undefined,
      '--json',
    );
    expect([status, JSON.parse(stdout).suites[0].cases]).toMatchObject([
      0,
      [{ id: '9', polyfactor: { status: 'timed' } }],
    ]);
  });

  it('names a list of cases on one line as the fault', () => {
    expect(bench([[{ poly: 'x' }]], undefined).stdout).toContain('a list; give one JSON object a line');
  });

  it('gives the causes on standard error when the output is CSV', () => {
    const { status, stdout, stderr } = bench(
      ['{', { poly: 'x +' }, { poly: 'x' }],
      undefined,
      '--format',
      'csv',
    );
    expect([status, stdout.trim().split('\n').length]).toEqual([2, 3]);
    expect(stderr).toMatch(/line 1: malformed: not JSON.*\nline 2: line-2: polyfactor/);
    expect(bench([{ poly: 'x' }], undefined, '--format', 'csv')).toMatchObject({ status: 0, stderr: '' });
  });

  it.each([
    [[], [], /there is nothing in .*cases\.jsonl/],
    [[{ poly: 'x', race: false }], [], /none is marked race/],
    [[{ id: 'a', poly: 'x' }], ['--only', 'b'], /no id matches \/b\//],
  ])('says why %j with %j has no case to run', (rows, flags, cause) => {
    expect(bench(rows, undefined, ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(cause),
    });
  });

  it('writes the page and the JSON of one run', () => {
    const id = '<script>alert(1)</script>';
    const [page, json] = ['report.html', 'report.json'].map((name) => join(folder, name));
    const { status } = bench([{ id, poly: 'x^2 - 1' }], TWO_LINES, '--output', page, '--output', json);
    const { document } = parseHTML(readFileSync(page, 'utf8'));
    const [{ ratio }] = JSON.parse(readFileSync(json, 'utf8')).suites[0].cases;
    const cells = [...document.querySelectorAll('td')].map((cell) => cell.textContent);
    expect([status, cells[0]]).toEqual([0, id]);
    expect(Number(cells.at(-1)) / ratio).toBeCloseTo(1, 1);
    expect(document.querySelectorAll('svg circle')).toHaveLength(1);
    expect(document.querySelectorAll('script, [src], [href]')).toHaveLength(0);
  });

  it('runs a built-in suite beside a file, and refuses an unknown one', () => {
    const { suites } = JSON.parse(
      bench([{ id: 'unity', poly: 'x' }], undefined, '--suite', 'small', '--only', 'unity', '--json').stdout,
    );
    expect(suites).toMatchObject([
      { cases: [{ id: 'unity' }] },
      { name: 'small', cases: [{ id: 'roots-of-unity:degree=12 over Z', polyfactor: { status: 'timed' } }] },
    ]);
    expect(polyfactor(['bench', '--suite', 'tiny'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('unknown suite "tiny"; choose from zx'),
    });
  });

  it('times a stream with its cold block apart, and finds the one answer that differs', () => {
    const answers = Array.from({ length: 800 }, (_, i) => `[${i},${i < 200 ? 9 : 2},[[10,1]]]`);
    answers[0] = '[0,9,[[1,99]]]';
    const flags = ['--suite', 'streams', '--only', '10 over Z', '--json'];
    const { status, stdout } = bench([], answers.join('\n'), ...flags);
    const [{ polyfactor, peers, ratio, disagreement }] = JSON.parse(stdout).suites.at(-1).cases;
    expect(peers['PARI/GP']).toEqual({ status: 'timed', firstMs: 9, medianMs: 2, samples: 3 });
    expect([status, ratio]).toEqual([1, polyfactor.medianMs / 2]);
    expect(disagreement).toMatch(/^on .*x\^10.*PARI\/GP has \[1\^99\]$/);
  });

  it('times polyfactor alone when gp is absent', () => {
    const rows = ['kept', 'left'].map((id) => ({ id, poly: 'x^2 - 1', race: false }));
    const { status, stdout } = bench(rows, undefined, '--all', '--only', '^k');
    expect(status).toBe(0);
    expect(stdout).toMatch(/kept .* \d.*1 not selected.*PARI\/GP is absent/s);
  });
});
