import type { Metrics, Operator, Plan, Stage } from '../model.ts';
import { MIB, SECOND } from '../units.ts';

const recordsOf = (metrics: Metrics): number => metrics.inputRecords + metrics.shuffleReadRecords;

/** The rows that the plan hands the stage, where it says so. File scans are sized only in bytes before pruning. */
function plannedRecords(plan: Plan | null | undefined, operators: readonly Operator[], stage: Stage): number {
  if (stage.metrics.shuffleReadRecords > 0) {
    const inputIds = operators.flatMap((operator) => operator.inputIds);
    return (plan?.operators ?? [])
      .filter(({ id }) => inputIds.includes(id))
      .reduce((sum, { metrics }) => sum + (metrics['shuffle records written'] ?? 0), 0);
  }
  const ranges = [...(plan?.text ?? '').matchAll(/Range \((-?\d+), (-?\d+), step=(-?\d+), splits=(?:Some\()?(\d+)/g)];
  const [, start, end, step] = ranges.find((range) => Number(range[4]) === stage.taskCount) ?? [];
  return stage.metrics.inputBytes === 0 && step ? (Number(end) - Number(start)) / Number(step) : 0;
}

/** The share of its rows that the furthest failed task had read; 0 when either figure is missing. */
export function progressAtFailure(plan: Plan | null | undefined, operators: readonly Operator[], stage: Stage): number {
  const failed = stage.detail?.tasks.filter(({ status }) => status === 'failed') ?? [];
  const read = Math.max(0, ...failed.map(({ metrics }) => (metrics ? recordsOf(metrics) : 0)));
  const spread = stage.detail?.spread;
  const typical = spread ? spread.inputRecords.median + spread.shuffleReadRecords.median : 0;
  const expected = Math.max(typical, plannedRecords(plan, operators, stage) / Math.max(1, stage.taskCount));
  return expected > 0 ? Math.min(1, read / expected) : 0;
}

const DISK_BYTES_PER_MS = (50 * MIB) / SECOND;
const ENCODED_BYTES_PER_MS = (10 * MIB) / SECOND;
const SPILL_COMPRESSION = 4;
const COMPUTES = /Join|Aggregate|Window|Project|Filter|Generate|Python|Pandas|Arrow|Object|Map|Scan|Expand/;

/** Spark does not time spills. In a stage that only sorts, they are what is left of its CPU time. */
export function spillMs(operators: readonly Operator[], { metrics }: Stage): number {
  if (metrics.memorySpilledBytes === 0) return 0;
  const onDiskBytes = Math.max(metrics.diskSpilledBytes, metrics.memorySpilledBytes / SPILL_COMPRESSION);
  const assumedMs = Math.min(metrics.runMs / 2, onDiskBytes / DISK_BYTES_PER_MS);
  const sorts = operators.filter(({ name }) => name === 'Sort');
  if (sorts.length === 0 || operators.some(({ name }) => COMPUTES.test(name))) return assumedMs;
  const otherWorkMs =
    sorts.reduce((sum, sort) => sum + (sort.metrics['sort time'] ?? 0), 0) +
    (metrics.shuffleReadBytes + metrics.shuffleWriteBytes) / (2 * DISK_BYTES_PER_MS) +
    metrics.outputBytes / ENCODED_BYTES_PER_MS;
  return Math.max(assumedMs, metrics.cpuMs - otherWorkMs);
}
