import type { ContainerLimits } from '../advice/merge.ts';
import { type Api, MAX_REQUESTS, openApi } from '../history/api.ts';
import { isNewerThanListed, type LocatedRun, locateRun, notIndexedYet } from '../history/locate.ts';
import type { HistoryServer } from '../history/server.ts';
import { TriageError } from '../run/triage-error.ts';
import type { RunReference, Scope } from './service.ts';

export interface Cluster {
  readonly name: string;
  readonly server: HistoryServer;
  readonly limits?: ContainerLimits | undefined;
}

export interface FoundRun {
  readonly cluster: Cluster;
  readonly api: Api;
  readonly located: LocatedRun;
}

interface Miss {
  readonly cluster: Cluster;
  readonly api: Api;
  readonly error: TriageError;
}

/** The cluster of that name, or all of them when none is named. */
export function clustersToAsk(
  clusters: readonly Cluster[],
  name: string | undefined,
  scope?: Scope,
): readonly Cluster[] {
  const allowed = clustersNamed(clusters, name).filter((cluster) => scope?.mayAsk(cluster.name) ?? true);
  if (allowed.length === 0) throw notAllowed('that cluster');
  return allowed;
}

export function notAllowed(what: string): TriageError {
  return new TriageError(
    'access-denied',
    `You may not read ${what} here.`,
    "Ask in one of its team's channels, or ask the bot's operator for access.",
  );
}

function clustersNamed(clusters: readonly Cluster[], name: string | undefined): readonly Cluster[] {
  if (clusters.length === 0) {
    throw new TriageError(
      'bad-settings',
      'No History Server is set.',
      'Pass --history-server URL, set SPARK_HISTORY_URL, or list `clusters` in the settings file.',
    );
  }
  if (name === undefined) return clusters;
  const named = clusters.filter((cluster) => cluster.name.toLowerCase() === name.toLowerCase());
  if (named.length > 0) return named;
  throw new TriageError('bad-input', `There is no cluster named ${name}.`, `Choose from: ${namesOf(clusters)}.`);
}

/** Asks every cluster at once and takes the first that knows the run, so that one that is down delays nothing. */
export async function findOnClusters(clusters: readonly Cluster[], run: RunReference, now: number): Promise<FoundRun> {
  const budget = { left: MAX_REQUESTS };
  const asked = clustersToAsk(clusters, run.cluster).map((cluster) => ({
    cluster,
    api: openApi(cluster.server, budget),
  }));
  try {
    return await Promise.any(asked.map(async (each) => ({ ...each, located: await locateRun(each.api, run, now) })));
  } catch (failure) {
    const errors: unknown[] = failure instanceof AggregateError ? failure.errors : [failure];
    const misses = asked.map((each, index) => {
      const error = errors[index];
      if (!(error instanceof TriageError)) throw error;
      return { ...each, error };
    });
    throw await explainMisses(run.appId, misses);
  }
}

async function explainMisses(appId: string, misses: readonly Miss[]): Promise<TriageError> {
  const withCode = (code: string): Miss[] => misses.filter(({ error }) => error.code === code);
  const [telling] = [...withCode('unknown-attempt'), ...withCode('not-indexed-yet')];
  if (telling) return telling.error;
  const unknown = withCode('unknown-app');
  const isNew = await Promise.all(unknown.map(({ api }) => isNewerThanListed(api, appId)));
  if (isNew.includes(true)) return notIndexedYet(appId);

  // A cluster that could not be asked may well hold the run, so its failure decides the next step.
  const failed = misses.filter((miss) => !unknown.includes(miss));
  const { error } = [...failed, ...unknown].reduce((first) => first);
  if (misses.length === 1) return error;
  const sentences = [
    ...(unknown.length > 0 ? [`${appId} is not known on ${namesOf(unknown.map(({ cluster }) => cluster))}.`] : []),
    ...failed.map((miss) => `${miss.cluster.name} could not be asked. ${miss.error.message}`),
  ];
  return new TriageError(error.code, sentences.join(' '), error.nextStep, { cause: error });
}

function namesOf(clusters: readonly Cluster[]): string {
  return clusters.map(({ name }) => name).join(', ');
}
