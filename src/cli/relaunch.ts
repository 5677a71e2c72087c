// V8 surrounds a WebAssembly memory with 10 GB of addresses, so that a stray access traps. Under `ulimit -v` there may
// not be so many. Only a flag at Node's start makes it check each access instead, so the command starts itself again.
import { addressLimit } from '../address-limit.js';

const FLAG = '--disable-wasm-trap-handler';
const FORWARDED_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM', 'SIGUSR2'] as const;

export function needsRelaunch(): boolean {
  return !process.execArgv.includes(FLAG) && addressLimit() < Infinity;
}

/** Runs the same command with the flag, and ends as it does. */
export function relaunch(): void {
  const words = [FLAG, ...process.execArgv, ...process.argv.slice(1)];
  const child = process
    .getBuiltinModule('node:child_process')
    .spawn(process.execPath, words, { stdio: 'inherit' });
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}
