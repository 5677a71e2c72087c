import { INSPECT } from '../printing.js';

/** A base for rings that print as their names, through `String`, `JSON.stringify` and Node's console. */
export abstract class NamedRing {
  abstract readonly name: string;

  toString(): string {
    return this.name;
  }

  toJSON(): string {
    return this.name;
  }

  /** @hidden */
  [INSPECT](): string {
    return this.name;
  }
}
