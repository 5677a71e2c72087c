import { rmdirSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { PolyfactorError } from '@polyfactor/core';
import lockfile from 'proper-lockfile';
import { systemCode } from '../cli/output.js';

const HEARTBEAT_MS = 1000;
/** A lock that has not been touched for this long was left by a run that was killed. */
const STALE_MS = 5000;
const POLL_MS = 100;

export function secondWriter(path: string): PolyfactorError {
  return new PolyfactorError(
    'ambiguous',
    `another run is writing ${path}; wait for it to end, or name another file`,
  );
}

/**
 * Makes the folder `PATH.lock`, which is atomic on network file systems too, and touches it every second. If it
 * is there already, waits to see whether anyone still touches it. Returns the way to give it up.
 */
export async function lock(path: string): Promise<() => Promise<void>> {
  const folder = `${path}.lock`;
  // A run that loses its lock, as while it is suspended, finds out from the file before it writes again.
  const options = { stale: STALE_MS, update: HEARTBEAT_MS, onCompromised: () => undefined };
  let firstSeen: number | undefined;
  for (const start = performance.now(); ; await sleep(POLL_MS)) {
    try {
      const release = await lockfile.lock(path, options);
      return () => release().catch(() => undefined);
    } catch (error) {
      // A file may be ours to write in a folder that is not.
      if (systemCode(error) === 'EACCES' || systemCode(error) === 'EROFS') return () => Promise.resolve();
      if (systemCode(error) !== 'ELOCKED') throw error;
    }
    const touched = statSync(folder, { throwIfNoEntry: false })?.mtimeMs;
    if (touched === undefined) continue;
    if (touched !== (firstSeen ??= touched)) throw secondWriter(path);
    // By its date, the lock of a machine whose clock is ahead would stay fresh for longer.
    if (performance.now() - start > STALE_MS + 2 * HEARTBEAT_MS) rmdirSync(folder);
  }
}
