/** The state of a form, by the names of its controls. */
export type Values = Readonly<Record<string, string>>;

/** For the part of an address after `#`, which a browser does not send to the server. */
export function encode(values: Values): string {
  // Brackets and stars would end a link in a chat or an e-mail.
  return new URLSearchParams(values).toString().replaceAll('+', '%20').replaceAll('*', '%2A');
}

/** A `+` stays a plus, since a link may have been written by hand. */
export function decode(fragment: string): Values {
  return Object.fromEntries(new URLSearchParams(fragment.replace(/^#/, '').replaceAll('+', '%2B')));
}
