import { rootTsOf } from '../../incidents/incident-store.ts';
import { raisedMessage } from '../blocks/incident-list.ts';
import { tellAsker } from '../reply/surface.ts';
import { type RequestContext, teamworkOf } from '../request.ts';
import { namedRun } from './named-run.ts';
import type { Invocation } from './subject.ts';

/** It waits in no queue and counts against no limit: a page goes first. */
export async function escalate(context: RequestContext, invocation: Invocation): Promise<void> {
  const { userId = '', channel } = context.request.asker;
  const run = await namedRun(context, invocation);
  context.audit({ subject: run.appId });
  const raised = await teamworkOf(context).escalate({ run, asker: { userId, channel, scope: context.rights } });
  const rootTs = 'incident' in raised ? await rootTsOf(context.store.db, raised.incident.id) : null;
  await tellAsker(context, raisedMessage(raised, rootTs));
}
