import type { StreamPeer } from '../peer.js';
import { findFlint } from './flint.js';
import { findNtl } from './ntl.js';
import { findPari } from './pari.js';
import { findSingular } from './singular.js';

/**
 * The newest PARI/GP, FLINT, NTL and Singular, whether in these prefixes, in those that POLYFACTOR_PEERS lists, in
 * CONDA_PREFIX or on the PATH. One that is absent has no version.
 */
export function findPeers(prefixes: readonly string[] = []): StreamPeer[] {
  return [findPari, findFlint, findNtl, findSingular].map((find) => find(prefixes));
}
