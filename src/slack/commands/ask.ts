import type { RunReference } from '../../triage/service.ts';
import type { RequestContext } from '../request.ts';
import { compare } from './compare.ts';
import { escalate } from './escalate.ts';
import { investigate } from './investigate.ts';
import { runSubcommand } from './subcommands.ts';
import { type Invocation, type Subject, subjectToExplain } from './subject.ts';

/** What a request wants, as plain data, so that another process can answer it. */
export type Ask =
  | { readonly kind: 'words'; readonly invocation: Invocation }
  | { readonly kind: 'triage'; readonly subject: Subject }
  | {
      readonly kind: 'form';
      readonly errorText: string;
      readonly files: Invocation['files'];
      readonly run?: RunReference;
    }
  | { readonly kind: 'compare' | 'escalate'; readonly run: RunReference };

export function answerAsk(context: RequestContext, ask: Ask): Promise<void> {
  if (ask.kind === 'words') return runSubcommand(context, ask.invocation);
  context.audit({ command: ask.kind });
  if (ask.kind === 'form') return investigate(context, subjectToExplain(ask.errorText, ask.files, ask.run));
  if (ask.kind === 'triage') return investigate(context, ask.subject);
  return { compare, escalate }[ask.kind](context, { text: '', files: [], referent: { kind: 'run', run: ask.run } });
}
