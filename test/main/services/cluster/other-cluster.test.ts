// Slurm's --clusters needs its accounting daemon and a database, so shell scripts stand in for its commands here.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { clustersNamedBy } from '#main/services/cluster/cluster-choice.ts';
import { cancelJob, jobStatus, saveJob, submitJob } from '#main/services/cluster/index.ts';
import { readJob, writeJob } from '#main/services/job-folder.ts';
import { scratchFolder } from '#test/support/scratch.ts';
import { TEN_BEADS, testWorkbench } from '#test/support/workbench.ts';

/** Each cluster's queue is a file. Both number their jobs from 1, and `other` allows arrays of two. */
const PREAMBLE = `#!/bin/bash
cd "$(dirname "$0")"
named=$SLURM_CLUSTERS
for one; do case $one in --clusters=*) named=\${one#*=};; -M*) named=\${one#-M};; --array=*) last=\${one##*-};; esac; done
[ "$named" = all ] && named=other
queue=\${named:-local}.queue
[ -e "$queue" ] || { echo "cannot reach $named" >&2; exit 1; }
`;
const COMMANDS = {
  sbatch: `id=$(($(grep -c '_0 ' $queue) + 1))
    for index in $(seq 0 $last); do echo "\${id}_$index PENDING" >>$queue; done; echo "$id\${named:+;$named}"`,
  squeue: '[ -z "$named" ] || echo "CLUSTER: $named"; cat $queue',
  scancel: 'for id; do sed -i.old "s/^$id .*/$id CANCELLED/" $queue; done',
  scontrol: '[ "$named" = other ] && echo "MaxArraySize = 2" || echo "MaxArraySize = 1001"',
  sacctmgr: 'printf "local|10.0.0.1\\nother|10.0.0.2\\nretired|\\n"',
};

function twoClusters() {
  const [bin, folder] = [scratchFolder(), scratchFolder()];
  for (const [name, body] of Object.entries(COMMANDS)) writeFileSync(join(bin, name), PREAMBLE + body, { mode: 0o755 });
  // Another job of the user's, with the id that ours will have on the other cluster.
  writeFileSync(join(bin, 'local.queue'), '1_0 RUNNING\n');
  writeFileSync(join(bin, 'other.queue'), '');
  vi.stubEnv('PATH', bin + delimiter + process.env.PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { workbench } = testWorkbench();
  saveJob(workbench, { name: 'Job', experiments: [{ problem: TEN_BEADS, runs: 3, seed: 1 }] }, folder, 3);
  return {
    bin,
    folder,
    submit: (...sbatch: string[]) => submitJob(folder, sbatch.length > 0 ? { sbatch } : {}, ['node', 'sawfold']),
    states: () => jobStatus(folder).tasks.map(({ state }) => state),
  };
}

test.each([
  [['--clusters=a'], {}, ['a']],
  [['--cluster=a,b', '--hold'], {}, ['a', 'b']],
  [['--clusters', 'a'], {}, ['a']],
  [['-M', 'a'], { SLURM_CLUSTERS: 'b' }, ['a']],
  [['-Mb', '-HMa'], {}, ['a']],
  [['--cluster-constraint=fast', '-JMine'], {}, []],
  [[], { SBATCH_CLUSTERS: 'a' }, ['a']],
])('sbatch %j with %j goes to %j', (sbatch, env, clusters) => {
  expect(clustersNamedBy(sbatch, env)).toEqual(clusters);
});

test.each(['--clusters=other', '-Mall'])('with %s, tasks are followed and cancelled where they went', (option) => {
  const { bin, folder, submit, states } = twoClusters();
  expect(submit(option)).toEqual([
    { jobId: '1', cluster: 'other', tasks: [1, 2] },
    { jobId: '2', cluster: 'other', tasks: [3] },
  ]);
  expect([states(), submit()]).toEqual([['pending', 'pending', 'pending'], []]);
  expect([cancelJob(folder), states()]).toEqual([[1, 2, 3], Array(3).fill('stopped')]);
  expect(readFileSync(join(bin, 'local.queue'), 'utf8')).toBe('1_0 RUNNING\n');

  expect(submit('--nice=0')).toEqual([{ jobId: '2', cluster: null, tasks: [1, 2, 3] }]);
  vi.stubEnv('SLURM_CLUSTERS', 'other');
  expect(states()).toEqual(['pending', 'pending', 'pending']);
});

test('a job.json that names no cluster finds its tasks, also once the options have changed', () => {
  const { bin, folder, submit, states } = twoClusters();
  submit('--clusters=other');
  const job = readJob(folder);
  writeJob(folder, { ...job, arrays: job.arrays.map(({ jobId, tasks }) => ({ jobId, tasks })) });
  writeFileSync(join(bin, 'other.queue'), '1_0 PENDING\n1_1 PENDING\n2_0 TIMEOUT\n');
  expect(states()).toEqual(['pending', 'pending', 'stopped']);
  expect(submit('--nice=0')).toMatchObject([{ cluster: null, tasks: [3] }]);
  expect(states()).toEqual(['pending', 'pending', 'pending']);
});

test('nothing is submitted again while the cluster that has the tasks does not answer', () => {
  const { bin, submit } = twoClusters();
  submit('--clusters=other');
  rmSync(join(bin, 'other.queue'));
  expect(() => submit('--nice=0')).toThrow('cannot reach other');
});
