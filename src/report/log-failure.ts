import type { Logger } from 'pino';
import { TriageError } from '../run/triage-error.ts';
import { redact } from './redact.ts';

export function logFailure(log: Logger, error: unknown, what: string): void {
  if (error instanceof TriageError) log.info({ code: error.code, error: redact(error.message) }, what);
  else log.error({ error: redact(error instanceof Error ? (error.stack ?? error.message) : String(error)) }, what);
}
