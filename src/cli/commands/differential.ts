import { isatty } from 'node:tty';
import { Command } from 'commander';
import { EXIT } from '../failure.js';
import {
  addFactorizerFlags,
  type FactorizerFlags,
  factorizerFor,
  pattern,
  seconds,
  seed,
  wholeNumber,
} from '../flags.js';
import { writeErr, writeNote, writeOut } from '../output.js';
import { type PeerFlag, peerFlag } from '../peer-flag.js';

interface Flags extends FactorizerFlags, PeerFlag {
  readonly count: number;
  readonly seed: number;
  readonly only?: RegExp;
  readonly timeout: number;
  readonly show: number;
  readonly json?: boolean;
}

export function differentialCommand(version: string): Command {
  const command = new Command('differential')
    .description('check answers and times against the installed peers, on many small inputs')
    .option('--count <n>', 'how many inputs', wholeNumber, 1000)
    .option('--seed <n>', 'for drawing them', seed, 1)
    .option('--only <regex>', 'draw only over the kinds of field whose names match', pattern)
    .option('--timeout <seconds>', 'the limit on one input in one program', seconds, 2)
    .option(
      '--show <n>',
      'how many inputs to print for each fault, and for the worst ratios',
      wholeNumber,
      10,
    )
    .option('--json', 'print JSON, which has every fault')
    .addOption(peerFlag());
  return addFactorizerFlags(command).action((flags: Flags) => run(flags, version));
}

async function run(flags: Flags, version: string): Promise<void> {
  const { differential, findPeers, formatDifferential } = await import('@polyfactor/bench');
  const peers = findPeers(flags.peers);
  const report = await differential({
    ...flags,
    factorizer: await factorizerFor(flags),
    version,
    peers,
    timeoutMs: 1000 * flags.timeout,
    worst: flags.show,
    onProgress: isatty(2) ? (done) => writeErr(`${done} of ${flags.count} inputs\n`) : undefined,
  });
  if (peers.every((peer) => !peer.version()))
    writeNote('no peer is installed, so only the products were checked');
  writeOut(`${flags.json ? JSON.stringify(report) : formatDifferential(report, flags.show)}\n`);
  const faults = new Set(report.findings.map(({ fault }) => fault));
  if (faults.has('wrong') || faults.has('disputed')) process.exitCode = EXIT.failed;
  else if (faults.has('timeout')) process.exitCode = EXIT.timeout;
}
