import { expect, it } from 'vitest';
import { decode, encode } from './link.js';

it('carries any text through a link', () => {
  const values = { poly: 'x² + 2*(y - 1)\n& # % = <b>', over: 'Q(t)[z]/(z^2 - t)', lifter: 'a:b=1,c=2' };
  expect(encode(values)).toMatch(/^[\w%&=.-]+$/);
  expect(decode(`#${encode(values)}`)).toEqual(values);
});

it('reads a link that was written by hand, or cut short', () => {
  expect(decode('#poly=x^2+1&over=GF(2)%2')).toEqual({ poly: 'x^2+1', over: 'GF(2)%2' });
});
