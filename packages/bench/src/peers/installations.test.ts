import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { Program } from './installations.js';

const folder = mkdtempSync(join(tmpdir(), 'polyfactor-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function prefix(version) {
  mkdirSync(join(folder, version, 'bin'), { recursive: true });
  writeFileSync(join(folder, version, 'bin/peer'), `#!/bin/sh\necho ${version}\n`, { mode: 0o755 });
  return join(folder, version);
}

it.skipIf(process.platform === 'win32').each([0, 1, 2, 3])(
  'finds the newest program in place %i',
  (place) => {
    const [named, listed, conda, path] = [0, 1, 2, 3].map((i) => prefix(i === place ? '2.17.1' : `2.9.${i}`));
    vi.stubEnv('POLYFACTOR_PEERS', `${folder}/missing:${listed}`);
    vi.stubEnv('CONDA_PREFIX', conda);
    vi.stubEnv('PATH', `${prefix('1.0')}/bin:${path}/bin`);
    const program = new Program('peer', '--version', [named]);
    expect([program.version(), program.path]).toEqual(['2.17.1', join(folder, '2.17.1/bin/peer')]);
  },
);
