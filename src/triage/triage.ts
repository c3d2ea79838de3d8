import pLimit from 'p-limit';
import { diagnose } from '../diagnosis/diagnose.ts';
import { needsEventLog } from '../diagnosis/outcome.ts';
import { collectRun } from '../history/collect.ts';
import type { DownloadLimits } from '../history/download.ts';
import type { Report } from '../report/schema.ts';
import { scanLog } from '../run/errors/scan-log.ts';
import type { Run } from '../run/model.ts';
import { TriageError } from '../run/triage-error.ts';
import { type Cluster, clustersToAsk, findOnClusters, notAllowed } from './clusters.ts';
import { completeFromEventLog, type EventLogReader } from './event-log.ts';
import { keepFinishedRuns } from './finished-runs.ts';
import { latestMatches, listRuns } from './job-names.ts';
import type { Inspection, Inspector, RunListing, RunReference, Scope, Triage, TriageOptions } from './service.ts';
import { sharedWork } from './shared-work.ts';

/** Each takes a thread, a temporary file and up to a few hundred megabytes. */
const EVENT_LOGS_AT_ONCE = 2;

type DiagnosisInput = Parameters<typeof diagnose>[0];

export interface TriageParts extends Pick<DiagnosisInput, 'playbooks' | 'settings'> {
  readonly clusters: readonly Cluster[];
  readonly eventLogLimits: DownloadLimits;
  readonly readEventLog: EventLogReader;
  readonly now: () => number;
  /** Adds what earlier runs tell to a report that someone asked for. */
  readonly enrich?: (inspection: Inspection, scope: Scope | undefined) => Promise<Report>;
}

interface FetchedRun {
  readonly run: Run;
  readonly cluster: Cluster;
  readonly uiUrl: string;
}

type Update = { readonly activity: string } | { readonly preliminary: FetchedRun };

export function createTriage({
  clusters,
  playbooks,
  settings,
  eventLogLimits,
  readEventLog,
  now,
  enrich = async ({ report }) => report,
}: TriageParts): Triage & Inspector {
  const shareRun = sharedWork<FetchedRun, Update>();
  const shareListing = sharedWork<RunListing[]>();
  const finished = keepFinishedRuns(now);
  const inEventLogTurn = pLimit(EVENT_LOGS_AT_ONCE);

  const askedFor = new Set<Promise<unknown>>();

  async function fetchRun(
    asked: readonly Cluster[],
    reference: RunReference,
    publish: (update: Update) => void,
    isScan = false,
  ): Promise<FetchedRun> {
    publish({ activity: `Looking up ${reference.appId}` });
    const found = await findOnClusters(asked, reference, now());
    const source = { cluster: found.cluster, uiUrl: found.located.uiUrl };
    const known = finished.get(found);
    if (known) return { ...source, run: known };
    let run = await collectRun(found.api, found.located, (activity) => publish({ activity }));
    if (!found.located.isLive && needsEventLog(run)) {
      publish({ preliminary: { ...source, run } });
      publish({ activity: 'Reading the event log' });
      run = await inEventLogTurn(completeFromEventLog, run, found, readEventLog, eventLogLimits);
    }
    // A scan reads hundreds of runs, which would push out those that people are looking at.
    if (!isScan) finished.offer(found, run);
    return { ...source, run };
  }

  async function inspect(
    reference: RunReference,
    options: TriageOptions = {},
    log?: DiagnosisInput['log'],
  ): Promise<Inspection> {
    const { appId, attempt, attemptHint } = reference;
    function judge({ run, cluster, uiUrl }: FetchedRun): Report {
      if (options.scope?.mayRead(run.app.name, cluster.name) === false) throw notAllowed(appId);
      return diagnose({
        run,
        log,
        playbooks,
        settings,
        limits: cluster.limits,
        cluster: cluster.name,
        uiUrl,
        now: now(),
      });
    }
    const asked = clustersToAsk(clusters, reference.cluster, options.scope);
    const fetched = await shareRun(
      JSON.stringify([appId, attempt, attemptHint, asked.map(({ name }) => name)]),
      (publish) => fetchRun(asked, reference, publish, options.isScan),
      (update) =>
        'activity' in update
          ? options.onProgress?.(update.activity)
          : options.onPreliminary?.(judge(update.preliminary)),
    );
    return { report: judge(fetched), run: fetched.run, cluster: fetched.cluster.name, withLog: log !== undefined };
  }

  async function reportOn(
    reference: RunReference,
    options: TriageOptions,
    log?: DiagnosisInput['log'],
  ): Promise<Report> {
    const inspection = inspect(reference, options, log);
    askedFor.add(inspection);
    return enrich(await inspection.finally(() => askedFor.delete(inspection)), options.scope);
  }

  return {
    inspect,

    async whenQuiet() {
      while (askedFor.size > 0) await Promise.allSettled(askedFor);
    },

    diagnose: (reference, options = {}) => reportOn(reference, options),

    async findRuns(name, clusterName, scope) {
      const listings = await Promise.allSettled(
        clustersToAsk(clusters, clusterName, scope).map((cluster) =>
          shareListing(cluster.name, () => listRuns(cluster)),
        ),
      );
      const runs = listings.flatMap((listing) => (listing.status === 'fulfilled' ? listing.value : []));
      const matches = latestMatches(
        runs.filter((run) => scope?.mayRead(run.name, run.cluster) ?? true),
        name,
      );
      // "No such job" would be a guess while a cluster could not be asked.
      const failed = listings.find((listing) => listing.status === 'rejected');
      if (matches.length === 0 && failed) throw failed.reason;
      return matches;
    },

    async explain(text, options = {}) {
      options.onProgress?.('Reading the log');
      const log = await scanLog(text);
      const reference = options.run ?? log.app;
      if (!reference) return diagnose({ run: null, log, playbooks, settings, now: now() });
      try {
        return await reportOn({ cluster: options.cluster, ...reference }, options, log);
      } catch (error) {
        if (!(error instanceof TriageError)) throw error;
        const gaps = [
          { part: 'run', reason: `Only the text was read, not the run ${reference.appId}. ${error.message}` },
        ];
        return diagnose({ run: null, log, playbooks, settings, now: now(), gaps });
      }
    },
  };
}
