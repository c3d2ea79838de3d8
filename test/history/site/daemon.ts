import { once } from 'node:events';
import { connect } from 'node:net';
import { startDaemon } from '../../../scripts/spark/daemon.ts';

export interface Daemon {
  stop(): Promise<void>;
}

/** Debian keeps nginx and the KDC's tools where a plain user's PATH does not look. */
export const SYSTEM_ENV = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

/** Starts a program and waits until it listens on the loopback port. */
export async function startListening(
  program: string,
  args: readonly string[],
  port: number,
  env: NodeJS.ProcessEnv = SYSTEM_ENV,
): Promise<Daemon> {
  const { waitUntil, stop } = startDaemon(program, args, env);
  await waitUntil(() => isListening(port));
  return { stop };
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
