import { execFileSync } from 'node:child_process';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { basename, delimiter, resolve } from 'node:path';

/** A pid is reused, so it names a process only together with the moment that the process began. */
export interface ProcessId {
  pid: number;
  began: string;
}

interface Description {
  name: string;
  began: string;
}

/** None of the operator's PG* or locale variables may steer a child, and no secret reaches it. */
export const childEnvironment = () => ({ PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' });

/** The process that has this pid now. One that has ended but is not yet reaped counts as gone. */
export function describeProcess(pid: number): Description | undefined {
  try {
    return process.platform === 'linux' ? askProc(pid) : askPs(pid);
  } catch (error) {
    const { code, status } = error as { code?: string; status?: number };
    if (code === 'ENOENT' || code === 'ESRCH' || status === 1) return undefined;
    throw error;
  }
}

function askProc(pid: number): Description | undefined {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  const nameEnd = stat.lastIndexOf(')');
  const fields = stat.slice(nameEnd + 2).split(' ');
  if (fields[0] === 'Z') return undefined;
  // The start time counts from boot, so the same one can come again after a reboot.
  const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').slice(0, 8);
  return { name: stat.slice(stat.indexOf('(') + 1, nameEnd), began: `${boot}${fields[19]}` };
}

function askPs(pid: number): Description | undefined {
  const line = execFileSync('/bin/ps', ['-o', 'stat=,lstart=,comm=', '-p', String(pid)], {
    encoding: 'utf8',
    env: childEnvironment(),
  });
  const [state = 'Z', ...words] = line.trim().split(/\s+/);
  if (state.startsWith('Z')) return undefined;
  const began = words.slice(0, 5).join('').replaceAll(':', '');
  return { name: basename(words.slice(5).join(' ')), began };
}

export function identify(pid: number): ProcessId {
  return { pid, began: describeProcess(pid)?.began ?? 'gone' };
}

export const isRunning = ({ pid, began }: ProcessId) => describeProcess(pid)?.began === began;

/** Does nothing when the process has ended, whoever has its pid now. */
export function signal(target: ProcessId, name: NodeJS.Signals): void {
  try {
    if (isRunning(target)) process.kill(target.pid, name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

/** The first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
