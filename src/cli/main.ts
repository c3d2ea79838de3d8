#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { registerCompare } from './compare.ts';
import { registerDemo } from './demo.ts';
import { registerDiagnose } from './diagnose.ts';
import { registerDoctor } from './doctor.ts';
import { registerExplain } from './explain.ts';
import { registerHealth } from './health.ts';
import { printError } from './output.ts';
import { registerPlaybooks } from './playbooks.ts';
import { registerServe } from './serve.ts';
import { avoidCompilerFault } from './v8-flags.ts';

avoidCompilerFault();

const { version, description }: { version: string; description: string } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
);

// Commands import what they need when they run, so that none pays for loading another's.
const program = new Command('spark-triage').description(description).version(version);
registerDiagnose(program);
registerExplain(program);
registerCompare(program);
registerHealth(program);
registerServe(program);
registerDoctor(program);
registerPlaybooks(program);
registerDemo(program);

// A reader such as `head` may close the pipe before the report ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') printError(error);
});

await program.parseAsync().catch(printError);

// A lookup on a cluster that never answered may still be open, and must not hold the command once its output is out.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))),
);
process.exit();
