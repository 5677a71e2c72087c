#!/usr/bin/env node
import { loadFactorScript } from './code-cache.js';
import { needsRelaunch, relaunch } from './relaunch.js';

if (needsRelaunch()) relaunch();
else {
  const words = process.argv.slice(2);
  // A plugin may import the library, and must then meet the same classes as the command.
  const isPlain =
    /^(?:factor|roots|irreducible|splitting-field)$/.test(words[0]) &&
    !words.some((word) => word.startsWith('--plugin'));
  const { main } = isPlain ? loadFactorScript() : await import('./all-commands.js');
  await main(words);
}
