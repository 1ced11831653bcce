import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../src/platform/paths.js';

const run = promisify(execFile);

/** What the app itself depends on. */
const OWN = ['@apollo/client', '@urql/core', 'standardwebhooks', 'ws'];

function link(names: string[], folder: string): void {
  for (const name of names) {
    const path = join(folder, 'node_modules', name);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.symlinkSync(packagePath('node_modules', name), path);
  }
}

/** Someone's app, with the packed package installed. Links stand in for the registry. */
export class Project {
  readonly folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'matric-app-')));
  private readonly children: ChildProcess[] = [];

  async install(): Promise<void> {
    const pack = ['pack', '--json', '--pack-destination', this.folder];
    const [{ filename }] = JSON.parse((await run('npm', pack, { cwd: packagePath() })).stdout);
    const installed = join(this.folder, 'node_modules', 'matric');
    fs.mkdirSync(installed, { recursive: true });
    await run('tar', ['xzf', join(this.folder, filename), '--strip-components=1', '-C', installed]);
    const { dependencies } = JSON.parse(fs.readFileSync(join(installed, 'package.json'), 'utf8'));
    link(Object.keys(dependencies), installed);
    link(OWN, this.folder);
    this.write({ 'package.json': '{ "type": "module" }' });
  }

  write(files: Record<string, string>): void {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      fs.writeFileSync(join(this.folder, name), content);
    }
  }

  /** What Node prints. It must end by itself, and well. */
  async node(args: string[], env: Record<string, string> = {}): Promise<string> {
    const options = { cwd: this.folder, env, timeout: 50_000 };
    const { stdout } = await run(process.execPath, args, options).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    return stdout.trim();
  }

  /** A program that runs on, and the lines that it has printed so far. */
  start(file: string, env: Record<string, string> = {}) {
    const child = spawn(process.execPath, [file], {
      cwd: this.folder,
      env,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.children.push(child);
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    return { lines: () => output.split('\n').slice(0, -1), input: child.stdin };
  }

  async remove(): Promise<void> {
    for (const child of this.children) if (child.kill()) await once(child, 'exit');
    fs.rmSync(this.folder, { recursive: true });
  }
}
