import { type ErrorCode, PolyfactorError, type Position } from '../errors.js';

const LONGEST_QUOTE = 24;

/** A piece of the input, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** How a text was read, where another reading would have given another answer. */
export interface Notice {
  readonly message: string;
}

/** Where the offsets of a rewritten text lie in the text that it came from. */
interface Origin {
  readonly source: Source;
  offsetOf(offset: number): number;
}

/** A text being read, which can say where in what was typed a fault lies. */
export class Source {
  /** Whether what was typed has a `*`. */
  readonly hasStar: boolean;

  constructor(
    readonly text: string,
    private readonly subject: 'polynomial' | 'field',
    private readonly origin?: Origin,
  ) {
    if (typeof text !== 'string') throw new TypeError(`the ${subject} must be a string, not ${typeof text}`);
    this.hasStar = origin?.source.hasStar ?? text.includes('*');
  }

  /** Replaces each match of a global pattern. To place a fault, `replace` is called again, so it must not keep state. */
  rewrite(pattern: RegExp, replace: (match: RegExpExecArray, source: Source) => string): Source {
    const { text } = this;
    let [rewritten, end] = ['', 0];
    for (const match of text.matchAll(pattern)) {
      rewritten += text.slice(end, match.index) + replace(match, this);
      end = match.index + match[0].length;
    }
    if (end === 0 && rewritten === '') return this;
    const offsetOf = (offset: number): number => {
      let growth = 0;
      for (const match of text.matchAll(pattern)) {
        if (offset < match.index + growth) break;
        const piece = replace(match, this);
        if (offset < match.index + growth + piece.length && piece !== match[0]) return match.index;
        growth += piece.length - match[0].length;
      }
      return offset - growth;
    };
    return new Source(rewritten + text.slice(end), this.subject, { source: this, offsetOf });
  }

  rewriteAll(rules: readonly (readonly [RegExp, string])[]): Source {
    return rules.reduce<Source>(
      (source, [pattern, replacement]) => source.rewrite(pattern, () => replacement),
      this,
    );
  }

  position(offset: number): Position {
    if (this.origin) return this.origin.source.position(this.origin.offsetOf(offset));
    let [line, lineStart] = [1, 0];
    for (let i = this.text.indexOf('\n'); i >= 0 && i < offset; i = this.text.indexOf('\n', i + 1)) {
      line++;
      lineStart = i + 1;
    }
    return { offset, line, column: offset - lineStart + 1 };
  }

  refusal(code: ErrorCode, offset: number, cause: string, advice?: string): PolyfactorError {
    const position = this.position(offset);
    const place = `line ${position.line}, column ${position.column}${this.subject === 'field' ? ' of the field' : ''}`;
    return new PolyfactorError(
      code,
      `${cause} (${place})${advice === undefined ? '' : `; ${advice}`}`,
      position,
    );
  }
}
