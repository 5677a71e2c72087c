import { type ErrorCode, PolyfactorError, type Position } from '../errors.js';

const LONGEST_QUOTE = 24;

/** A piece of the input, short enough for a message. */
export function quote(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE).replaceAll(/\p{Cc}/gu, ' ');
  return `"${line}${text.length > LONGEST_QUOTE ? '…' : ''}"`;
}

/** The names in a text, each once. */
export function namesIn(text: string): string[] {
  return [...new Set(text.match(/[A-Za-z_]\w*/g))];
}

/** How a text was read, where another reading would have given another answer. */
export interface Notice {
  readonly message: string;
}

/** The text that a text was made from, and where an offset lies in what was typed. */
interface Origin {
  readonly source: Source;
  position(offset: number): Position;
}

/** A text being read, which can say where in what was typed a fault lies. */
export class Source {
  /** What was typed, before any rewriting. */
  readonly typed: Source;
  /** Whether what was typed has a `*`. */
  readonly hasStar: boolean;
  private notices?: Set<string>;

  constructor(
    readonly text: string,
    private readonly subject: 'polynomial' | 'field',
    private readonly origin?: Origin,
  ) {
    if (typeof text !== 'string') throw new TypeError(`the ${subject} must be a string, not ${typeof text}`);
    this.typed = origin?.source.typed ?? this;
    this.hasStar = origin?.source.hasStar ?? text.includes('*');
  }

  slice(start: number, end: number = this.text.length): Source {
    return this.derive(this.text.slice(start, end), (offset) => this.position(start + offset));
  }

  trim(): Source {
    const { length } = this.text.trim();
    if (length === this.text.length) return this;
    const start = this.text.length - this.text.trimStart().length;
    return this.slice(start, start + length);
  }

  /** A text to stand in place of this one. A fault in a piece that is a string lies where the next source starts. */
  assemble(pieces: readonly (Source | string)[]): Source {
    const texts = pieces.map((piece) => (typeof piece === 'string' ? piece : piece.text));
    return this.derive(texts.join(''), (offset) => {
      let place: [Source, number] = [this, 0];
      for (const [i, piece] of pieces.entries()) {
        if (typeof piece !== 'string') {
          place = [piece, Math.max(0, Math.min(offset, piece.text.length))];
          if (offset < piece.text.length) break;
        }
        offset -= texts[i].length;
      }
      return place[0].position(place[1]);
    });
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
    return this.derive(rewritten + text.slice(end), (offset) => this.position(offsetOf(offset)));
  }

  rewriteAll(rules: readonly (readonly [RegExp, string])[]): Source {
    return rules.reduce<Source>(
      (source, [pattern, replacement]) => source.rewrite(pattern, () => replacement),
      this,
    );
  }

  position(offset: number): Position {
    if (this.origin) return this.origin.position(offset);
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

  /** Records a guess, once. Nobody hears of it unless the whole text is read. */
  note(message: string): void {
    (this.typed.notices ??= new Set()).add(message);
  }

  tell(listener: ((notice: Notice) => void) | undefined): void {
    for (const message of this.typed.notices ?? []) listener?.({ message });
  }

  private derive(text: string, position: Origin['position']): Source {
    return new Source(text, this.subject, { source: this, position });
  }
}
