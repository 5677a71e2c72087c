// Numerals as programming languages write them.
import { namesIn, quote, type Source } from '../source.js';

/** A word that starts as a numeral does, and has a radix or an underscore after its first digits. */
const PYTHON_WORD = /(?<!\w)(?:0[xX][\da-fA-F_]|0[bBoO][\d_]|\d+(?:[eE]\d+)?_)\w*/g;
const WITH_RADIX = /^0(?:x(?:_?[\da-f])+|b(?:_?[01])+|o(?:_?[0-7])+)$/i;
const IMAGINARY = /(?<![\w.])(\d+(?:\.\d*)?(?:e[-+]?\d+)?|\.\d+)j\b/gi;

/** In `x_1^2 + 0x_1` and `x^2 + 0xa + a`, the zero is a coefficient. */
function isZeroTimes(word: string, isSymbol: (name: string) => boolean, hasStar: boolean): boolean {
  const rest = word.slice(1);
  return isSymbol(rest) || (!hasStar && /^[a-z]{2,3}$/i.test(rest) && [...rest].every(isSymbol));
}

/** `0xAB`, `0b101`, `0o17` and `1_000_000`. */
function withDecimalIntegers(source: Source, declared: ReadonlySet<string>): Source {
  if (!/\d[_xXbBoO]/.test(source.text)) return source;
  const symbols = new Set([...declared, ...namesIn(source.text.replaceAll(PYTHON_WORD, ' '))]);
  const stems = new Set([...symbols].map((name) => /^\w_(?=\d+$)/.exec(name)?.[0]));
  const isSymbol = (name: string): boolean =>
    symbols.has(name) || (/^\w_\d+$/.test(name) && stems.has(name.slice(0, 2)));
  return source.rewrite(PYTHON_WORD, ({ 0: word, index }) => {
    if (/^0[a-z]/i.test(word) && isZeroTimes(word, isSymbol, source.hasStar)) {
      source.note(
        'a 0 before x, b or o and a symbol of the input is read as a factor, not as the mark of a radix',
      );
      return `0 ${word.slice(1)}`;
    }
    if (WITH_RADIX.test(word)) {
      source.note('numbers that start with 0x, 0o or 0b are read in base 16, 8 or 2');
      return String(BigInt(word.replaceAll('_', '')));
    }
    const digits = /^\d+(?:_\d+)*(?:[eE]\d+(?:_\d+)*)?/.exec(word)?.[0] ?? '';
    if (digits.includes('_') && word[digits.length] !== '_')
      return digits.replaceAll('_', '') + word.slice(digits.length);
    throw source.refusal(
      'syntax',
      index,
      `${quote(word)} is no number`,
      'write 0xFF, 0o17, 0b101 or 1_000, with * before a name',
    );
  });
}

/** Python's 2j, in a text that writes out its products and has no other j. */
function withImaginaries(source: Source, declared: ReadonlySet<string>): Source {
  if (!/[\d.]j\b/i.test(source.text) || declared.has('j') || declared.has('J')) return source;
  const isPython = source.hasStar || /(?<![\w.])1j\b/.test(source.text);
  const rest = source.text.replaceAll(IMAGINARY, '0');
  if (!isPython || /\bj\b|\b\d+[a-df-z]/i.test(rest)) return source;
  source.note('a j after a number is read as in Python, as the imaginary unit');
  return source.rewrite(IMAGINARY, ([, number]) => `(${number}*sqrt(-1))`);
}

/** 1.5e-3 and Mathematica's 1.5*^-3. In `2e-3` with no `*` anywhere, e may be a variable, so that is left to be refused. */
function withPowersOfTen(source: Source, declared: ReadonlySet<string>): Source {
  if (!/[\d.](?:[eE]|\*\^)[-+]?\d/.test(source.text)) return source;
  const isSymbol = declared.has('e') || declared.has('E') || /(?<![\w.])[eE]\b/.test(source.text);
  const { hasStar } = source;
  return source.rewrite(
    /(?<![\w.^])(\d+(?:\.\d*)?|\.\d+)([eE]|\*\^)([-+]?\d+)(?![\w.^])/g,
    ([whole, mantissa, mark, exponent]) => {
      const isClear =
        mark === '*^' || (!isSymbol && (hasStar || mantissa.includes('.') || /^\d/.test(exponent)));
      if (isClear && mark !== '*^' && !mantissa.includes('.'))
        source.note('an e between digits is read as a power of ten, as in 2e3 = 2000');
      return isClear ? `(${mantissa}*10^(${exponent}))` : whole;
    },
  );
}

/** Every numeral as decimal digits, with or without a point. */
export function withPlainNumbers(source: Source, declared: ReadonlySet<string>): Source {
  return withPowersOfTen(withImaginaries(withDecimalIntegers(source, declared), declared), declared);
}
