// The built server and Chromium, with what it takes to time them.
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Page } from 'playwright-core';
import type { InputOf, MethodName, OutputOf } from '#shared/api/contract.ts';
import { launchChromium } from '#test/e2e/support/chromium.ts';
import { SAWFOLD } from '#test/support/cli.ts';
import type { ProbeReading } from './main-thread-probe.ts';

export interface Timing {
  ms: number;
  /** Means something only while nothing is being solved. */
  cpuMs: number;
}

export async function openRig(workspace: string) {
  const browser = await launchChromium();
  const probe = ['--import', import.meta.resolve('./main-thread-probe.ts')];
  // Does nothing, so its holds are the time that this machine makes any process wait for a core.
  const idler = spawn(process.execPath, [...probe, '--eval', 'process.stdin.resume()'], {
    stdio: ['pipe', 'ignore', 'inherit', 'ipc'],
  });
  const server = fork(SAWFOLD, ['serve', '--no-open', '--json', '--workspace', workspace], {
    execArgv: probe,
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const [line] = await once(createInterface(server.stdout!), 'line');
  const { url } = JSON.parse(line) as { url: string };
  const [context, devTools] = [
    await browser.newContext({ viewport: { width: 1920, height: 1080 } }),
    await browser.newBrowserCDPSession(),
  ];
  context.setDefaultTimeout(120_000);
  const longestHold = { ms: 0, cpuMs: 0 };

  async function serverCpuMs() {
    server.send('read');
    const [reading] = (await once(server, 'message')) as ProbeReading[];
    for (const unit of ['ms', 'cpuMs'] as const)
      longestHold[unit] = Math.max(longestHold[unit], reading.longestHold[unit]);
    return reading.cpuMs;
  }

  return {
    url,
    serverCpuMs,
    newPage: () => context.newPage(),
    async browserCpuMs() {
      const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
      return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    },
    /** The main thread's longest hold since this was last called, and an idle process's in the same time. */
    async takeLongestHold(): Promise<Timing & { idleMs: number }> {
      await serverCpuMs();
      idler.send('read');
      const [idle] = (await once(idler, 'message')) as ProbeReading[];
      const taken = { ...longestHold, idleMs: idle.longestHold.ms };
      longestHold.ms = longestHold.cpuMs = 0;
      return taken;
    },
    /** One call from a page, from sending it to having its answer parsed. */
    async timeCall<Name extends MethodName>(page: Page, method: Name, input: InputOf<Name>) {
      const cpuBefore = await serverCpuMs();
      const { ms, text } = await page.evaluate(
        async ([path, body]) => {
          const headers = { Authorization: `Bearer ${new URLSearchParams(location.search).get('token')}` };
          const began = performance.now();
          const text = await (await fetch(path, { method: 'POST', headers, body })).text();
          if (!JSON.parse(text).ok) throw new Error(`${path}: ${text}`);
          return { ms: performance.now() - began, text };
        },
        [`/api/${method}`, JSON.stringify(input)],
      );
      return { ms, cpuMs: (await serverCpuMs()) - cpuBefore, value: JSON.parse(text).value as OutputOf<Name> };
    },
    async close() {
      await browser.close();
      idler.kill();
      server.kill();
      await once(server, 'exit');
    },
  };
}

export type Rig = Awaited<ReturnType<typeof openRig>>;
