import Database from 'better-sqlite3';
import { chmodSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatVersionOf, MIGRATIONS } from '#main/store/migrations.ts';
import { openStore } from '#main/store/open-store.ts';
import { insertStudy, listStudies } from '#main/store/studies.ts';
import { inStore } from '#test/support/runs.ts';
import { scratchFolder, scratchWorkspace } from '#test/support/scratch.ts';

function workspaceWithAStudy() {
  const file = scratchWorkspace();
  inStore(file, (store) => store.write(() => insertStudy(store, 'Kept', 'sweep')));
  return file;
}

function withDatabase(file: string, sql: string) {
  new Database(file).exec(sql).close();
  return file;
}

function changed(change: (file: string) => void) {
  const file = workspaceWithAStudy();
  change(file);
  return file;
}

test('a new workspace has WAL, foreign keys and a format version', () => {
  const pragmas = inStore(scratchWorkspace(), ({ database }) =>
    ['journal_mode', 'foreign_keys', 'user_version'].map((name) => database.pragma(name, { simple: true })),
  );
  expect(pragmas).toEqual(['wal', 1, MIGRATIONS.length]);
});

test.each([
  [
    'a text file',
    () => changed((file) => writeFileSync(file, 'HPHPPHHPHPPHPHHPPHPH\n'.repeat(50))),
    /is not a Sawfold workspace/,
  ],
  [
    'another program’s database',
    () => withDatabase(scratchWorkspace(), 'CREATE TABLE runs (a)'),
    /another program's SQLite file/,
  ],
  [
    'a newer format',
    () => withDatabase(workspaceWithAStudy(), 'PRAGMA user_version = 999'),
    /format version 999, from a newer Sawfold/,
  ],
  ['a read-only file', () => changed((file) => chmodSync(file, 0o444)), /read-only/],
  ['a file cut short', () => changed((file) => truncateSync(file, 10_000)), /is damaged/],
  [
    'a file with a ruined page',
    () => changed((file) => writeFileSync(file, readFileSync(file).fill(0xab, 8192, 12288))),
    /is damaged/,
  ],
])('%s is refused with the cause, and is not harmed', (_, make, message) => {
  const file = make();
  const before = readFileSync(file);
  expect(() => openStore(file)).toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(dirname(file))).toHaveLength(1);
});

test('a folder is not a workspace', () => {
  expect(() => openStore(scratchFolder())).toThrow('is not a file');
});

describe('a migration', () => {
  const rename = (database) => database.exec("UPDATE studies SET name = 'Migrated'");
  const names = (store) => listStudies(store).map(({ name }) => name);

  test('makes a backup first', () => {
    const file = workspaceWithAStudy();
    const store = openStore(file, [...MIGRATIONS, rename]);
    expect([names(store), formatVersionOf(store.database)]).toEqual([['Migrated'], MIGRATIONS.length + 1]);
    store.close();
    expect(inStore(`${file}.format-${MIGRATIONS.length}.backup`, names)).toEqual(['Kept']);
  });

  test('that fails undoes the steps before it too', () => {
    const file = workspaceWithAStudy();
    const broken = (database) => database.exec('DROP TABLE missing');
    expect(() => openStore(file, [...MIGRATIONS, rename, broken])).toThrow(
      /could not be upgraded.*unchanged: no such table/,
    );
    expect(inStore(file, names)).toEqual(['Kept']);
  });
});
