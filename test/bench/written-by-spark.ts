import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CACHE_FOLDER, ensureSpark } from '../../scripts/spark/install.ts';

export const BENCH_FOLDER = join(CACHE_FOLDER, 'bench');

/** The folder that a job in this one fills with event logs. That takes minutes, so it is kept. */
export async function writtenBySpark(name: string, jobFile: string, args: readonly number[] = []): Promise<string> {
  const folder = join(BENCH_FOLDER, name);
  if (existsSync(folder)) return folder;
  const spark = await ensureSpark();
  const unfinished = `${folder}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(unfinished, { recursive: true });
  const job = fileURLToPath(new URL(jobFile, import.meta.url));
  execFileSync(spark.python, [job, unfinished, ...args.map(String)], {
    cwd: unfinished,
    env: spark.env,
    stdio: 'inherit',
  });
  renameSync(unfinished, folder);
  return folder;
}
