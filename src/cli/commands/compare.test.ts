import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { polyfactor, scratch } from '../command.fixture.js';

const { folder, write } = scratch();
const BRIEF = ['--repetitions', '2', '--warm-up', '0.001'];
const compare = (...args) => polyfactor(['compare', ...BRIEF, ...args]);

describe('polyfactor compare', () => {
  it('runs a grid, with parameters and a plugin, on texts, files and families', () => {
    const cases = write(
      'cases.jsonl',
      '{"id":"a","poly":"x^2+1","over":"GF(5)"}\r\n{"id":"b","poly":"x^4+4"}\r\n',
    );
    const { status, stdout } = compare(
      ...['-x^2 + 1', '--file', cases, '--file', write('f.txt', 'x^6 - 1\n'), '--json', '--no-shortcuts'],
      ...['--family', 'random-product:degree=3', '--sweep', 'bits=5,50'],
      ...[
        '--plugin',
        join(import.meta.dirname, '../../../examples/cubic-lifter.mjs'),
        '--lifter',
        'cubic,quadratic',
      ],
      ...['--early-detector', 'heuristic-2:share=1,primes=10,none'],
    );
    const { contenders, inputs } = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(contenders.map(({ label }) => label)).toEqual([
      'cubic + heuristic-2:share=1,primes=10',
      'cubic + none',
      'quadratic + heuristic-2:share=1,primes=10',
      'quadratic + none',
    ]);
    expect(inputs.map(({ size }) => size)).toEqual([undefined, undefined, undefined, undefined, 5, 50]);
    expect(inputs[1].results[1].neverRan).toEqual(['lifter cubic', 'earlyDetector none']);
    expect(inputs[5].results[1].neverRan).toEqual([]);
  });

  it('reads tables and lists, and a polynomial that is wrapped', () => {
    const files = ['name;poly;field\n9;x^2-4;GF(5)\n', 'x^2 - 1\nx^2 - 4\n', 'poly\n-x\n', 'x^2\n- 1\n'].map(
      (text, i) => write(`file-${i}`, text),
    );
    const { stdout, stderr } = compare(...files.flatMap((path) => ['--file', path]), '--json');
    const { inputs } = JSON.parse(stdout);
    expect(inputs.map(({ id }) => id)).toEqual(['9', 'line-1', 'line-2', 'line-2', files[3]]);
    expect(inputs[0].over).toBe('GF(5)');
    expect(stderr).toMatch(/file-3: its lines are read as one polynomial/);
  });

  it('writes files by their extension, and shows a stored comparison again', () => {
    const [json, tex] = ['c.json', 'c.tex'].map((name) => join(folder, name));
    const { stdout } = compare(
      'x^4 + 4',
      '--lifter',
      'quadratic,wang-linear',
      '--output',
      json,
      '--output',
      tex,
    );
    expect(stdout).toContain('wang-linear');
    expect(compare('--from', json).stdout).toBe(stdout);
    expect(compare('--from', json, '--format', 'latex').stdout).toBe(readFileSync(tex, 'utf8'));
  });

  it('settles, samples and judges by itself when no repetitions are given', () => {
    const flags = [
      '--lifter',
      'quadratic,wang-linear',
      '--budget',
      '0.02',
      '--arithmetic',
      'classical',
      '--json',
    ];
    const { protocol, inputs } = JSON.parse(polyfactor(['compare', 'x^4 + 4', ...flags]).stdout);
    expect(protocol).toMatchObject({ budgetMs: 20, settleMs: 40, arithmetic: 'classical' });
    expect(inputs[0].results.map(({ verdict }) => verdict)).toContain('best');
  });

  it.each([
    [[], 'no input'],
    [['x', '--lifter', 'quadratic,cubic'], 'choose from auto, quadratic, '],
    [['--family', 'random'], 'choose from random-product'],
    [['--family', 'random-product:size=3'], 'its parameters are factors, degree'],
    [['--family', 'random-product:degree=1.5'], 'whole number'],
    [['x', '--budget', '2'], 'repetitions or a budget, not both'],
    [['x', '--arithmetic', 'slow'], 'fast, classical'],
    [['x', '--sweep', 'bits=3'], 'needs a --family'],
    [['x', '--output', join(folder, 'no/c.html')], 'no such folder'],
    [['x', '--output', join(folder, 'c.pdf')], 'must end in'],
    [['--file', write('bad.jsonl', '{"poly":"x"}\n{"poly":3}')], 'line 2'],
    [['--file', write('bare.tsv', '9\tx^2-4')], 'name the columns'],
    [['--from', write('later.json', '{"format":2}')], 'reads format 1'],
  ])('refuses %j', (args, message) => {
    const { status, stderr } = compare(...args);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});

describe('polyfactor reproduce', () => {
  const names = polyfactor(['reproduce', '--format', 'csv'])
    .stdout.trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',')[0]);

  it.each(names)('runs %s', (name) => {
    const { status, stdout } = polyfactor(['reproduce', name, '--quick', '--format', 'csv']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/\n.*\d/);
    expect(stdout).not.toMatch(/NaN|Infinity|undefined/);
  });

  it("meets the poster's primes, and finds its two factors early", () => {
    const { stdout } = polyfactor(['reproduce', 'poster-example', '--quick', '--format', 'csv']);
    expect(stdout).toContain(
      'modulo 13,10 factors\nmodulo 19,9 factors\nmodulo 23,9 factors\nmodulo 29,11 factors\nprime chosen,19',
    );
    expect(stdout.match(/degree \d(?=.*factor-testing)/g).sort()).toEqual(['degree 4', 'degree 5']);
  });
});
