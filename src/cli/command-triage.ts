import { setFlagsFromString } from 'node:v8';
import type { Triage } from '../triage/service.ts';
import { settingsFor } from './command-settings.ts';
import type { SourceOptions } from './options.ts';
import { createTriageFromSettings } from './wiring.ts';

/** A single triage loads a database only when the settings name one. */
export async function withTriage<T>(options: SourceOptions, work: (triage: Triage) => Promise<T>): Promise<T> {
  // Or V8 optimises undici's HTTP parser in the background, and the process cannot exit until it has.
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
  const settings = settingsFor(options);
  if (settings.database === undefined) return work(createTriageFromSettings(settings));
  const { withStoredTriage } = await import('./stored-wiring.ts');
  return withStoredTriage(settings, work);
}
