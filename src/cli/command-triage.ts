import type { Triage } from '../triage/service.ts';
import { settingsFor } from './command-settings.ts';
import type { SourceOptions } from './options.ts';
import { skipOptimisingWasm } from './v8-flags.ts';
import { createTriageFromSettings } from './wiring.ts';

/** A single triage loads a database only when the settings name one. */
export async function withTriage<T>(options: SourceOptions, work: (triage: Triage) => Promise<T>): Promise<T> {
  skipOptimisingWasm();
  const settings = settingsFor(options);
  if (settings.database === undefined) return work(createTriageFromSettings(settings));
  const { withStoredTriage } = await import('./stored-wiring.ts');
  return withStoredTriage(settings, work);
}
