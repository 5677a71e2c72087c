import { statSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import { repeated } from './flags.js';

/** The value of {@link peerFlag}. */
export interface PeerFlag {
  readonly peers?: readonly string[];
}

export function peerFlag(): Option {
  const description = 'also look for peers in this folder, which holds bin, include and lib (repeatable)';
  return new Option('--peers <prefix>', description).argParser((path, earlier?: string[]) => {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return repeated(path, earlier);
    throw new InvalidArgumentError('There is no such folder.');
  });
}
