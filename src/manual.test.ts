import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, scratch } from './cli/command.fixture.js';

const root = join(import.meta.dirname, '..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocksOf = (language) =>
  pages.flatMap((page) =>
    [
      ...readFileSync(join(root, page), 'utf8').matchAll(
        new RegExp(`\`\`\`${language}\n([^\`]*)\`\`\``, 'g'),
      ),
    ].map(([, code]) => [page, code]),
  );

const { folder, write } = scratch();
symlinkSync(join(root, 'examples'), join(folder, 'examples'));
write('f.txt', 'x^4 - 1\n');
write('many.txt', 'x^4 - 1\nx^6 - 1\n');

// A comment after `toString();` is the value.
it.each(blocksOf('ts'))('a program in %s runs', (_, code) => {
  const checked = code.replaceAll(
    /^(.*\.toString\(\)); \/\/ (.*)$/gm,
    (_line, call, value) => `assert.equal(${call}, ${JSON.stringify(value)});`,
  );
  const input = `import assert from 'node:assert';\n${checked}`;
  expect(
    spawnSync(process.execPath, ['--input-type=module'], { input, cwd: root, encoding: 'utf8' }),
  ).toMatchObject({ status: 0, stderr: '' });
});

// A comment after a command is its output. Commands on the reader's own corpus or cluster are left out.
const commands = blocksOf('sh')
  .flatMap(([, code]) => code.replaceAll('\\\n', '').split('\n'))
  .filter((line) => /^(polyfactor|npm start --) (?!bench|differential|reproduce|merge)/.test(line));

it.each(commands)('%s', (line) => {
  const [command, output] = line.replace('npm start --', 'polyfactor').split(/\s+# /);
  const quicker = command.includes(' compare ') ? ' --repetitions 1 --warm-up 0.001' : '';
  const { status, stdout } = spawnSync(
    'sh',
    ['-c', `polyfactor() { "$NODE" "$CLI" "$@"; }; ${command}${quicker}`],
    { cwd: folder, encoding: 'utf8', env: { NODE: process.execPath, CLI } },
  );
  expect([status, output && stdout.trim()]).toEqual([0, output]);
});
