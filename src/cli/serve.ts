import { once } from 'node:events';
import type { Command } from 'commander';

export function registerServe(program: Command): void {
  program
    .command('serve')
    .description('run the Slack bot')
    .option('--config <file>', 'the settings file (default: $SPARK_TRIAGE_CONFIG)')
    .action(({ config }: { readonly config?: string }) => serve(config));
}

async function serve(file: string | undefined): Promise<void> {
  const [{ pino }, { loadSettings }, { startTicking }, { startService }, { openStore }] = await Promise.all([
    import('pino'),
    import('../config/settings.ts'),
    import('../operations/duties.ts'),
    import('./service.ts'),
    import('./stored-wiring.ts'),
  ]);
  const settings = loadSettings({ file, env: process.env });
  const log = pino();
  if (Object.keys(settings.clusters).length === 0) log.warn('SPARK_HISTORY_URL is not set, so only explain will work');
  const store = await openStore(settings).catch((error: unknown) => {
    // A bot that only triages has nothing to lose, and may run where nothing can be written.
    if (settings.database !== undefined || settings.teams.length > 0) throw error;
    log.warn('the default database cannot be written, so nothing is kept; set DATABASE_URL');
    return openStore({ ...settings, database: ':memory:' });
  });
  const service = await startService(settings, store, log);
  const stopTicking = startTicking(service.duties);

  await firstStopSignal();
  log.info('stopping once the requests under way are answered');
  await stopTicking();
  if (!(await service.stop())) log.warn('handing unfinished work back to the store');
  await store.close();
}

/** Listens no further than the first, so that a second signal ends the process at once. */
async function firstStopSignal(): Promise<void> {
  const listening = new AbortController();
  await Promise.race(['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal: listening.signal })));
  listening.abort();
}
