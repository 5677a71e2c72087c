import { ROLES, type StrategyInfo } from '@polyfactor/core';
import { Command } from 'commander';
import { type FactorizerFlags, factorizerFor, flagOf, pluginFlag } from '../flags.js';
import { writeOut } from '../output.js';

export function strategiesCommand(): Command {
  return new Command('strategies')
    .description('list the strategies of each role')
    .addOption(pluginFlag())
    .option('--json', 'print the list as JSON')
    .action(async (flags: FactorizerFlags & { json?: boolean }) => {
      const strategies = (await factorizerFor(flags)).strategies();
      writeOut(`${flags.json ? JSON.stringify({ format: 1, strategies }) : listing(strategies)}\n`);
    });
}

function listing(strategies: readonly StrategyInfo[]): string {
  const width = Math.max(...strategies.map(({ name }) => name.length));
  const sections = ROLES.map((role) => {
    const entries = strategies.filter((strategy) => strategy.role === role);
    return [flagOf(role), ...entries.flatMap((strategy) => entry(strategy, width))].join('\n');
  });
  return `${sections.join('\n\n')}\n\nEvery flag defaults to auto. Set parameters as NAME:key=value,key=value.`;
}

function entry({ name, description, citation, parameters }: StrategyInfo, width: number): string[] {
  const settings = Object.entries(parameters).map(([key, p]) => `${key}=${p.default}: ${p.description}`);
  const lines = [description ?? '', ...(citation ? [`[${citation}]`] : []), ...settings];
  return lines.map((line, i) => `  ${(i === 0 ? name : '').padEnd(width)}  ${line}`.trimEnd());
}
