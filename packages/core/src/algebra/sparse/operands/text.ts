// Polynomials take text as operands, but the parser stands above them. So they declare what they need of it here.
import type { NamedTerms } from '../named-terms.js';

/** Reads text in the ring of `like`, or over Q if that is Z and the text has fractions. */
export type TextReader = (text: string, like: NamedTerms) => NamedTerms;

let reader: TextReader | undefined;

/** The parser calls this once, as it loads. Nothing can replace it later, and the package does not export it. */
export function bindTextReader(read: TextReader): void {
  if (reader) throw new Error('the reader of text operands is already bound');
  reader = read;
}

export const readText: TextReader = (text, like) => {
  if (!reader) throw new Error('text operands need the parser, which has not been loaded');
  return reader(text, like);
};
