import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../../scripts/spark/daemon.ts';
import { type Daemon, startListening } from './daemon.ts';

export interface ForwardProxy extends Daemon {
  readonly url: string;
  readonly urlWithLogin: string;
}

/** tinyproxy with a password. As company proxies do, it opens tunnels to the TLS port only. */
export async function startProxy(folder: string, tlsUrl: string): Promise<ForwardProxy> {
  const port = await freePort();
  const file = join(folder, 'tinyproxy.conf');
  const lines = [
    `Port ${port}`,
    'Listen 127.0.0.1',
    'Timeout 60',
    'BasicAuth triage letmein',
    `ConnectPort ${new URL(tlsUrl).port}`,
  ];
  writeFileSync(file, `${lines.join('\n')}\n`);
  const daemon = await startListening('tinyproxy', ['-d', '-c', file], port);
  return { ...daemon, url: `http://127.0.0.1:${port}`, urlWithLogin: `http://triage:letmein@127.0.0.1:${port}` };
}
