import type { BaselineSettings } from '../config/teams.ts';
import type { Confidence } from '../report/schema.ts';
import { HOUR } from '../run/units.ts';
import type { Db } from '../store/tables.ts';
import { baselineOf } from './baseline.ts';
import type { Difference } from './compare/comparison.ts';
import { comparable, compareWithLastGood, followUp } from './compare/with-history.ts';
import type { RunRecord } from './record.ts';
import { runStoreOf } from './run-store.ts';
import { groupBy, type JobHistory } from './survey.ts';

/** A job that a post names, with the run to open. */
export interface NamedJob {
  readonly job: string;
  readonly cluster: string;
  readonly id: string;
  /** Its latest runs' times as bars, with ✗ for a failure. */
  readonly trend: string;
}

export interface FailingJob extends NamedJob {
  readonly count: number;
  readonly status: 'new' | 'recurring' | 'recovered';
  readonly remedy: RunRecord['remedy'];
}

export interface FailureGroup {
  readonly cause: string | null;
  readonly title: string;
  /** The best among its runs. */
  readonly confidence: Confidence | null;
  readonly count: number;
  readonly jobs: readonly FailingJob[];
}

export interface Regression extends NamedJob {
  readonly durationMs: number;
  readonly usualMs: number;
  readonly cause: string | null;
  /** Against the last good run; null beyond the worst few. */
  readonly differences: readonly Difference[] | null;
}

export interface Findings {
  readonly runs: number;
  readonly jobs: number;
  readonly failed: readonly { id: string; name: string; cause: string | null; job: string; cluster: string }[];
  readonly failures: readonly FailureGroup[];
  readonly recovered: readonly (NamedJob & { readonly advice: string | null })[];
  readonly regressions: readonly Regression[];
  readonly stalled: readonly (NamedJob & {
    kind: 'stuck' | 'dead';
    ageMs: number;
    silentMs: number;
    usualMs: number | null;
  })[];
  readonly missing: readonly (Omit<NamedJob, 'id'> & { expectedAt: string; everyMs: number })[];
  readonly hosts: readonly { host: string; cluster: string; applications: number; jobs: readonly string[] }[];
  readonly waste: readonly (NamedJob & { readonly coreHours: number; readonly cause: string | null })[];
}

const BARS = '▁▂▃▄▅▆▇█';
const TREND_RUNS = 10;
/** Each comparison reads a few stored runs, and a post has room for no more. */
const JOBS_COMPARED = 10;
const APPLICATIONS_ON_A_BAD_HOST = 3;
const WASTERS_NAMED = 3;
const LEAST_WASTE_MS = HOUR;

export function trendOf(runs: readonly RunRecord[]): string {
  const shown = runs.filter(({ outcome }) => outcome !== 'unknown').slice(-TREND_RUNS);
  const longestMs = Math.max(1, ...shown.filter((run) => run.outcome !== 'failed').map((run) => run.durationMs));
  const barOf = ({ outcome, durationMs }: RunRecord): string =>
    outcome === 'failed' ? '✗' : BARS.charAt(Math.round((durationMs / longestMs) * (BARS.length - 1)));
  return shown.map(barOf).join('');
}

/** What is worth telling about these jobs. It reads stored runs, and never the History Server. */
export async function digest(
  db: Db,
  jobs: readonly JobHistory[],
  settings: BaselineSettings,
  now: number,
): Promise<Findings> {
  const active = jobs.filter(({ news }) => news.length > 0);
  const runs = active.flatMap((history) => history.news.map((record) => ({ history, record })));
  const failed = runs.filter(({ record }) => record.outcome === 'failed');
  return {
    runs: runs.length,
    jobs: active.length,
    failed: failed.map(({ history, record: { id, name, job, cause } }) => {
      return { id, name, cause: cause?.playbook ?? null, job, cluster: history.cluster.name };
    }),
    failures: failureGroups(active),
    recovered: await recoveries(db, active),
    regressions: await regressions(db, active, settings),
    stalled: jobs.flatMap((history) =>
      history.stalled.map(({ record, kind, baseline }) => ({
        ...named(history, record),
        kind,
        ageMs: now - record.startedAt,
        silentMs: now - record.lastEventAt,
        usualMs: baseline?.usualMs ?? null,
      })),
    ),
    missing: jobs.flatMap(({ job, cluster, earlier, news, missed }) => {
      if (!missed) return [];
      const expectedAt = new Date(missed.expectedAt).toISOString();
      return { job, cluster: cluster.name, trend: trendOf([...earlier, ...news]), expectedAt, everyMs: missed.everyMs };
    }),
    hosts: badHosts(active),
    waste: active
      .map((history) => ({ history, wastedMs: history.news.reduce((sum, run) => sum + run.wastedCoreMs, 0) }))
      .filter(({ wastedMs }) => wastedMs >= LEAST_WASTE_MS)
      .sort((a, b) => b.wastedMs - a.wastedMs)
      .slice(0, WASTERS_NAMED)
      .map(({ history, wastedMs }) => {
        const worst = history.news.reduce((a, b) => (b.wastedCoreMs > a.wastedCoreMs ? b : a));
        return { ...named(history, worst), coreHours: wastedMs / HOUR, cause: worst.cause?.title ?? null };
      }),
  };
}

function allRuns({ earlier, news }: JobHistory): RunRecord[] {
  return [...earlier, ...news].filter(({ outcome }) => outcome !== 'unknown').sort((a, b) => a.startedAt - b.startedAt);
}

