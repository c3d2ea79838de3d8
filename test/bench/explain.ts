import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runJob } from '../lab/run-job.ts';
import { scenarioNamed } from '../lab/scenarios.ts';
import { MB, measureCli } from './measure.ts';

const TARGET = { seconds: 10, megabytes: 200 };

/** `explain` on a real failed job's driver log, behind as many copies of a healthy one as make up the size. */
export async function benchExplain(): Promise<string[]> {
  const logOf = async (name: string): Promise<string> =>
    readFileSync((await runJob(scenarioNamed(name))).driverLog, 'utf8');
  const [noise, failure] = [await logOf('healthy'), await logOf('executor-heap')];
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  const file = join(folder, 'driver.log');
  const misses: string[] = [];
  for (const size of [10, 100]) {
    writeFileSync(file, noise.repeat(Math.ceil((size * MB) / noise.length)) + failure);
    const { stdout, seconds, megabytes } = await measureCli(['explain', file, '--json']);
    const cause = JSON.parse(stdout).cause?.playbook;
    const line = `${size} MB: ${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB peak, cause ${cause}`;
    console.log(line);
    if (cause !== 'executor-oom' || seconds >= TARGET.seconds || megabytes >= TARGET.megabytes) misses.push(line);
  }
  rmSync(folder, { recursive: true });
  return misses;
}
