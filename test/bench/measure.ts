import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

export const MB = 1e6;
// Not maxRSS, which starts from that of the parent process.
const PRINT_PEAK = `data:text/javascript,import fs from "node:fs"; process.on("exit", () => console.error(fs.readFileSync("/proc/self/status", "utf8").split("VmHWM:")[1].split("kB")[0]))`;

export interface Measured {
  readonly stdout: string;
  readonly seconds: number;
  readonly megabytes: number;
}

/** Runs the built CLI in a new process; the time includes starting Node. */
export async function measureCli(args: readonly string[], env: Record<string, string> = {}): Promise<Measured> {
  const startedAt = performance.now();
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--import', PRINT_PEAK, 'dist/cli/main.js', ...args],
    { env, maxBuffer: 1e9 },
  );
  return { stdout, seconds: (performance.now() - startedAt) / 1000, megabytes: (Number(stderr) * 1024) / MB };
}