function named(history: JobHistory, { id }: RunRecord): NamedJob {
  return { job: history.job, cluster: history.cluster.name, id, trend: trendOf(allRuns(history)) };
}

/** Errors that no playbook knows are told apart by their type. */
function causeKey({ cause, error }: RunRecord): string {
  return cause?.playbook ?? `? ${error?.split(':')[0] ?? ''}`;
}

function failureGroups(jobs: readonly JobHistory[]): FailureGroup[] {
  const entries = jobs.flatMap((history) => {
    const failures = history.news.filter(({ outcome }) => outcome === 'failed');
    return [...groupBy(failures, causeKey)].map(([key, records]) => {
      const latest = records.reduce((_, later) => later);
      const hasRecovered = allRuns(history).at(-1)?.outcome === 'succeeded';
      const seenBefore = history.earlier.some((run) => run.outcome === 'failed' && causeKey(run) === key);
      const status = hasRecovered ? 'recovered' : seenBefore ? 'recurring' : 'new';
      const job: FailingJob = { ...named(history, latest), count: records.length, status, remedy: latest.remedy };
      return { key, latest, job };
    });
  });
  const urgency = ({ status }: FailingJob): number => ['new', 'recurring', 'recovered'].indexOf(status);
  const stillFailing = (group: FailureGroup): number =>
    group.jobs.filter(({ status }) => status !== 'recovered').length;
  return [...groupBy(entries, ({ key }) => key).values()]
    .map((group): FailureGroup => {
      const { cause, error } = group.reduce((first) => first).latest;
      const confidences = group.map(({ latest }) => latest.cause?.confidence);
      return {
        cause: cause?.playbook ?? null,
        title: cause?.title ?? (error ? `No known cause: ${error}` : 'No error was recorded'),
        confidence: (['high', 'medium', 'low'] as const).find((level) => confidences.includes(level)) ?? null,
        count: group.reduce((sum, { job }) => sum + job.count, 0),
        jobs: group.map(({ job }) => job).sort((a, b) => urgency(a) - urgency(b) || b.count - a.count),
      };
    })
    .sort((a, b) => stillFailing(b) - stillFailing(a) || b.count - a.count);
}

/** Jobs that pass again, and slow ones that took our advice. */
async function recoveries(db: Db, jobs: readonly JobHistory[]): Promise<Findings['recovered']> {
  const found: Findings['recovered'][number][] = [];
  for (const history of jobs) {
    const runs = allRuns(history);
    const troubled = runs.findLastIndex(
      (run) => run.outcome === 'failed' || (run.cause && typeof run.remedy === 'object'),
    );
    const [before, after] = [runs[troubled], runs[troubled + 1]];
    if (!before || !after || !history.news.includes(after)) continue;
    const store = runStoreOf(db, history.cluster);
    const run = found.length < JOBS_COMPARED ? comparable(await store.whole(after.id)) : null;
    const advice = run && (await followUp(store, run, [before]));
    // A failure in this post already shows its job as recovered.
    const isNews = before.outcome === 'failed' && !history.news.includes(before);
    if (isNews || advice) found.push({ ...named(history, after), advice: advice?.text ?? null });
  }
  return found;
}

async function regressions(db: Db, jobs: readonly JobHistory[], settings: BaselineSettings): Promise<Regression[]> {
  const slow = jobs.flatMap((history) => {
    const runs = allRuns(history);
    const latest = runs.at(-1);
    if (latest?.outcome !== 'succeeded' || !history.news.includes(latest)) return [];
    // A frequent job that slowed down hours ago would by now fill its own baseline.
    const earlier = baselineOf(history.earlier, settings) ? history.earlier : runs.slice(0, -1);
    const baseline = baselineOf(earlier, settings);
    return baseline && latest.durationMs > baseline.slowMs ? [{ history, latest, earlier, baseline }] : [];
  });
  const lostMs = ({ latest, baseline }: (typeof slow)[number]): number => latest.durationMs - baseline.usualMs;
  return Promise.all(
    slow
      .sort((a, b) => lostMs(b) - lostMs(a))
      .map(async ({ history, latest, earlier, baseline }, rank) => {
        const store = runStoreOf(db, history.cluster);
        const run = rank < JOBS_COMPARED ? comparable(await store.whole(latest.id)) : null;
        const comparison = run && (await compareWithLastGood(store, run, earlier, settings));
        return {
          ...named(history, latest),
          durationMs: latest.durationMs,
          usualMs: Math.round(baseline.usualMs),
          cause: latest.cause?.title ?? null,
          differences: comparison?.differences ?? null,
        };
      }),
  );
}

function badHosts(jobs: readonly JobHistory[]): Findings['hosts'] {
  const hits = jobs.flatMap(({ cluster, job, news }) =>
    news.flatMap(({ badHosts: hosts }) => hosts.map((host) => ({ host, cluster: cluster.name, job }))),
  );
  return [...groupBy(hits, ({ cluster, host }) => `${cluster} ${host}`).values()]
    .map((group) => {
      const { host, cluster } = group.reduce((first) => first);
      return { host, cluster, applications: group.length, jobs: [...new Set(group.map(({ job }) => job))] };
    })
    .filter(({ applications, jobs: names }) => applications >= APPLICATIONS_ON_A_BAD_HOST || names.length > 1)
    .sort((a, b) => b.applications - a.applications);
}
