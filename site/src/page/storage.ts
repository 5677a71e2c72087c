// A browser may refuse storage or run out of it, and the page must work all the same.
type Kind = 'localStorage' | 'sessionStorage';

export function recall(kind: Kind, key: string): string | undefined {
  try {
    return globalThis[kind].getItem(`polyfactor:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether the browser kept it. */
export function store(kind: Kind, key: string, value: string): boolean {
  try {
    globalThis[kind].setItem(`polyfactor:${key}`, value);
    return true;
  } catch {
    return false;
  }
}
