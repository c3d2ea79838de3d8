import { type Command, Option } from 'commander';

export interface SourceOptions {
  readonly historyServer?: string;
  readonly cluster?: string;
  readonly attempt?: string;
  readonly config?: string;
}

const FAIL_LEVELS = ['failed', 'critical', 'warning'] as const;

export interface OutputOptions {
  readonly json?: boolean;
  readonly failOn?: (typeof FAIL_LEVELS)[number];
}

/** The options of every command that reads runs. */
export function withSourceOptions(command: Command): Command {
  return command
    .option('--history-server <url>', 'the History Server or driver UI to ask (default: $SPARK_HISTORY_URL)')
    .option('--cluster <name>', 'ask only this cluster of the settings file')
    .option('--config <file>', 'the settings file (default: $SPARK_TRIAGE_CONFIG)')
    .option('--json', 'print the report as JSON');
}

/** The options that `diagnose` and `explain` have in common. */
export function withReportOptions(command: Command): Command {
  return withSourceOptions(command)
    .option('--attempt <n>', 'the application attempt (default: the newest)')
    .addOption(
      new Option('--fail-on <level>', 'exit with 2 when the report is at least this bad').choices(FAIL_LEVELS),
    );
}
