import type { PolyfactorError } from '../errors.js';
import { quote, type Source } from './source.js';
import { tabulate } from '../kernels/tabulate.js';

const SIGNS = ['+', '-', '*', '/', '^', '(', ')', '[', ']', ','] as const;

export type TokenKind = 'number' | 'name' | 'end' | (typeof SIGNS)[number];

const SIGN_BY_CODE = tabulate(128, (code) => SIGNS.find((sign) => sign.charCodeAt(0) === code));
const POINT = 46;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
const isSpace = (code: number): boolean =>
  code === 32 || (code >= 9 && code <= 13) || (code > 127 && /\s/.test(String.fromCharCode(code)));

/** A cursor over the tokens of a text. It describes the current token and allocates nothing to move on. */
export class Tokenizer {
  kind: TokenKind = 'end';
  start: number = 0;
  end: number = 0;
  /** Where the token before this one ended. */
  previousEnd: number = 0;
  /** The end of the run of letters that is being read one letter at a time. */
  private productEnd = 0;

  /** @param products the runs of letters that stand for the product of their letters */
  constructor(
    readonly source: Source,
    private readonly products: ReadonlySet<string> = new Set(),
    offset: number = 0,
  ) {
    this.seek(offset);
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  /** The white space before this token. */
  get gap(): string {
    return this.source.text.slice(this.previousEnd, this.start);
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** Moves on if the current token is of this kind, and says whether it did. */
  take(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind, wanted: string = `"${kind}"`): void {
    if (!this.take(kind)) throw this.unexpected(wanted);
  }

  unexpected(wanted: string): PolyfactorError {
    if (this.kind === 'end')
      return this.source.refusal('syntax', this.previousEnd, `expected ${wanted}, but the text ends`);
    return this.source.refusal('syntax', this.start, `expected ${wanted}, but found ${quote(this.text)}`);
  }

  /** Goes on from this offset, which is not inside a token. */
  seek(offset: number): void {
    this.end = offset;
    this.productEnd = 0;
    this.advance();
  }

  /** A second cursor over the same text. */
  fork(offset: number): Tokenizer {
    return new Tokenizer(this.source, this.products, offset);
  }

  advance(): void {
    const { text } = this.source;
    let start = (this.previousEnd = this.end);
    while (start < text.length && isSpace(text.charCodeAt(start))) start++;
    this.start = start;
    if (start === text.length) return this.found('end', start);
    const code = text.charCodeAt(start);
    if (isLetter(code)) return this.found('name', this.nameEnd(start));
    if (isDigit(code) || (code === POINT && isDigit(text.charCodeAt(start + 1)))) {
      const end = this.digitsEnd(start);
      return this.found(
        'number',
        end < text.length && text.charCodeAt(end) === POINT ? this.digitsEnd(end + 1) : end,
      );
    }
    const sign = SIGN_BY_CODE.at(code);
    if (sign === undefined) throw this.strayCharacter();
    return sign === '*' && text[start + 1] === '*' ? this.found('^', start + 2) : this.found(sign, start + 1);
  }

  private found(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.end = end;
  }

  private digitsEnd(end: number): number {
    const { text } = this.source;
    while (end < text.length && isDigit(text.charCodeAt(end))) end++;
    return end;
  }

  private nameEnd(start: number): number {
    if (start < this.productEnd) return start + 1;
    const { text } = this.source;
    let end = start + 1;
    while (end < text.length && (isLetter(text.charCodeAt(end)) || isDigit(text.charCodeAt(end)))) end++;
    if (this.products.size === 0 || !this.products.has(text.slice(start, end))) return end;
    this.productEnd = end;
    return start + 1;
  }

  private strayCharacter(): PolyfactorError {
    const code = this.source.text.codePointAt(this.start) ?? 0;
    const character = String.fromCodePoint(code);
    const shown = /\p{C}/u.test(character)
      ? `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
      : quote(character);
    return this.source.refusal(
      'syntax',
      this.start,
      `unexpected character ${shown}`,
      'plain syntax has numbers, names, + - * / ^ and round brackets',
    );
  }
}
