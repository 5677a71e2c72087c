import fc from 'fast-check';
import { stringify } from 'csv-stringify/sync';
import { describe, expect, it } from 'vitest';
import { readSuite } from '../cases.js';
import { CaseReader } from './reader.js';

function read(text, notes = []) {
  const reader = new CaseReader('cases', (note) => notes.push(note));
  return [...text.split('\n').flatMap((line) => reader.read(line)), ...reader.end()];
}
const brief = (text) => read(text).map(({ id, poly, over, error }) => error?.message ?? [id, poly, over]);
const one = (object) => read(JSON.stringify({ poly: 'x^2+1', ...object }))[0];

describe('a table', () => {
  it.each([
    ['tabs', 'id\tpoly\tover\n9\tx^2-4\tGF(5)'],
    ['synonyms in any case', 'Name , POLYNOMIAL,Field\n9, x^2-4 ,GF(5)'],
    ['quotes and a byte-order mark', '\ufeff"id";"poly";"over"\n"9";"x^2-4";"GF(5)"'],
    ['a title and empty rows', 'Homework 3,,\n,,\nid,poly,over\n,,\n9,x^2-4,GF(5)\n"","",""\n'],
    ['a title that is also a name', 'Polynomials\nExported: 2024-01-02 10:00\n\nid,poly,over\n9,x^2-4,GF(5)'],
    ['a formula in its title', 'Factors of x^n - 1\nid,poly,over\n9,x^2-4,GF(5)'],
    ['a short title', 'Q1 2024\nid,poly,over\n9,x^2-4,GF(5)'],
    ['a row of group names', 'Input,,Setting\nid,poly,over\n9,x^2-4,GF(5)'],
    ['a declared separator', 'sep=:\nid:poly:over\n9:x^2-4:GF(5)'],
    ['unnamed and foreign columns', ',over,note,poly,id,name,\n0,GF(5),"a, b\nc",x^2-4,9,nine,'],
    ['comments', '# made by hand\nid,poly,over\n# 8,x,Z\n9,x^2-4,GF(5)'],
    ['its header twice', 'id,poly\npoly;over;id\nx^2-4;GF(5);9\npoly;over;id'],
    ['the marks of Markdown', '```\n| id | poly | over |\n|---|---|---|\n| 9 | x^2-4 | GF(5) |\n```'],
    ['cells marked as text', 'id,poly,over\n="9",\'x^2-4,GF(5)'],
    ['a formula', 'label,f(x),base field\n9,=x^2-4,GF(5)'],
  ])('is read with %s', (_, text) => {
    expect(brief(text)).toEqual([['9', 'x^2-4', 'GF(5)']]);
  });

  it('gives back whatever a writer of CSV was given', () => {
    const id = fc.stringMatching(/^#?[a-z0-9][a-z0-9 ,;"|\t\n]{0,6}[0-9]$/);
    const poly = fc.constantFrom('x', '12', '-x^2 + 1', 'Rational(1, 2)*x', 'x^2 +\n1', 'alpha beta');
    const rows = fc.array(fc.tuple(id, poly, fc.constantFrom('Z', 'Q[a,b]/(a^2-2, b^2-3)')));
    fc.assert(
      fc.property(rows, fc.constantFrom(',', ';', '\t', '|'), fc.boolean(), (rows, delimiter, quoted) => {
        expect(brief(stringify([['id', 'poly', 'over'], ...rows], { delimiter, quoted }))).toEqual(rows);
      }),
    );
  });

  it('may have one column, and counts lines as the file does', () => {
    expect(read('Polynomial\n\n"Mod(1, 7)*x"\nMod(1, 7)*x')).toMatchObject([
      { line: 3, poly: 'Mod(1, 7)*x' },
      { line: 4, poly: 'Mod(1, 7)*x' },
    ]);
  });

  it('says what it passed over and what it guessed', () => {
    const notes = [];
    read('Week 3,,\nf,p,Körper\nx^2,5,\nx^3,7,', notes);
    expect(notes).toEqual([
      'cases: line 1 is taken for a title: "Week 3"',
      'cases: the column "Körper" is not read',
      'cases: "f" is read as "poly"',
      'cases: "p" is read as "modulus"',
    ]);
  });

  it.each([
    ['poly,Polynomial\nx,y', 'line 1: "poly" and "Polynomial" cannot be told apart'],
    ['poly,over,field\nx,Z,Q', '"over" and "field" cannot be told apart'],
    ['poly,poly.1\nx,y', 'did you mean "poly"'],
    ['id,polynomal\n1,x^2', 'did you mean "polynomial"'],
    ['poly,Feild\nx^2,GF(5)', 'did you mean "field"'],
    ['id,thing\n1,x^2', 'none of the columns "id", "thing" is called "poly"'],
    ['Field: GF(5)\nid,poly\n1,x^2', 'line 1: "Field" is not read above the header'],
    ['modulus,5\nid,poly\n1,x^2', '"modulus" is not read above the header'],
    ['id poly\n9 x^2-4', 'put tabs or commas between columns'],
  ])('is refused whole for %j', (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });

  it.each([
    ['id,poly\na,0,5*x^2', 'more cells'],
    ['id;poly\na;0,5*x^2', 'if 0,5 is one number'],
    ['id,poly\na,', 'no text under "poly"'],
    ['poly,id\n#NAME?,a', 'took for a formula'],
    ['poly\n#NAME?', 'took for a formula'],
    ['id,poly\na,=B2^2-1', 'refers to other cells'],
    ['id,poly\na,1.23457E+11', 'rounded'],
    ['id,poly\na,2-Jan', 'is a date'],
    ['id,poly\na,NA', 'is no polynomial'],
    ['poly,mod\nx,2.30584E+18', 'all its digits'],
    ['poly,K\nx,GF(5)', '"K" is not read, but holds a field'],
    ['poly\n9\tx^2-4', 'a tab stands'],
    ['id,poly\nGa\ufffd,x', 'save the file as UTF-8'],
    ['id,poly\n"a,x\nb,y', 'takes in 2 lines'],
    ['id,poly\n"a,x\n"b",y', 'takes in 2 lines'],
  ])('refuses the row of %j', (text, cause) => {
    expect(brief(text)).toEqual([expect.stringContaining(cause)]);
  });
});

describe('a plain line', () => {
  it.each([
    'Mod(1, 7)*x^2 + Mod(3, 7)',
    'Poly(x**2 - 1, x)',
    'Poly(x, x)',
    'f(x, y) = x*y',
    'R.<x,y> = QQ[]; factor(x^2 - y^2)',
    'ring r = 0,(x,y),dp; poly f = x2-y2;',
    'x^2 + 1, modulus=5',
    'x^2 - 1; // one, two',
    'x^2 - 1\t# one, two',
    '2\\,x^{2} + 1',
    '\tx^2\t+ 2*x\t+\t1\t',
    'x^3\t-2*x\t+1',
    'f =\tx^2 -\t1',
    '{x}^2 - 1',
    'alpha beta',
    'f',
    'f\t+\t1',
  ])('%j is no table', (line) => {
    expect(read(`${line}\n${line}`)).toMatchObject([{ poly: line }, { poly: line }]);
  });

  it.each([
    '9\tx^2-4',
    '9\t-x^2+4',
    'a\t+x',
    'x^2-1\t-x^2+4',
    'x^2+1\tGF(5)',
    'x^2+1,5',
    '9;x^2-4',
    '"a","x"',
  ])('%j is refused as a row with no header', (line) => {
    expect(brief(line)).toEqual([expect.stringContaining('name the columns in a first row')]);
  });

  it('may be the only column of a sheet', () => {
    expect(read('"Mod(1, 7)*x",,\n\'-x + 1\nx^2,,').map(({ poly }) => poly)).toEqual([
      'Mod(1, 7)*x',
      '-x + 1',
      'x^2',
    ]);
    expect(brief('#NAME?')).toEqual([expect.stringContaining('took for a formula')]);
  });

  it('may have a coefficient of a million digits', () => {
    const poly = `${'9'.repeat(1e6)}*x + 1`;
    expect(read(poly)[0].poly).toHaveLength(poly.length);
    expect(brief(`${poly},5`)).toEqual([expect.stringContaining('a comma divides')]);
  });

  it('is neither a title nor a late header', () => {
    expect(brief('Homework 3\nx^2\npoly')).toEqual([
      expect.stringContaining('looks like a title'),
      [undefined, 'x^2', undefined],
      expect.stringContaining('looks like a header'),
    ]);
  });

  it.each(['x^2 - 1', '12', 'x', 'sqrt(2)*x', 'Mod(1, 7)*x^2', '{"poly": "x"}'])(
    '%j is given at once',
    (line) => {
      expect(new CaseReader('pipe').read(line)).toHaveLength(1);
    },
  );
});

describe('a key', () => {
  it.each([
    [{ modulus: 5 }, { over: 'Zmod(5)' }],
    [{ Mod: '2^61 - 1' }, { over: 'Zmod(2305843009213693951)' }],
    [{ p: 5, over: 'GF(5)' }, { over: 'GF(5)' }],
    [{ characteristic: 3, field: 'GF(9)' }, { over: 'GF(9)' }],
    [{ DOMAIN: 'QQ', over: 'QQ' }, { over: 'QQ' }],
    [{ vars: 'y, x' }, { variables: ['y', 'x'] }],
    [
      { seed: '7', timeout: 2, early_detector: 'none' },
      { options: { seed: 7, timeoutMs: 2000, earlyDetector: 'none' } },
    ],
    [
      { shortcuts: 'FALSE', modulus: null },
      { options: { shortcuts: false }, over: undefined },
    ],
  ])('is honoured in %j', (keys, expected) => {
    expect(one(keys)).toMatchObject(expected);
  });

  it.each([
    [{ modulus: 5, over: 'Q' }, '"over" is Q, but "modulus" is 5'],
    [{ modulus: 2 ** 61 }, 'loses digits'],
    [{ modulus: 'a^2 + 1' }, 'must be a prime'],
    [{ field: 'Q', over: 'Z' }, 'cannot be told apart'],
    [{ modulos: 5 }, 'did you mean'],
    [{ ovre: 'Q' }, 'did you mean "over"'],
    [{ lifer: 'quadratic' }, 'did you mean "lifter"'],
    [{ groundField: 'Q' }, 'call it "over"'],
    [{ extension: 'sqrt(2)' }, 'give the whole field'],
    [{ options: { modulus: 5 } }, 'under its own name'],
    [{ seed: -1 }, '"seed" must be'],
  ])('is refused in %j', (keys, cause) => {
    expect(one({ id: 'a', ...keys })).toMatchObject({
      id: 'a',
      error: { message: expect.stringContaining(cause) },
    });
  });

  it('may not come twice', () => {
    expect(brief('{"poly":"x","over":"Q","over":"Z"}')).toEqual(['"over" is given twice']);
  });

  it("is passed over when it is the user's own", () => {
    const own = {
      source: 's',
      witness: { p: '5', poly: 'x' },
      typed: 'x',
      typedOver: 'GF(5)',
      name: 'n',
      f: 2,
    };
    const more = { speed: 1, degree: 2, order: 3, owner: 4, time: 5, mode: 6, note: 7, factors: ['x + i'] };
    expect(one({ id: 1, over: 'Z', ...own, ...more })).toMatchObject({ id: 1, poly: 'x^2+1', over: 'Z' });
  });
});

describe('a suite', () => {
  it('takes race and factors from cells', () => {
    const { cases, skipped } = readSuite('s', 'poly,race,factors\r\nx^2,TRUE,"[[1,2]]"\r\nx^3,FALSE,\r\n');
    expect([cases, skipped]).toMatchObject([[{ id: 'line-2', poly: 'x^2', factors: [[1, 2]] }], 1]);
  });

  it('refuses a case that would be timed otherwise than the rest', () => {
    expect(readSuite('s', '{"poly":"x","lifter":"quadratic"}').malformed[0].fault).toContain(
      '"lifter" cannot be set',
    );
  });
});
