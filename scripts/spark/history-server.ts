import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { freePort, startSparkDaemon } from './daemon.ts';
import { ensureSpark, type SparkLine } from './install.ts';

export interface HistoryServerOptions {
  readonly logDirectory: string;
  readonly version?: SparkLine;
  readonly port?: number;
  readonly conf?: Readonly<Record<string, string>>;
}

export interface HistoryServer {
  readonly url: string;
  /** Resolves once an application is listed, which for a large log can be after the server seemed settled. */
  waitFor(appId: string): Promise<void>;
  stop(): Promise<void>;
}

const SETTLE_MS = 2500;

/** A real History Server on loopback, once it has listed the folder's logs. */
export async function startHistoryServer(options: HistoryServerOptions): Promise<HistoryServer> {
  const hasLogs = readdirSync(options.logDirectory).length > 0;
  const spark = await ensureSpark(options.version);
  const port = options.port ?? (await freePort());
  const url = `http://127.0.0.1:${port}`;
  const conf = {
    'spark.history.fs.logDirectory': pathToFileURL(resolve(options.logDirectory)).href,
    'spark.history.fs.update.interval': '1s',
    'spark.history.ui.port': String(port),
    ...options.conf,
  };
  const folder = mkdtempSync(join(tmpdir(), 'history-server-'));
  const properties = join(folder, 'history.conf');
  writeFileSync(
    properties,
    Object.entries(conf)
      .map(([key, value]) => `${key} ${value}\n`)
      .join(''),
  );
  const args = ['org.apache.spark.deploy.history.HistoryServer', '--properties-file', properties];
  const daemon = startSparkDaemon(spark, args, { SPARK_DAEMON_MEMORY: process.env.SPARK_DAEMON_MEMORY ?? '3g' });

  // The server does not say when its first scan has ended, so wait for its list to stop growing.
  let listed = -1;
  let changedAt = Date.now();
  await daemon.waitUntil(async (output) => {
    const response = await fetch(`${url}/api/v1/applications`).catch(() => null);
    if (!response) return false;
    const count = (await response.text()).split('"startTime"').length - 1;
    if (count !== listed) [listed, changedAt] = [count, Date.now()];
    const scanning = response.ok && hasLogs && count === 0 && !output.includes('Finished parsing');
    return Date.now() - changedAt > SETTLE_MS * (scanning ? 10 : 1);
  });
  rmSync(folder, { recursive: true });
  const waitFor = (appId: string): Promise<void> =>
    daemon.waitUntil(async () => (await (await fetch(`${url}/api/v1/applications`)).text()).includes(`"${appId}"`));
  return { url, waitFor, stop: daemon.stop };
}
