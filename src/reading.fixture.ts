import { parse, type ReadingOptions } from './index.js';

/** The field and the expansion of a text, or the code of its refusal. */
export function reading(text: string, options?: ReadingOptions): string {
  try {
    const f = parse(text, options);
    return `${f} over ${f.ring.name}`;
  } catch (error) {
    if (!error.code) throw error;
    return error.code;
  }
}

/** What {@link reading} should give, worked out from plain syntax. */
export function meaning(plain: string, over: string): string {
  const f = parse(plain, { over });
  return `${f} over ${f.ring.name}`;
}

export function noticesOf(text: string, options?: ReadingOptions): string[] {
  const messages: string[] = [];
  parse(text, { ...options, onNotice: ({ message }) => messages.push(message) });
  return messages;
}
