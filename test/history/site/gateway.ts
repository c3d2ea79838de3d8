import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../../scripts/spark/daemon.ts';
import { type Daemon, startListening } from './daemon.ts';

export const ACCOUNT = { user: 'triage', password: 'p@ss word' };
export const TOKEN = 'token-for-tests';

export interface Gateway extends Daemon {
  /** Has one prefix for each kind of door: /basic, /bearer, /session, /sso and /gateway/default/sparkhistory. */
  readonly plainUrl: string;
  readonly tlsUrl: string;
  readonly mutualTlsUrl: string;
}

/** nginx in front of a History Server. It leaves ca.pem, client.pem and client.key in `folder`. */
export async function startGateway(folder: string, upstream: string, elsewhere: string): Promise<Gateway> {
  issueCertificates(folder);
  const [plain, tls, mutual] = [await freePort(), await freePort(), await freePort()];
  const pass = `proxy_pass ${upstream}/;`;
  writeFileSync(join(folder, 'users'), `${ACCOUNT.user}:{PLAIN}${ACCOUNT.password}\n`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http {
      access_log off;
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
      ssl_certificate server.pem; ssl_certificate_key server.key; ssl_protocols TLSv1.2 TLSv1.3;
      server {
        listen 127.0.0.1:${plain};
        location /basic/ { auth_basic spark; auth_basic_user_file users; ${pass} }
        location /bearer/ { if ($http_authorization != "Bearer ${TOKEN}") { return 403; } ${pass} }
        location /session/ {
          if ($cookie_session != "${TOKEN}") { return 302 /login; }
          if ($http_x_tenant != "orders") { return 403; }
          ${pass}
        }
        location /sso/ { return 302 ${elsewhere}/login; }
        location = /login { default_type text/html; return 200 '<html><input type="password"></html>'; }
        location /gateway/default/sparkhistory/ { proxy_set_header X-Forwarded-Context /gateway/default/sparkhistory; ${pass} }
        location / { return 404; }
      }
      server { listen 127.0.0.1:${tls} ssl; location / { ${pass} } }
      server { listen 127.0.0.1:${mutual} ssl; ssl_client_certificate ca.pem; ssl_verify_client on; location / { ${pass} } }
    }`,
  );
  const daemon = await startListening(
    'nginx',
    ['-e', 'stderr', '-p', folder, '-c', join(folder, 'nginx.conf')],
    mutual,
  );
  return {
    ...daemon,
    plainUrl: `http://127.0.0.1:${plain}`,
    tlsUrl: `https://127.0.0.1:${tls}`,
    mutualTlsUrl: `https://127.0.0.1:${mutual}`,
  };
}

function issueCertificates(folder: string): void {
  const issue = (name: string, extra: string): unknown =>
    execFileSync(
      'openssl',
      `req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${extra}`
        .trim()
        .split(' '),
      { cwd: folder, stdio: 'pipe' },
    );
  const leaf = '-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE';
  issue('ca', '');
  issue('server', `${leaf} -addext subjectAltName=IP:127.0.0.1`);
  issue('client', leaf);
}
