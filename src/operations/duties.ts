import cron from 'node-cron';
import type { Logger } from 'pino';
import { logFailure } from '../report/log-failure.ts';
import type { Clock } from '../run/clock.ts';

export interface Duty {
  readonly name: string;
  /** From the start of one run to the start of the next; by default, every tick. */
  readonly everyMs?: number;
  run(): Promise<unknown>;
}

export interface Duties {
  /** Starts each duty that is due and not still running, and resolves when those have ended. */
  tick(): Promise<unknown>;
}

/** What is due is read from the store, so a tick that is missed or repeated does no harm. */
export function createDuties(
  duties: readonly Duty[],
  clock: Clock,
  log: Logger,
  onFailure: (name: string) => void,
): Duties {
  const running = new Set<Duty>();
  const startedAt = new Map<Duty, number>();

  function start(duty: Duty): Promise<unknown> {
    startedAt.set(duty, clock.now());
    running.add(duty);
    return duty
      .run()
      .catch((error: unknown) => {
        logFailure(log, error, `${duty.name} failed`);
        onFailure(duty.name);
      })
      .finally(() => running.delete(duty));
  }

  const isDue = (duty: Duty): boolean => Math.abs(clock.now() - (startedAt.get(duty) ?? 0)) >= (duty.everyMs ?? 0);
  return {
    tick: () => Promise.all(duties.filter((duty) => !running.has(duty) && isDue(duty)).map(start)),
  };
}

/** Ticks every second, in UTC, where no hour is skipped or repeated. Gives the function that stops it. */
export function startTicking(duties: Duties): () => unknown {
  const task = cron.schedule('* * * * * *', () => void duties.tick(), { timezone: 'UTC', suppressMissedWarning: true });
  return () => task.destroy();
}
