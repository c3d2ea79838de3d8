import { z } from 'zod';
import { checkContent, checkHome, checkModal } from './block-kit.ts';
import { Refusal } from './refusal.ts';
import { BOT, CREDENTIALS, type StoredMessage, TEAM, type Workspace } from './workspace.ts';

type Arguments = Readonly<Record<string, string | undefined>>;
type Method = (workspace: Workspace, args: Arguments) => object;

const TRIGGER_LIFE_MS = 3000;
const metadataSchema = z.strictObject({ event_type: z.string().regex(/^\w+$/), event_payload: z.looseObject({}) });

const METHODS: Readonly<Record<string, Method>> = {
  'auth.test': () => ({ team_id: TEAM, user_id: BOT.userId, bot_id: BOT.botId }),

  'chat.postMessage'(workspace, args) {
    const channel = writableChannel(workspace, args);
    if (workspace.lockedThreads.has(args.thread_ts ?? '')) throw new Refusal('restricted_action_thread_locked');
    if (args.thread_ts) findMessage(workspace, channel, args.thread_ts, 'thread_not_found');
    const content = { ...contentOf(args), metadata: metadataOf(args), isBroadcast: args.reply_broadcast === 'true' };
    return { channel, ts: workspace.add({ channel, thread_ts: args.thread_ts, source: 'api', ...content }).ts };
  },

  'chat.postEphemeral'(workspace, args) {
    const channel = writableChannel(workspace, args);
    if (!args.user) throw new Refusal('user_not_in_channel');
    const message = { channel, thread_ts: args.thread_ts, onlyFor: args.user, ...contentOf(args) };
    return { message_ts: workspace.add({ ...message, source: 'api' }).ts };
  },

  'chat.update'(workspace, args) {
    const message = findMessage(workspace, writableChannel(workspace, args), args.ts, 'message_not_found');
    if (message.source !== 'api') throw new Refusal('cant_update_message');
    const { text, blocks } = contentOf(args);
    message.metadata = metadataOf(args) ?? message.metadata;
    workspace.rewrite(message, { text, blocks: args.blocks === undefined ? message.blocks : blocks });
    return { channel: message.channel, ts: message.ts };
  },

  'conversations.history'(workspace, args) {
    const roots = readableMessages(workspace, args).filter(({ thread_ts, isBroadcast }) => !thread_ts || isBroadcast);
    return page(roots.filter(isAfter(args.oldest)).reverse(), args);
  },

  'conversations.replies'(workspace, args) {
    const replies = readableMessages(workspace, args).filter(({ thread_ts }) => thread_ts === args.ts);
    const root = findMessage(workspace, args.channel, args.ts, 'thread_not_found');
    return page([root, ...replies.filter(isAfter(args.oldest))], args);
  },

  'usergroups.users.list'(workspace, args) {
    workspace.requireScope('usergroups:read');
    const users = workspace.userGroups.get(args.usergroup ?? '');
    if (!users) throw new Refusal('no_such_subteam');
    return { users };
  },

  'views.publish'(workspace, args) {
    if (!args.user_id) throw new Refusal('invalid_arguments');
    workspace.homes.set(args.user_id, checkHome(parseJson(args.view)));
    return {};
  },

  'views.open'(workspace, args) {
    const trigger = workspace.triggers.get(args.trigger_id ?? '');
    if (!trigger) throw new Refusal('invalid_trigger_id');
    if (trigger.used) throw new Refusal('exchanged_trigger_id');
    if (workspace.now - trigger.issuedAt > TRIGGER_LIFE_MS) throw new Refusal('expired_trigger_id');
    const view = { ...checkModal(parseJson(args.view)), id: workspace.nextId('V') };
    const takesFiles = view.blocks.some((block) => block.type === 'input' && block.element.type === 'file_input');
    if (takesFiles) workspace.requireScope('files:read');
    trigger.used = true;
    workspace.modals.push(view);
    return { view };
  },
};

export function callMethod(
  workspace: Workspace,
  call: { method: string; token: string | undefined; args: Arguments; socketUrl: string },
): object {
  const { method, token } = call;
  if (!token) throw new Refusal('not_authed');
  if (token !== CREDENTIALS.botToken && token !== CREDENTIALS.appToken) throw new Refusal('invalid_auth');
  const opensSocket = method === 'apps.connections.open';
  if (opensSocket !== (token === CREDENTIALS.appToken)) throw new Refusal('not_allowed_token_type');
  if (opensSocket) return { url: call.socketUrl };
  const handle = METHODS[method];
  if (!handle) throw new Refusal('unknown_method');
  return handle(workspace, call.args);
}

/** A message as Slack hands it to an app. */
export function toWire(message: StoredMessage, withPayload = false): object {
  const { ts, thread_ts, text, blocks, attachments, files, metadata } = message;
  const shown = withPayload ? metadata : metadata && { event_type: metadata.event_type };
  return { type: 'message', ts, thread_ts, text, blocks, attachments, files, metadata: shown };
}

function writableChannel(workspace: Workspace, args: Arguments): string {
  workspace.requireScope('chat:write');
  const { isMember, isArchived } = workspace.visibleChannel(args.channel);
  if (isArchived) throw new Refusal('is_archived');
  if (!isMember && !workspace.scopes.has('chat:write.public')) throw new Refusal('not_in_channel');
  return String(args.channel);
}

function readableMessages(workspace: Workspace, args: Arguments): StoredMessage[] {
  const { isMember, isPrivate } = workspace.visibleChannel(args.channel);
  workspace.requireScope(isPrivate ? 'groups:history' : 'channels:history');
  if (!isMember) throw new Refusal('not_in_channel');
  return workspace.messages.filter(({ channel, onlyFor }) => channel === args.channel && !onlyFor);
}

function findMessage(workspace: Workspace, channel: unknown, ts: unknown, otherwise: string): StoredMessage {
  const message = workspace.messages.find((each) => each.channel === channel && each.ts === ts && !each.onlyFor);
  if (!message) throw new Refusal(otherwise);
  return message;
}

function isAfter(oldest = '0'): (message: StoredMessage) => boolean {
  return ({ ts }) => Number(ts) > Number(oldest);
}

function page(messages: readonly StoredMessage[], args: Arguments): object {
  const start = Number(args.cursor ?? 0);
  const end = start + Number(args.limit ?? 100);
  return {
    messages: messages.slice(start, end).map((message) => toWire(message, args.include_all_metadata === 'true')),
    has_more: end < messages.length,
    response_metadata: { next_cursor: end < messages.length ? String(end) : '' },
  };
}

function contentOf(args: Arguments) {
  return checkContent({ ...args, blocks: parseJson(args.blocks) });
}

function metadataOf(args: Arguments): StoredMessage['metadata'] {
  const metadata = metadataSchema.optional().safeParse(parseJson(args.metadata));
  if (!metadata.success) throw new Refusal('invalid_metadata_format');
  return metadata.data;
}

function parseJson(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    throw new Refusal('invalid_arguments', 'not JSON');
  }
}
