import { startHistoryServer } from '../../scripts/spark/history-server.ts';
import { clustersFromSettings, createTriageFromSettings } from '../../src/cli/wiring.ts';
import { loadSettings } from '../../src/config/settings.ts';
import { median } from '../../src/health/baseline.ts';
import type { Transport } from '../../src/history/server.ts';
import { measureCli } from './measure.ts';
import { historyMcp, sparkAdvisor } from './peers.ts';
import { writtenBySpark } from './written-by-spark.ts';

const ROUNDS = 3;
const LISTS = ['environment', 'jobs', 'stages', 'allexecutors', 'sql?details=false&planDescription=false&length=2000'];
const TARGET = { timesFaster: 5, timesTheFloor: 2, requests: 40, megabytes: 200 };

/** Everyone against one warm History Server. */
export async function benchSpeed(): Promise<string[]> {
  const server = await startHistoryServer({ logDirectory: await writtenBySpark('three-sizes', 'three_sizes.py') });
  const get = async (path: string) => (await fetch(`${server.url}/api/v1/applications${path}`)).json();
  const settings = loadSettings({ env: { SPARK_HISTORY_URL: server.url } });
  let requests = 0;
  const clusters = clustersFromSettings(settings).map((cluster) => {
    const transport: Transport = (...request) => {
      requests++;
      return cluster.server.transport(...request);
    };
    return { ...cluster, server: { ...cluster.server, transport } };
  });
  const triage = createTriageFromSettings(settings, { clusters });
  const [advisor, mcp] = [await sparkAdvisor(server.url), await historyMcp(server.url)];
  const misses: string[] = [];
  const rows: Record<string, object> = {};

  for (const { id, name } of ((await get('')) as { id: string; name: string }[]).reverse()) {
    let megabytes = 0;
    const contenders = {
      floor: () => Promise.all(LISTS.map((path) => get(`/${id}/${path}`))),
      ours: () => {
        requests = 0;
        return triage.diagnose({ appId: id });
      },
      mcp: () => mcp.ask(id),
      'our CLI': async () => {
        megabytes = Math.max(megabytes, (await measureCli(['diagnose', id, '--history-server', server.url])).megabytes);
      },
      'advisor CLI': () => advisor(id),
      // Last, since collecting its garbage would slow whoever came next.
      'full pull': () => get(`/${id}/stages?details=true`),
    };
    const times = new Map(Object.keys(contenders).map((who) => [who, [] as number[]]));
    for (const [who, contend] of Object.entries(contenders)) {
      for (let round = 0; round <= ROUNDS; round++) {
        const startedAt = performance.now();
        await contend();
        // The first round warms up, and makes the server replay the log.
        if (round > 0) times.get(who)?.push(performance.now() - startedAt);
      }
    }
    const ms = (who: keyof typeof contenders): number => median(times.get(who) ?? []);
    rows[name] = {
      ...Object.fromEntries([...times].map(([who, each]) => [`${who} ms`, Math.round(median(each))])),
      requests,
      MB: Math.round(megabytes),
    };
    if (requests > TARGET.requests || megabytes > TARGET.megabytes) misses.push(`${name}: requests or memory`);
    if (name !== '1000 stages') continue;
    const ratios = {
      mcp: ms('mcp') / ms('ours'),
      'full pull': ms('full pull') / ms('ours'),
      advisor: ms('advisor CLI') / ms('our CLI'),
    };
    for (const [who, ratio] of Object.entries(ratios))
      if (ratio < TARGET.timesFaster) misses.push(`${ratio.toFixed(1)} times as fast as ${who}`);
    if (ms('ours') > TARGET.timesTheFloor * ms('floor'))
      misses.push(`${(ms('ours') / ms('floor')).toFixed(1)} times the floor`);
  }
  mcp.stop();
  await server.stop();
  console.table(rows);
  return misses;
}
