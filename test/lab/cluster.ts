import { join } from 'node:path';
import { freePort, startSparkDaemon } from '../../scripts/spark/daemon.ts';
import type { Spark } from '../../scripts/spark/install.ts';
import type { Conf } from './scenario.ts';

/** A standalone cluster whose workers are different hosts to Spark: 127.0.0.2, 127.0.0.3 and so on. */
export async function startCluster(
  spark: Spark,
  workers: readonly Conf[],
  scratch: string,
): Promise<{ master: string; stop(): Promise<unknown> }> {
  const port = await freePort();
  const master = `spark://127.0.0.1:${port}`;
  const masterArgs = ['--host', '127.0.0.1', '--port', String(port), '--webui-port', '0'];
  const leader = startSparkDaemon(spark, ['org.apache.spark.deploy.master.Master', ...masterArgs], {
    SPARK_MASTER_OPTS: '-Dspark.master.rest.enabled=false',
  });
  await leader.waitUntil((output) => output.includes('ALIVE'));
  const followers = workers.map(({ CORES = '1', ...env }, index) => {
    const host = `127.0.0.${index + 2}`;
    const args = [
      '--host',
      host,
      '--cores',
      CORES,
      '--memory',
      '8g',
      '--webui-port',
      '0',
      '--work-dir',
      join(scratch, host),
    ];
    return startSparkDaemon(spark, ['org.apache.spark.deploy.worker.Worker', ...args, master], {
      ...env,
      SPARK_LOCAL_IP: host,
      SPARK_LOCAL_HOSTNAME: host,
    });
  });
  await Promise.all(
    followers.map((worker) => worker.waitUntil((output) => output.includes('Successfully registered'))),
  );
  return { master, stop: () => Promise.all([...followers, leader].map((daemon) => daemon.stop())) };
}
