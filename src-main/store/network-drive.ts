// SQLite's write-ahead log rests on shared memory, which a network file system does not keep in step.
import { spawnSync } from 'node:child_process';
import { realpathSync, statfsSync } from 'node:fs';

/** What Linux's statfs gives as their type. FUSE stands for sshfs, GlusterFS and the like. */
const LINUX_NETWORK_TYPES = {
  nfs: 0x6969,
  smb: 0x517b,
  smb2: 0xfe534d42,
  cifs: 0xff534d42,
  afs: 0x5346414f,
  kafs: 0x6b414653,
  ceph: 0x00c36400,
  lustre: 0x0bd00bd0,
  gpfs: 0x47504653,
  beegfs: 0x19830326,
  panfs: 0xaad7aaea,
  gfs2: 0x01161970,
  ocfs2: 0x7461636f,
  '9p': 0x01021997,
  vboxsf: 0x786f4256,
  fuse: 0x65735546,
};

export function isLinuxNetworkType(type: bigint): boolean {
  return Object.values(LINUX_NETWORK_TYPES).includes(Number(BigInt.asUintN(32, type)));
}

/** From the output of macOS's `mount`, since its statfs numbers the types anew at each boot. */
export function isOnRemoteMount(folder: string, mounts: string): boolean {
  const [innermost] = [...mounts.matchAll(/^.+? on (\/.*) \(([^()]*)\)$/gm)]
    .filter(([, point]) => point === '/' || `${folder}/`.startsWith(`${point}/`))
    .sort((a, b) => b[1].length - a[1].length);
  return innermost !== undefined && !innermost[2].split(', ').includes('local');
}

export function isOnNetworkDrive(folder: string): boolean {
  if (process.env.SAWFOLD_NETWORK_DRIVE === '1') return true;
  // The system's own realpath turns a mapped drive letter into \\server\share.
  if (process.platform === 'win32') return realpathSync.native(folder).startsWith('\\\\');
  if (process.platform === 'linux') return isLinuxNetworkType(statfsSync(folder, { bigint: true }).type);
  return isOnRemoteMount(folder, spawnSync('/sbin/mount', { encoding: 'utf8' }).stdout ?? '');
}
