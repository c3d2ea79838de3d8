import { execSync } from 'node:child_process';
import { chownSync, cpSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

export interface Image {
  /** The folder that stands for `/`. */
  readonly root: string;
  readonly env: Record<string, string>;
  readonly instructions: Record<string, string>;
  workdir: string;
}

/** Stands for the image's `node` user when the tests run as root. */
export const UNPRIVILEGED = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;
const NOTED = ['USER', 'VOLUME', 'EXPOSE', 'HEALTHCHECK', 'ENTRYPOINT', 'CMD'];

/** Carries out a Dockerfile's steps in folders, with this machine's Node in place of the base images. */
export function replayDockerfile(context: string, scratch: string): Image {
  const stages = new Map<string, Image>();
  let image: Image | undefined;
  for (const line of readFileSync(join(context, 'Dockerfile'), 'utf8').split('\n')) {
    const [, instruction, rest = ''] = /^([^#\s]+) (.*)/.exec(line) ?? [];
    if (!instruction) continue;
    const words = rest.split(' ');
    if (instruction === 'FROM') {
      const name = words[2] ?? 'final';
      image = { root: join(scratch, name), env: {}, instructions: {}, workdir: '/' };
      stages.set(name, image);
    } else if (!image) {
      throw new Error(`${instruction} comes before FROM`);
    } else if (instruction === 'WORKDIR') {
      image.workdir = rest;
      mkdirSync(join(image.root, rest), { recursive: true });
    } else if (instruction === 'ENV') {
      Object.assign(image.env, Object.fromEntries(words.map((word) => word.split('='))));
    } else if (instruction === 'RUN') {
      execSync(rest, {
        cwd: join(image.root, image.workdir),
        env: { ...process.env, NODE_ENV: '', ...image.env },
        stdio: 'pipe',
      });
    } else if (instruction === 'COPY') {
      copy(words, image, (stage) => (stage ? String(stages.get(stage)?.root) : context));
    } else if (NOTED.includes(instruction)) {
      image.instructions[instruction] = rest;
    } else {
      throw new Error(`Cannot replay ${instruction}`);
    }
  }
  if (!image) throw new Error('The Dockerfile has no stage');
  return image;
}

function copy(words: readonly string[], image: Image, rootOf: (stage: string | undefined) => string): void {
  const flag = (name: string) => words.find((word) => word.startsWith(`--${name}=`))?.split('=')[1];
  const sources = words.filter((word) => !word.startsWith('--'));
  const target = join(image.root, resolve(image.workdir, sources.pop() ?? ''));
  for (const source of sources.map((path) => join(rootOf(flag('from')), path))) {
    cpSync(source, statSync(source).isDirectory() ? target : join(target, basename(source)), {
      recursive: true,
      verbatimSymlinks: true,
    });
  }
  if (flag('chown') && UNPRIVILEGED) chownSync(target, UNPRIVILEGED.uid, UNPRIVILEGED.gid);
}
