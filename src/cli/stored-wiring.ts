import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Settings } from '../config/settings.ts';
import { rememberRuns, withoutBaseline } from '../health/remember.ts';
import { createScanner, type Scanner } from '../health/scanner.ts';
import { createHealth, type Health } from '../health/service.ts';
import { type Clock, SYSTEM_CLOCK } from '../run/clock.ts';
import { openDatabase } from '../store/database.ts';
import { createStore, type Store } from '../store/store.ts';
import type { Cluster } from '../triage/clusters.ts';
import type { Triage } from '../triage/service.ts';
import { clustersFromSettings, createTriageFromSettings } from './wiring.ts';

export interface StoredServices {
  readonly clusters: readonly Cluster[];
  readonly triage: Triage;
  readonly scanner: Scanner;
  readonly health: Health;
}

export function databaseOf({ database }: Settings): string {
  return (
    database ?? join(process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'spark-triage', 'store.sqlite')
  );
}

export async function openStore(settings: Settings, clock: Clock = SYSTEM_CLOCK): Promise<Store> {
  return createStore(await openDatabase(databaseOf(settings)), clock, settings.timing.takeOverAfter);
}

export function createServices(settings: Settings, store: Store): StoredServices {
  const { baselines } = settings;
  const clusters = clustersFromSettings(settings);
  const enrich = rememberRuns(store, clusters, baselines);
  const triage = createTriageFromSettings(settings, { clusters, enrich, now: store.clock.now });
  const scanner = createScanner(store, triage, baselines);
  return {
    clusters,
    triage,
    scanner,
    health: createHealth({ store, scanner, inspector: triage, clusters, settings: baselines }),
  };
}

export async function withServices<T>(settings: Settings, work: (services: StoredServices) => Promise<T>): Promise<T> {
  const store = await openStore(settings);
  return work(createServices(settings, store)).finally(store.close);
}

/** A database that cannot be opened costs the triage its baseline, and no more. */
export async function withStoredTriage<T>(settings: Settings, work: (triage: Triage) => Promise<T>): Promise<T> {
  let store: Store;
  try {
    store = await openStore(settings);
  } catch (error) {
    return work(createTriageFromSettings(settings, { enrich: async ({ report }) => withoutBaseline(report, error) }));
  }
  return work(createServices(settings, store).triage).finally(store.close);
}
