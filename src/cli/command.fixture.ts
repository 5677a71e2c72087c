import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const CLI = join(import.meta.dirname, '../../dist/cli.js');

/** Runs the built command. */
export function polyfactor(args: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    ...options,
    maxBuffer: Infinity,
  });
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** A folder that lasts as long as the tests of the calling file. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'polyfactor-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name: string, content: string | Uint8Array): string => {
    writeFileSync(join(folder, name), content, { mode: 0o755 });
    return join(folder, name);
  };
  return { folder, write };
}
