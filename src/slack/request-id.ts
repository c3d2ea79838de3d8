import { createHash } from 'node:crypto';

/** Hashed, because it ends up in message metadata, which others can read. */
export function requestId(...parts: readonly string[]): string {
  return createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, 32);
}
