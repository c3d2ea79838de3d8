import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, it } from 'vitest';

const rows = readFileSync('docs/architecture.md', 'utf8').match(/^\| `[^|]+/gm) ?? [];
const levelOf = new Map(
  rows.flatMap((row, level) => (row.match(/\w+/g) ?? []).map((folder) => [folder, level] as const)),
);
const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
const folderOf = (path: string): string => path.split(sep)[0] ?? '';
const importsOf = (file: string): string[] =>
  [...readFileSync(join('src', file), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map((match) => match[1] ?? '');

it('the table lists every folder', () => {
  expect([...levelOf.keys()].sort()).toEqual(readdirSync('src').sort());
});

it('a folder imports only from the rows above it', () => {
  const backwards = files.flatMap((file) =>
    importsOf(file)
      .filter((path) => path.startsWith('.'))
      .map((path) => folderOf(join(dirname(file), path)))
      .filter(
        (folder) => folder !== folderOf(file) && Number(levelOf.get(folder)) >= Number(levelOf.get(folderOf(file))),
      )
      .map((folder) => `${file} imports ${folder}`),
  );
  expect(backwards).toEqual([]);
});

it('a diagnosis knows nothing of the network, Slack or a database', () => {
  const pure = files.filter((file) => Number(levelOf.get(folderOf(file))) <= Number(levelOf.get('diagnosis')));
  expect(
    pure.flatMap(importsOf).filter((path) => /^(?:node:(?:https?|net)|undici|@slack|kysely|pg$)/.test(path)),
  ).toEqual([]);
});
