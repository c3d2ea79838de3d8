import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startHistoryServer } from '../../scripts/spark/history-server.ts';
import { startTimetable } from '../history/timetable.ts';
import { serve } from '../service/process.ts';
import { socketModeEnvironment, startStandIn } from '../slack/stand-in/server.ts';
import { newFolder } from '../store/databases.ts';
import { MB } from './measure.ts';
import { writtenBySpark } from './written-by-spark.ts';

const [BURSTS, COMMANDS, RUNS, STAGES, TRIAGES] = [5, 200, 50, 6, 10_000];
const TARGET = { acknowledgeMs: 300, growth: 1.2 };

export async function benchLoad(): Promise<string[]> {
  return [...(await bursts()), ...(await endurance())];
}

/** The built `serve` on SQLite, in Socket Mode. */
async function startServing(historyUrl: string) {
  const [folder, slack] = [newFolder(), await startStandIn()];
  writeFileSync(join(folder, 'settings.yaml'), 'requests: {perUserPerMinute: 100000}');
  const files = { SPARK_TRIAGE_CONFIG: join(folder, 'settings.yaml'), DATABASE_URL: join(folder, 'store.sqlite') };
  const bot = serve({ ...socketModeEnvironment(slack), ...files, SPARK_HISTORY_URL: historyUrl, PORT: '0' });
  const origin = await bot.ready;
  const outcomes = (): string[] =>
    bot.log.filter((line) => line.includes('"audit"')).map((line) => JSON.parse(line).outcome);
  let sent = 0;
  return {
    outcomes,
    /** Sends the commands at once, waits for the answers, and gives the times to acknowledge. */
    async ask(appIds: readonly string[]): Promise<number[]> {
      const startedAt = performance.now();
      const times = await Promise.all(
        appIds.map((id) => slack.sockets.deliver(slack.person.types(id)).then(() => performance.now() - startedAt)),
      );
      sent += appIds.length;
      while (bot.log.length < sent || outcomes().length < sent) {
        if (bot.ending() !== null)
          throw new Error(`The bot ended with ${bot.ending()}:\n${bot.log.slice(-5).join('\n')}`);
        await sleep(100);
      }
      slack.workspace.messages.length = 0;
      return times.sort((a, b) => a - b);
    },
    async residentMegabytes(): Promise<number> {
      return (
        Number(/^process_resident_memory_bytes (\d+)/m.exec(await (await fetch(`${origin}/metrics`)).text())?.[1]) / MB
      );
    },
    async stop() {
      await bot.end('SIGTERM');
      await slack.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** Each on a bot that has just started. For the first, the History Server has replayed none of the runs. */
async function bursts(): Promise<string[]> {
  const logDirectory = await writtenBySpark('many-runs', 'applications.py', Array(RUNS).fill(STAGES));
  const server = await startHistoryServer({ logDirectory });
  const listed = (await (await fetch(`${server.url}/api/v1/applications`)).json()) as { id: string }[];
  const misses: string[] = [];
  for (let round = 0; round < BURSTS; round++) misses.push(...(await burst(server.url, listed)));
  await server.stop();
  return misses;
}

async function burst(historyUrl: string, listed: readonly { id: string }[]): Promise<string[]> {
  const bot = await startServing(historyUrl);
  const startedAt = performance.now();
  const times = await bot.ask(
    Array.from({ length: COMMANDS }, (_, index) => String(listed[index % listed.length]?.id)),
  );
  const p99 = times[Math.ceil(0.99 * COMMANDS) - 1] ?? Number.NaN;
  const [answered, refused] = ['ok', 'busy'].map((outcome) => bot.outcomes().filter((each) => each === outcome).length);
  const line = `${COMMANDS} commands over ${listed.length} runs: p99 ${Math.round(p99)} ms to acknowledge; ${answered} answered, ${refused} refused, in ${Math.round((performance.now() - startedAt) / 1000)} s`;
  console.log(line);
  await bot.stop();
  return listed.length === RUNS && p99 < TARGET.acknowledgeMs && Number(answered) + Number(refused) === COMMANDS
    ? []
    : [line];
}

/** Over recorded runs, each under a new ID. */
async function endurance(): Promise<string[]> {
  const history = await startTimetable();
  const bot = await startServing(history.url);
  const samples: number[] = [];
  for (let done = 100; done <= TRIAGES; done += 100) {
    await bot.ask(
      Array.from({ length: 100 }, (_, index) =>
        history.add({ name: `job-${index}`, at: Date.now(), like: index % 2 ? 'healthy' : 'executor-heap' }),
      ),
    );
    if (done % 1000 === 0) samples.push(Math.round(await bot.residentMegabytes()));
  }
  const answered = bot.outcomes().filter((outcome) => outcome === 'ok').length;
  const line = `${answered} triages; MB resident after each thousand: ${samples.join(', ')}`;
  console.log(line);
  await Promise.all([bot.stop(), history.close()]);
  return answered === TRIAGES && Math.max(...samples.slice(5)) < TARGET.growth * Math.max(...samples.slice(0, 3))
    ? []
    : [line];
}
