/** Why an input was refused, or a run cut short. */
export type ErrorCode =
  | 'syntax'
  | 'ambiguous'
  | 'not-a-polynomial'
  | 'not-a-field'
  | 'zero'
  | 'limit'
  | 'unknown-strategy'
  | 'unsupported'
  | 'timeout';

/** A place in the input text. `offset` counts from 0; `line` and `column` count from 1. */
export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** A refusal or a timeout. Programs branch on `code`; people read `message`. */
export class PolyfactorError extends Error {
  override readonly name: string = 'PolyfactorError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly position?: Position,
  ) {
    super(message);
  }

  toJSON(): { code: ErrorCode; message: string; position?: Position } {
    return { code: this.code, message: this.message, position: this.position };
  }
}

/** A plugin that is malformed, or one of whose strategies threw or broke its contract. */
export class PluginError extends Error {
  override readonly name: string = 'PluginError';

  /** @param culprit such as `lifter "mine"` */
  constructor(
    readonly culprit: string,
    fault: string,
    options?: ErrorOptions,
  ) {
    super(`${culprit} ${fault}`, options);
  }
}

/** The host withholds something that the library needs, such as WebAssembly or memory. The message names the remedy. */
export class HostError extends Error {
  override readonly name: string = 'HostError';
}
