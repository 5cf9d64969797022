// A real one-node Slurm, in a scratch folder, that talks only on loopback.
import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { hostname, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from './scratch.ts';

const PATH = [process.env.PATH, '/usr/sbin'].join(delimiter);
const onPath = (program: string) => PATH.split(delimiter).some((folder) => existsSync(join(folder, program)));

/** slurmd starts jobs only as root. */
export const hasSlurm = process.getuid?.() === 0 && ['munged', 'slurmctld', 'slurmd', 'sbatch'].every(onPath);
export const HOW_TO_GET_SLURM =
  'The Slurm test needs root, and on Debian: apt install slurmctld slurmd slurm-client munge';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function until(what: string, isReady: () => boolean) {
  for (let tries = 0; !isReady(); tries++) {
    if (tries === 600) throw new Error(`${what} did not come up.`);
    await sleep(100);
  }
}

/** Sets SLURM_CONF, so that Slurm's commands in this process and its children reach this Slurm and no other. */
export async function startSlurm(maxArraySize: number) {
  const folder = scratchFolder();
  const at = (name: string) => join(folder, name);
  const host = hostname().split('.')[0];
  for (const name of ['state', 'spool']) mkdirSync(at(name));
  writeFileSync(at('munge.key'), randomBytes(128), { mode: 0o600 });
  writeFileSync(
    at('slurm.conf'),
    `ClusterName=test
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${userInfo().username}
AuthInfo=socket=${at('munge.socket')}
StateSaveLocation=${at('state')}
SlurmdSpoolDir=${at('spool')}
SlurmctldPidFile=${at('slurmctld.pid')}
SlurmdPidFile=${at('slurmd.pid')}
SlurmctldLogFile=${at('slurmctld.log')}
SlurmdLogFile=${at('slurmd.log')}
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MaxArraySize=${maxArraySize}
NodeName=${host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=ALL Default=YES State=UP
PartitionName=other Nodes=ALL State=UP
`,
  );
  process.env.SLURM_CONF = at('slurm.conf');

  const daemons: ChildProcess[] = [];
  const start = (program: string, ...args: string[]) =>
    daemons.push(spawn(program, args, { stdio: 'ignore', env: { ...process.env, PATH } }));
  const stop = async () => {
    for (const daemon of daemons.toReversed()) if (daemon.kill()) await once(daemon, 'exit');
  };
  try {
    const files = {
      socket: 'munge.socket',
      'key-file': 'munge.key',
      'pid-file': 'munge.pid',
      'seed-file': 'munge.seed',
    };
    start('munged', '--foreground', '--force', ...Object.entries(files).map(([flag, name]) => `--${flag}=${at(name)}`));
    await until('munged', () => existsSync(at('munge.socket')));
    start('slurmctld', '-D');
    start('slurmd', '-D');
    await until(
      'Slurm',
      () => spawnSync('sinfo', ['--noheader', '--format=%T'], { encoding: 'utf8' }).stdout.trim() === 'idle',
    );
  } catch (error) {
    await stop();
    throw error;
  }
  const slurm = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: 'utf8' }).trim();
  return {
    slurm,
    async stop() {
      slurm('scancel', `--user=${userInfo().username}`);
      await until('An empty queue', () => slurm('squeue', '--noheader') === '').finally(stop);
    },
  };
}
