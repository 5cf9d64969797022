import Database from 'better-sqlite3';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { mergeWorkspaces } from '#main/services/workspaces/merge.ts';
import { isLinuxNetworkType, isOnRemoteMount } from '#main/store/network-drive.ts';
import { openReadingStore, openStore } from '#main/store/open-store.ts';
import { insertStudy, listStudies } from '#main/store/studies.ts';
import { sawfoldJson, serveSawfold } from '#test/support/cli.ts';
import { inStore } from '#test/support/runs.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';
import { TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

function onNetwork() {
  vi.stubEnv('SAWFOLD_NETWORK_DRIVE', '1');
  onTestFinished(() => void vi.unstubAllEnvs());
}

const settingsOf = (file: string) =>
  inStore(file, ({ database }) =>
    ['journal_mode', 'synchronous', 'fullfsync'].map((name) => database.pragma(name, { simple: true })),
  );

test('network file systems are told from local ones', () => {
  // NFS, CIFS as a 32-bit system signs it, Lustre; then ext4, XFS, tmpfs.
  const types = [0x6969n, -0xacb2ben, 0xbd00bd0n, 0xef53n, 0x58465342n, 0x1021994n];
  expect(types.map(isLinuxNetworkType)).toEqual([true, true, true, false, false, false]);
  const mounts = `/dev/disk3s1s1 on / (apfs, sealed, local, read-only, journaled)
//me@server/lab on /Volumes/lab (old) (smbfs, nodev, nosuid, mounted by me)
server:/home on /Users/me (nfs, nodev)
/dev/disk4s1 on /Users/me/stick (msdos, local, nodev)`;
  const folders = ['/Volumes/lab (old)/a', '/Users/me', '/Users/mel', '/Users/me/stick/a'];
  expect(folders.map((folder) => isOnRemoteMount(folder, mounts))).toEqual([true, true, false, false]);
});

test('a workspace takes the journal that is safe where it lies, and flushes the drive either way', () => {
  const file = scratchWorkspace();
  expect(settingsOf(file)).toEqual(['wal', 2, 1]);
  onNetwork();
  expect(settingsOf(file)).toEqual(['delete', 3, 1]);
  vi.unstubAllEnvs();
  expect(settingsOf(file)).toEqual(['wal', 2, 1]);
});

test('on a network drive a window reads, and a backup and a merge are made, while a command stores runs', async () => {
  const [file, backup, other] = [scratchWorkspace(), scratchWorkspace(), scratchWorkspace()];
  settingsOf(file);
  onNetwork();
  const running = sawfoldJson('run', '--instance', 'S1-1', '--runs', 400, '--threads', 1, '--workspace', file);
  const server = await serveSawfold(file);
  onTestFinished(async () => void (await server.stop()));
  const url = new URL(server.url);
  const finishedRuns = async () => {
    const headers = { Authorization: `Bearer ${url.searchParams.get('token')}`, 'Content-Type': 'application/json' };
    const reply = await fetch(`${url.origin}/api/experiments.get`, {
      method: 'POST',
      headers,
      body: '{"experiment":1}',
    });
    return (await reply.json()).value?.finishedRuns ?? 0;
  };
  await expect.poll(finishedRuns).toBeGreaterThan(0);
  const early = inStore(other, (store) => mergeWorkspaces(store, [file]).newRuns);
  expect(early).toBeGreaterThan(0);
  await sawfoldJson('backup', backup, '--workspace', file);
  await running;
  expect(await finishedRuns()).toBe(400);
  expect(readdirSync(dirname(file))).toEqual(['test.sawfold']);
  expect(inStore(other, (store) => mergeWorkspaces(store, [backup, file]).newRuns)).toBe(400 - early);
});

test('on a network drive a large change does not shut readers out while it is made', () => {
  onNetwork();
  const store = openStore(scratchWorkspace());
  const reader = new Database(store.file, { timeout: 0 });
  store.database.pragma('cache_size = 10');
  store.write(() => {
    insertStudy(store, 'x'.repeat(2 ** 20), 'sweep');
    expect(reader.prepare('SELECT count(*) FROM studies').pluck().get()).toBe(0);
  });
  reader.close();
  store.close();
});

test('a commit cut short by a kill is undone for a merge, which leaves the file alone, and for a reader', async () => {
  onNetwork();
  const { store, run } = testWorkbench();
  await run({ problem: TEN_BEADS, runs: 5 });
  store.write(() => insertStudy(store, 'Kept', 'sweep'));
  const reader = openReadingStore(store.file);
  onTestFinished(() => reader.close());
  const halfWrite = `const database = new (require('better-sqlite3'))(process.argv[1]);
    database.exec("PRAGMA cache_size = 1; BEGIN; DELETE FROM runs; UPDATE studies SET name = hex(zeroblob(500000))");
    process.kill(process.pid, 'SIGKILL');`;
  spawnSync(process.execPath, ['--input-type=commonjs', '-e', halfWrite, store.file]);
  const torn = readFileSync(store.file);

  expect(inStore(scratchWorkspace(), (other) => mergeWorkspaces(other, [store.file]).newRuns)).toBe(5);
  expect([readFileSync(store.file).equals(torn), existsSync(`${store.file}-journal`)]).toEqual([true, true]);
  expect(listStudies(reader).map(({ name }) => name)).toEqual(['Kept']);
  expect(() => reader.write(() => insertStudy(reader, 'No', 'sweep'))).toThrow('read-only');
});
