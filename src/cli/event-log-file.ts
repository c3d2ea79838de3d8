import type { Settings } from '../config/settings.ts';
import { diagnose } from '../diagnosis/diagnose.ts';
import { loadPlaybooks } from '../diagnosis/load.ts';
import { readEventLog } from '../eventlog/read.ts';
import type { Inspection } from '../triage/service.ts';
import type { SourceOptions } from './options.ts';

/** Diagnoses an event log on disk, with no server. `--cluster` says whose container limits the advice must keep to. */
export async function inspectEventLogFile(
  path: string,
  settings: Settings,
  { attempt, cluster }: SourceOptions,
  onProgress: (readBytes: number, totalBytes: number) => void,
): Promise<Pick<Inspection, 'run' | 'report'>> {
  const playbooks = loadPlaybooks(settings.playbooks);
  const run = await readEventLog(path, { attempt, onProgress });
  const limits = cluster === undefined ? undefined : settings.clusters[cluster]?.limits;
  return { run, report: diagnose({ run, playbooks, settings: settings.playbooks, limits, now: Date.now() }) };
}
