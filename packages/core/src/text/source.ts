import { type ErrorCode, PolyfactorError, type Position } from '../errors.js';

const LONGEST_QUOTE = 24;

/** A piece of the input, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** A text being read, which can say where in it a fault lies. */
export class Source {
  constructor(
    readonly text: string,
    private readonly subject: 'polynomial' | 'field',
  ) {
    if (typeof text !== 'string') throw new TypeError(`the ${subject} must be a string, not ${typeof text}`);
  }

  position(offset: number): Position {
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
