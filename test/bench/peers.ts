import { execFile, spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { CACHE_FOLDER } from '../../scripts/spark/install.ts';

const run = promisify(execFile);

/** The peers need Python 3.12 or later; `PEER_PYTHON` names it. */
async function install(name: string, version: string, program: string): Promise<string> {
  const folder = join(CACHE_FOLDER, 'peers', name);
  if (!existsSync(join(folder, 'bin', program))) {
    await run(process.env.PEER_PYTHON ?? 'python3', ['-m', 'venv', folder]);
    await run(join(folder, 'bin', 'pip'), ['install', '--quiet', `${name}==${version}`]);
  }
  return join(folder, 'bin', program);
}

/** Gives the findings that a peer marks as worth acting on. It gets no environment, so no keys for hosted services. */
export type Peer = (appId: string) => Promise<string[]>;

/** A new process for each run, as its users start it. */
export async function sparkAdvisor(historyUrl: string): Promise<Peer> {
  const program = await install('spark-advisor-cli', '0.1.21', 'spark-advisor');
  return async (appId) => {
    const args = ['analyze', appId, '--history-server', historyUrl, '--mode', 'static', '--format', 'json'];
    const { stdout } = await run(program, args, { env: {}, maxBuffer: 1e9 });
    const results: { rule_id: string; severity: string }[] = JSON.parse(
      stdout.slice(stdout.indexOf('{\n')),
    ).rule_results;
    return results.filter(({ severity }) => severity !== 'INFO').map((result) => result.rule_id);
  };
}

/** One server for all runs, spoken to over standard input. */
export async function historyMcp(historyUrl: string): Promise<{ ask: Peer; stop(): void }> {
  const program = await install('mcp-apache-spark-history-server', '1.0.2', 'spark-mcp');
  const config = join(CACHE_FOLDER, 'peers', 'mcp.yaml');
  writeFileSync(
    config,
    JSON.stringify({ servers: { local: { url: historyUrl, default: true } }, mcp: { transport: 'stdio' } }),
  );
  const server = spawn(program, ['--config', config], { env: {}, stdio: ['pipe', 'pipe', 'ignore'] });
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const send = (message: object) => server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  let id = 0;
  async function call(method: string, params: object) {
    send({ id: ++id, method, params });
    for (;;) {
      const { value, done } = await lines.next();
      if (done) throw new Error('The MCP server ended');
      const message = value.startsWith('{') ? JSON.parse(value) : {};
      if (message.id === id) return message.result;
    }
  }
  await call('initialize', {
    protocolVersion: '2025-06-18',
    capabilities: {},
    clientInfo: { name: 'bench', version: '1' },
  });
  send({ method: 'notifications/initialized' });
  return {
    async ask(appId) {
      const { content, isError } = await call('tools/call', {
        name: 'get_job_bottlenecks',
        arguments: { app_id: appId },
      });
      if (isError) throw new Error(content[0].text);
      const recommendations: { issue: string }[] = JSON.parse(content[0].text).recommendations;
      return recommendations.map(({ issue }) =>
        /GC/.test(issue) ? 'gc_pressure' : /spill/.test(issue) ? 'spill_to_disk' : 'task_failures',
      );
    },
    stop: () => void server.kill(),
  };
}
