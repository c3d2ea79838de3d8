import { RE2JS } from 're2js';
import { sieveFor } from './required-text.ts';

const compiled = new Map<string, RE2JS>();
const sieves = new Map<string, RegExp>();

/** RE2 runs in linear time, so no playbook can hang on a job's text. */
export function re2(pattern: string): RE2JS {
  const regex = compiled.get(pattern) ?? RE2JS.compile(pattern);
  compiled.set(pattern, regex);
  return regex;
}

/** Compiling every pattern takes longer than the rest of a diagnosis, and a plain search rules most of them out. */
export function matches(pattern: string, text: string): boolean {
  const sieve = sieves.get(pattern) ?? sieveFor(pattern);
  sieves.set(pattern, sieve);
  return sieve.test(text) && re2(pattern).test(text);
}

export function groupNames(pattern: string): string[] {
  return [...pattern.matchAll(/\(\?P?<([A-Za-z_]\w*)>/g)].map((match) => match[1] ?? '');
}

/** The named groups that matched something; null when the pattern does not match. */
export function capture(pattern: string, text: string): Record<string, string> | null {
  if (!matches(pattern, text)) return null;
  const names = groupNames(pattern);
  const matcher = re2(pattern).matcher(text);
  if (names.length === 0 || !matcher.find()) return {};
  return Object.fromEntries(names.map((name) => [name, matcher.group(name) ?? '']).filter(([, value]) => value));
}

/** `*` stands for any text. */
export function matchesGlob(glob: string, name: string): boolean {
  return re2(glob.split('*').map(RE2JS.quote).join('.*')).testExact(name);
}
