import { execFileSync, execSync, type SpawnOptions } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { freePort } from '../../scripts/spark/daemon.ts';
import { serve } from '../service/process.ts';
import { shownText } from '../slack/stand-in/reading.ts';
import { socketModeEnvironment, startStandIn } from '../slack/stand-in/server.ts';
import { newFolder } from '../store/databases.ts';
import { replayDockerfile, UNPRIVILEGED } from './dockerfile.ts';

// What is tested is the last commit, not the working tree.
const scratch = newFolder();
const clone = join(scratch, 'clone');
const run = (command: string, cwd: string): string => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  chmodSync(scratch, 0o755);
  execFileSync('git', ['clone', '--quiet', '.', clone]);
});
afterAll(() => rmSync(scratch, { recursive: true }), 120_000);

async function expectToServe(
  command: string[],
  env: Record<string, string>,
  options: SpawnOptions,
  probe = (): unknown => null,
) {
  const slack = await startStandIn();
  const bot = serve(
    { PATH: String(process.env.PATH), ...env, ...socketModeEnvironment(slack), HOST: '127.0.0.1' },
    command,
    options,
  );
  onTestFinished(async () => void (await Promise.all([bot.end('SIGKILL'), slack.close()])));
  expect(await bot.ready).not.toBeNull();
  await slack.sockets.deliver(slack.person.types('explain java.io.IOException: No space left on device'));
  await vi.waitFor(() => expect(slack.workspace.messages.map(shownText).join()).toContain('Suspected cause'), 30_000);
  probe();
  expect(await bot.end('SIGTERM')).toBe(0);
}

it.each([
  ['a tarball', () => `${clone}/${run('npm ci --ignore-scripts --silent && npm pack --silent', clone).trim()}`],
  ['a git URL', () => `git+file://${clone}`],
])('installed from %s, demo and serve run', async (name, source) => {
  const home = join(scratch, name.replaceAll(' ', '-'));
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{}');
  run(`npm install ${source()}`, home);
  const bin = join(home, 'node_modules', '.bin', 'spark-triage');
  expect(run(`${bin} demo`, home)).toContain('Suspected cause');
  await expectToServe([bin, 'serve'], { HOME: home, PORT: '0' }, { cwd: home });
  expect(existsSync(join(home, '.local', 'state', 'spark-triage', 'store.sqlite'))).toBe(true);
});

it("the Dockerfile's steps give a bot that runs unprivileged, keeps its data in the volume, and is healthy", async () => {
  const { root, workdir, env, instructions } = replayDockerfile(clone, scratch);
  const { USER, VOLUME, ENTRYPOINT = '', CMD = '', HEALTHCHECK = '' } = instructions;
  expect([USER, env.DATABASE_URL?.startsWith(`${VOLUME}/`)]).toEqual(['node', true]);
  // This machine's Node may be where only its owner can reach it.
  copyFileSync(process.execPath, join(root, 'node'));
  const inImage = { ...env, PATH: root, PORT: String(await freePort()), DATABASE_URL: root + env.DATABASE_URL };
  const options = { cwd: join(root, workdir), ...UNPRIVILEGED };
  const inContainer = (command: string): string =>
    execSync(command, { ...options, env: inImage, encoding: 'utf8', stdio: 'pipe' });
  const checkHealth = () => inContainer(HEALTHCHECK.replace(/^CMD /, ''));

  expect(inContainer(`${JSON.parse(ENTRYPOINT).join(' ')} demo`)).toContain('Suspected cause');
  await expectToServe([...JSON.parse(ENTRYPOINT), ...JSON.parse(CMD)], inImage, options, checkHealth);
  expect(checkHealth).toThrow();
  expect(existsSync(inImage.DATABASE_URL)).toBe(true);
});
