import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';

/** Builds a native baseline for this machine, and returns a function that runs it and parses what it prints. */
export function nativeBaseline(
  name: 'plain-saw' | 'remc' | 'density',
  parse: (text: string) => ReturnType<typeof JSON.parse> = JSON.parse,
) {
  const folder = join(import.meta.dirname, '../../out/bench');
  const program = join(folder, name);
  mkdirSync(folder, { recursive: true });
  const source = join(import.meta.dirname, 'baselines', `${name}.c`);
  execFileSync(process.env.CC ?? 'cc', ['-O3', '-march=native', source, '-o', program, '-lm']);
  return (...args: (string | number)[]) => parse(execFileSync(program, args.map(String), { encoding: 'utf8' }));
}

/** This process's CPU seconds, so that compiler and collector threads count against us. */
export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function printTable(header: string[], rows: (string | number)[][]) {
  for (const cells of [header, header.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

/** Prints a figure beside its goal. A miss fails the benchmark. */
export function reportGoal(what: string, measured: string, goal: string, met: boolean) {
  console.log(`${met ? 'met' : 'MISSED'}: ${what}: ${measured} (goal: ${goal})`);
  if (!met) process.exitCode = 1;
}
