import { LRUCache } from 'lru-cache';
import type { Run } from '../run/model.ts';
import { MINUTE } from '../run/units.ts';
import type { FoundRun } from './clusters.ts';

/** Long enough for the buttons under a reply and for the others who were paged. */
const KEPT_MS = 10 * MINUTE;
const RUNS_KEPT = 20;
/** Stages, jobs, queries, executors and tasks of all kept runs: some tens of megabytes. */
const ROWS_KEPT = 30_000;

export type ReadOnce = (found: FoundRun, read: () => Promise<Run>) => Promise<Run>;

/** A finished run does not change, so it is read again only when the server lists it differently. */
export function keepFinishedRuns(now: () => number): ReadOnce {
  const kept = new LRUCache<string, Run>({
    max: RUNS_KEPT,
    maxSize: ROWS_KEPT,
    sizeCalculation: rowsOf,
    ttl: KEPT_MS,
    ttlResolution: 0,
    perf: { now },
  });
  return async ({ cluster, located: { application, attempt } }, read) => {
    const key = JSON.stringify([cluster.name, application, attempt.attemptId]);
    const known = kept.get(key);
    if (known) return known;
    const run = await read();
    // What could not be read may be there the next time; what the server evicted will not.
    const isWhole = run.gaps.every(({ part }) => part.startsWith('evicted-'));
    // The listing can be a moment ahead of the server's replay.
    const hasEnded = attempt.completed && run.jobs.every(({ status }) => status !== 'running');
    if (hasEnded && isWhole) kept.set(key, run);
    return run;
  };
}

function rowsOf({ jobs, stages, queries, executors }: Run): number {
  const tasks = stages.reduce((sum, { detail }) => sum + (detail?.tasks.length ?? 0), 0);
  return 1 + jobs.length + stages.length + queries.length + executors.length + tasks;
}
