// The fresh process in which `bench` times one stream. It reads the flags and the task, and writes the outcomes.
import { json } from 'node:stream/consumers';
import { answerStream, type StreamTask } from '@polyfactor/bench';
import { type FactorizerFlags, factorizerFor } from './flags.js';

const { flags, task } = (await json(process.stdin)) as { flags: FactorizerFlags; task: StreamTask };
const outcomes = answerStream(await factorizerFor(flags), task);
// A plugin may have printed something, so the outcomes are a last line of their own.
process.stdout.write(`\n${JSON.stringify(outcomes)}`);
