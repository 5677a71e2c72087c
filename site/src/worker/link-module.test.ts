import { expect, it } from 'vitest';
import { linkModule } from './link-module.js';

const addresses = new Map([['polyfactor', '/a.js']]);

it('rewrites every kind of import, and nothing that only looks like one', () => {
  const code = (name) =>
    `import { Z } from ${name};\nexport * from ${name};\nawait import(${name});\n// from 'polyfactor'\n'polyfactor';`;
  expect(linkModule(code("'polyfactor'"), addresses)).toBe(code('"/a.js"'));
});

it.each([
  ['let a;\n  let = = 1;', /^Syntax error: [^(]*$/, 2, 3],
  ["\nimport 'node:fs';", /^Cannot import "node:fs" here; there are polyfactor$/, 2, 8],
])('places the fault in %j', (code, message, line, column) => {
  expect(() => linkModule(code, addresses)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line, column }),
  );
});
