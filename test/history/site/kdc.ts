import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../../scripts/spark/daemon.ts';
import { type Daemon, SYSTEM_ENV, startListening } from './daemon.ts';

const REALM = 'TRIAGE.TEST';

export interface Kdc extends Daemon {
  readonly configFile: string;
  readonly serverPrincipal: string;
  readonly serverKeytab: string;
  readonly clientKeytab: string;
}

/** An MIT KDC for a realm of its own, with keys for HTTP/localhost and for one client. */
export async function startKdc(folder: string): Promise<Kdc> {
  const port = await freePort();
  const configFile = join(folder, 'krb5.conf');
  const serverKeytab = join(folder, 'server.keytab');
  const clientKeytab = join(folder, 'client.keytab');
  writeFileSync(
    configFile,
    `[libdefaults]
default_realm = ${REALM}
dns_lookup_kdc = false
dns_lookup_realm = false
dns_canonicalize_hostname = false
qualify_shortname = ""
rdns = false
[realms]
${REALM} = {
  kdc = 127.0.0.1:${port}
  kdc_listen = 127.0.0.1:${port}
  kdc_tcp_listen = 127.0.0.1:${port}
  database_name = ${join(folder, 'principals')}
  key_stash_file = ${join(folder, 'stash')}
}
`,
  );
  const env = { ...SYSTEM_ENV, KRB5_CONFIG: configFile, KRB5_KDC_PROFILE: configFile };
  execFileSync('kdb5_util', ['create', '-s', '-P', 'master-key-for-tests'], { env, stdio: 'pipe' });
  for (const [principal, keytab] of Object.entries({ 'HTTP/localhost': serverKeytab, triage: clientKeytab })) {
    execFileSync('kadmin.local', ['-q', `addprinc -randkey ${principal}`], { env, stdio: 'pipe' });
    execFileSync('kadmin.local', ['-q', `ktadd -k ${keytab} ${principal}`], { env, stdio: 'pipe' });
  }
  const daemon = await startListening('krb5kdc', ['-n'], port, env);
  return { ...daemon, configFile, serverPrincipal: `HTTP/localhost@${REALM}`, serverKeytab, clientKeytab };
}
