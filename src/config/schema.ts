import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as z from 'zod';
import { containerLimitsSchema, diagnosisSettingsSchema } from '../diagnosis/settings.ts';
import { DEFAULT_REQUEST_LIMITS } from '../history/server.ts';
import { decodeText } from '../run/decode.ts';
import { messageOf } from '../run/triage-error.ts';
import { DAY, MIB, MINUTE, SECOND } from '../run/units.ts';
import { baselinesSchema, incidentsSchema, rotationSchema, teamSchema } from './teams.ts';
import { accessSchema, count, duration, filled, httpUrl, optionalSecret, period, plainName, size } from './values.ts';

const headerName = z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/, 'is not a valid name');
const headerValue = z.string().regex(/^[\t -~]*$/, 'must be one line of ASCII text');

const PORT_ADVICE = 'must be a port number from 0 to 65535';
const port = z
  .union([z.number(), z.string().trim().regex(/^\d+$/, PORT_ADVICE).transform(Number)], { error: PORT_ADVICE })
  .refine((value) => Number.isInteger(value) && value >= 0 && value <= 65_535, PORT_ADVICE);

export const requestLimitsSchema = z.strictObject({
  perUserPerMinute: count.default(30),
  atOnce: count.default(8),
  waiting: count.default(200),
});

/** The settings, with relative paths taken from `folder`. */
export function settingsSchema(folder: string) {
  const path = filled.transform((text) => resolve(folder, text));
  const pemFile = path.transform((file, context) => {
    try {
      const text = decodeText(readFileSync(file));
      if (text.includes('-----BEGIN ')) return text;
      context.addIssue(`${file} is not in PEM format; convert it with openssl`);
    } catch (error) {
      context.addIssue(`cannot be read (${messageOf(error)})`);
    }
    return z.NEVER;
  });

  const auth = z.discriminatedUnion('type', [
    z.strictObject({ type: z.literal('basic'), user: filled, password: z.string() }),
    z.strictObject({ type: z.literal('bearer'), token: filled }),
    z.strictObject({ type: z.literal('bearer-file'), file: path }),
    z.strictObject({ type: z.literal('bearer-command'), command: z.tuple([filled], z.string()) }),
    z.strictObject({ type: z.literal('kerberos'), service: filled.optional() }),
  ]);

  const cluster = z.strictObject({
    url: httpUrl.describe("The History Server's root, with any gateway prefix"),
    publicUrl: httpUrl.optional().describe('The same server as browsers reach it, for links'),
    auth: auth.optional(),
    headers: z.record(headerName, headerValue).optional(),
    cookies: z.record(headerName, headerValue).optional(),
    tls: z
      .strictObject({
        ca: pemFile.optional(),
        cert: pemFile.optional(),
        key: pemFile.optional(),
        passphrase: z.string().optional(),
      })
      .refine(({ cert, key }) => (cert === undefined) === (key === undefined), 'needs both cert and key, or neither')
      .optional(),
    proxy: httpUrl.optional(),
    requests: z
      .strictObject({
        timeout: duration.default(DEFAULT_REQUEST_LIMITS.requestTimeoutMs),
        replayTimeout: duration.default(DEFAULT_REQUEST_LIMITS.replayTimeoutMs),
        maxResponseSize: size.default(DEFAULT_REQUEST_LIMITS.maxResponseBytes),
      })
      .transform(({ timeout, replayTimeout, maxResponseSize }) => ({
        requestTimeoutMs: timeout,
        replayTimeoutMs: replayTimeout,
        maxResponseBytes: maxResponseSize,
      }))
      .optional(),
    limits: containerLimitsSchema.optional(),
    access: accessSchema.optional(),
  });

  return z.strictObject({
    clusters: z.record(plainName, cluster).default({}),
    eventLog: z
      .strictObject({ maxSize: size.default(512 * MIB), timeout: duration.default(2 * MINUTE) })
      .transform(({ maxSize, timeout }) => ({ maxBytes: maxSize, timeoutMs: timeout }))
      .prefault({}),
    playbooks: diagnosisSettingsSchema
      .transform((settings) => (settings.folder ? { ...settings, folder: resolve(folder, settings.folder) } : settings))
      .prefault({}),
    slack: z
      .strictObject({
        botToken: optionalSecret,
        appToken: optionalSecret,
        signingSecret: optionalSecret,
        apiUrl: httpUrl.optional(),
      })
      .prefault({}),
    teams: z.array(teamSchema).default([]),
    rotations: z.record(plainName, rotationSchema).default({}),
    baselines: baselinesSchema.prefault({}),
    incidents: incidentsSchema.prefault({}),
    // Any URL passes here, since a command that needs no database must not fail for another program's DATABASE_URL.
    database: filled
      .transform((text) => text.replace(/^(?:sqlite|file):(?:\/\/)?/, ''))
      .transform((text) => (/:\/\/|^:memory:$/.test(text) ? text : resolve(folder, text)))
      .optional(),
    retention: period.default(60 * DAY),
    requests: requestLimitsSchema.prefault({}),
    timing: z
      .strictObject({
        scanEvery: duration.default(MINUTE),
        sendTimeout: duration.default(15 * SECOND),
        takeOverAfter: duration.default(30 * SECOND),
        shutdownGrace: duration.default(25 * SECOND),
      })
      .prefault({}),
    host: filled.default('127.0.0.1'),
    port: port.default(3000),
  });
}

export type Settings = z.infer<ReturnType<typeof settingsSchema>>;
export type ClusterSettings = Settings['clusters'][string];
