import type { Modal } from './block-kit.ts';
import { manifest } from './manifest.ts';
import { Refusal } from './refusal.ts';

export const CREDENTIALS = {
  botToken: 'xoxb-stand-in',
  appToken: 'xapp-stand-in',
  signingSecret: 'stand-in-signing-secret',
} as const;

export const TEAM = 'T0TEAM';
export const BOT = { userId: 'U0BOT', botId: 'B0BOT' } as const;
export const USER = 'U0ONCALL';

export const CHANNELS = {
  joined: 'C0JOINED',
  joinedPrivate: 'C0JOINEDPRIVATE',
  notJoined: 'C0NOTJOINED',
  notJoinedPrivate: 'C0NOTJOINEDPRIVATE',
  archived: 'C0ARCHIVED',
} as const;

interface Channel {
  readonly isPrivate: boolean;
  readonly isMember: boolean;
  readonly isArchived?: boolean;
}

const CHANNEL_STATES: Readonly<Record<string, Channel>> = {
  [CHANNELS.joined]: { isPrivate: false, isMember: true },
  [CHANNELS.joinedPrivate]: { isPrivate: true, isMember: true },
  [CHANNELS.notJoined]: { isPrivate: false, isMember: false },
  [CHANNELS.notJoinedPrivate]: { isPrivate: true, isMember: false },
  [CHANNELS.archived]: { isPrivate: false, isMember: true, isArchived: true },
};

export interface StoredMessage {
  readonly channel: string;
  readonly ts: string;
  readonly thread_ts?: string;
  readonly source: 'person' | 'api' | 'response_url';
  /** Set on an ephemeral message. */
  readonly onlyFor?: string;
  readonly isBroadcast?: boolean;
  readonly attachments?: readonly unknown[];
  readonly files?: readonly unknown[];
  text: string;
  blocks?: readonly unknown[];
  metadata?: { readonly event_type: string; readonly event_payload: object };
  /** What it said before each edit, oldest first. */
  readonly earlier: { readonly text: string; readonly blocks?: readonly unknown[] }[];
}

export interface ResponseGrant {
  readonly channel: string;
  readonly user: string;
  readonly issuedAt: number;
  /** The message whose button was clicked; a slash command has none to replace. */
  readonly original?: StoredMessage;
  uses: number;
}

/** The state of one simulated workspace. */
export class Workspace {
  readonly scopes = new Set(manifest.oauth_config.scopes.bot);
  readonly messages: StoredMessage[] = [];
  readonly modals: (Modal & { readonly id: string })[] = [];
  readonly homes = new Map<string, readonly unknown[]>();
  readonly userGroups = new Map<string, readonly string[]>();
  readonly lockedThreads = new Set<string>();
  readonly triggers = new Map<string, { readonly issuedAt: number; used: boolean }>();
  readonly responseGrants = new Map<string, ResponseGrant>();
  readonly files = new Map<string, Uint8Array | { readonly redirectTo: string }>();
  // Stands still unless a test moves it, so that a busy machine cannot expire a trigger.
  now = Date.now();
  #sequence = 0;

  nextId(prefix: string): string {
    return `${prefix}${++this.#sequence}`;
  }

  add(message: Omit<StoredMessage, 'ts' | 'earlier'>): StoredMessage {
    const ts = `${Math.floor(Math.max(this.now, Date.now()) / 1000)}.${this.nextId('').padStart(6, '0')}`;
    const stored = { ...message, ts, earlier: [] };
    this.messages.push(stored);
    return stored;
  }

  rewrite(message: StoredMessage, content: Pick<StoredMessage, 'text' | 'blocks'>): void {
    message.earlier.push({ text: message.text, blocks: message.blocks });
    Object.assign(message, content);
  }

  requireScope(scope: string): void {
    if (!this.scopes.has(scope)) throw new Refusal('missing_scope', scope);
  }

  /** A private channel that the bot is not in looks as if it did not exist. */
  visibleChannel(id: string | undefined): Channel {
    const channel = CHANNEL_STATES[id ?? ''];
    if (!channel || (channel.isPrivate && !channel.isMember)) throw new Refusal('channel_not_found');
    return channel;
  }
}
