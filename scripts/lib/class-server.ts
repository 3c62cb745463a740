// Building the class server, and running it on loopback for tests and the benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { inlinePage } from './build-site.ts';
import { output, run } from './shell.ts';
import { serverNotices } from './third-party.ts';

/** crate/class/build.rs reads this folder. */
const STAGED = 'www/generated/class';

const FROM_DIST = [
  'index.html',
  'hindsight.js',
  'hindsight.mjs',
  'hindsight-widget.mjs',
  'hindsight_widget.py',
];

export type Profile = 'debug' | 'release';

/** Puts dist/ and the phone page inside the binary, and gives the binary's path. */
export async function buildServer(profile: Profile): Promise<string> {
  mkdirSync(STAGED, { recursive: true });
  stage('join.html', await inlinePage('www/activities/classroom/phone/join.html'));
  for (const name of FROM_DIST) stage(name, readFileSync(`dist/${name}`, 'utf8'));
  const host = /^host: (\S+)/m.exec(output('rustc', ['-vV']) ?? '')?.[1] ?? '';
  stage('THIRD-PARTY.txt', `${readFileSync('dist/THIRD-PARTY.txt', 'utf8')}\n${serverNotices(host)}`);
  run('cargo', [
    'build',
    '--locked',
    '-p',
    'hindsight-class',
    profile === 'release' ? '--release' : '--quiet',
  ]);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return `${process.env.CARGO_TARGET_DIR ?? 'target'}/${profile}/hindsight-class${suffix}`;
}

/** Leaves an unchanged file alone, since cargo goes by its time. */
function stage(name: string, text: string): void {
  const path = `${STAGED}/${name}`;
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

export interface RunningServer {
  pid: number;
  port: number;
  /** With no slash at the end. */
  origin: string;
  /** Ends it as a crash would, with no chance to save. */
  kill(): Promise<void>;
}

export async function startServer(
  binary: string,
  data: string,
  port = 0,
  flags: string[] = [],
): Promise<RunningServer> {
  const args = ['--host', '127.0.0.1', '--port', String(port), '--data', data, ...flags];
  const child = spawn(binary, args, { stdio: ['ignore', 'pipe', 'inherit'], env: {} });
  const stop = (): boolean => child.kill('SIGKILL');
  process.once('exit', stop);
  const exited = once(child, 'exit').then(() => process.off('exit', stop));
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited.then(() => [''])]);
  const bound = /http:\/\/127\.0\.0\.1:(\d+)/.exec(line);
  if (!bound || !child.pid) throw new Error('The class server did not start.');
  return {
    pid: child.pid,
    port: Number(bound[1]),
    origin: bound[0],
    kill: async () => void (stop(), await exited),
  };
}
