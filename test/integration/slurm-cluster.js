// A real one-node Slurm on loopback, with its own munge, in a scratch folder. Needs root and Debian's packages.
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'boltzmark-cluster-'));
  const at = (name) => join(folder, name);
  chmodSync(folder, 0o755);
  for (const name of ['state', 'spool']) mkdirSync(at(name));
  writeFileSync(at('munge.key'), randomBytes(128), { mode: 0o600 });
  const [controllerPort, nodePort] = await freePorts(2);
  const settings = {
    ClusterName: 'test',
    SlurmctldHost: `${hostname().split('.')[0]}(127.0.0.1)`,
    SlurmctldPort: controllerPort,
    SlurmdPort: nodePort,
    SlurmUser: 'root',
    AuthType: 'auth/munge',
    AuthInfo: `socket=${at('munge.socket')}`,
    StateSaveLocation: at('state'),
    SlurmdSpoolDir: at('spool'),
    SlurmctldPidFile: at('slurmctld.pid'),
    SlurmdPidFile: at('slurmd.pid'),
    SlurmctldLogFile: at('slurmctld.log'),
    SlurmdLogFile: at('slurmd.log'),
    ProctrackType: 'proctrack/linuxproc',
    TaskPlugin: 'task/none',
    MpiDefault: 'none',
    SlurmdParameters: 'config_overrides',
    SelectType: 'select/cons_tres',
    SelectTypeParameters: 'CR_CPU',
    SchedulerParameters: 'batch_sched_delay=0,sched_interval=1',
    KillWait: 2,
    ReturnToService: 2,
    NodeName: 'node NodeAddr=127.0.0.1 CPUs=4 RealMemory=8000',
    PartitionName: 'test Nodes=node Default=YES State=UP',
  };
  writeFileSync(
    at('slurm.conf'),
    Object.entries(settings)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(''),
  );

  const env = { ...process.env, SLURM_CONF: at('slurm.conf'), PATH: `${process.env.PATH}:/usr/sbin` };
  const call = (program, ...args) =>
    execFileSync(program, args, { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
  const daemons = [];
  const daemon = (program, ...args) =>
    once(daemons[daemons.push(spawn(program, args, { env, stdio: 'ignore' })) - 1], 'spawn');
  const stop = async () => {
    for (const child of daemons.toReversed()) if (child.exitCode === null && child.kill()) await once(child, 'exit');
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    const files = {
      socket: 'munge.socket',
      'key-file': 'munge.key',
      'pid-file': 'munge.pid',
      'seed-file': 'munge.seed',
    };
    await daemon(
      'munged',
      '--foreground',
      '--force',
      ...Object.entries(files).map(([flag, name]) => `--${flag}=${at(name)}`),
    );
    await vi.waitFor(() => call('munge', '--no-input', `--socket=${at('munge.socket')}`), { timeout: 30_000 });
    await daemon('slurmctld', '-D');
    await daemon('slurmd', '-D', '-N', 'node');
    await vi.waitUntil(() => call('sinfo', '--noheader', '--format=%T').trim() === 'idle', {
      timeout: 60_000,
      interval: 300,
    });
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, call, stop };
}
