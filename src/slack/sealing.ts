import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';

export interface Seal {
  close(text: string): string;
  /** Undefined when it was sealed under another secret. */
  open(sealed: string): string | undefined;
}

/** Lets a `response_url`, which anyone could post through, wait in the store unreadably. */
export function createSeal(secret: string): Seal {
  const key = createHash('sha256').update(`spark-triage response_url ${secret}`).digest();
  return {
    close(text) {
      const nonce = randomBytes(12);
      const cipher = createCipheriv(CIPHER, key, nonce);
      const body = Buffer.concat([cipher.update(text), cipher.final()]);
      return [nonce, cipher.getAuthTag(), body].map((part) => part.toString('hex')).join('.');
    },
    open(sealed) {
      const [nonce = '', tag = '', body = ''] = sealed.split('.');
      try {
        const decipher = createDecipheriv(CIPHER, key, Buffer.from(nonce, 'hex')).setAuthTag(Buffer.from(tag, 'hex'));
        return decipher.update(body, 'hex', 'utf8') + decipher.final('utf8');
      } catch {
        return undefined;
      }
    },
  };
}
