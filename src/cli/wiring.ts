import type { Settings } from '../config/settings.ts';
import { loadPlaybooks } from '../diagnosis/load.ts';
import { connect } from '../history/connect.ts';
import type { Cluster } from '../triage/clusters.ts';
import type { Inspector, Triage } from '../triage/service.ts';
import { createTriage, type TriageParts } from '../triage/triage.ts';

export function clustersFromSettings({ clusters }: Settings): Cluster[] {
  return Object.entries(clusters).map(([name, cluster]) => ({
    name,
    server: connect(cluster),
    limits: cluster.limits,
  }));
}

export function createTriageFromSettings(settings: Settings, parts: Partial<TriageParts> = {}): Triage & Inspector {
  return createTriage({
    clusters: parts.clusters ?? clustersFromSettings(settings),
    playbooks: loadPlaybooks(settings.playbooks),
    settings: settings.playbooks,
    eventLogLimits: settings.eventLog,
    readEventLog: async (path, options) => {
      const { readEventLogInWorker } = await import('../eventlog/read-in-worker.ts');
      return readEventLogInWorker(path, options);
    },
    now: Date.now,
    ...parts,
  });
}
