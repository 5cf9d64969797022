// Browser tests: the built window in Chromium, against a real server, pool and workspace.
import { buffer } from 'node:stream/consumers';
import type { Browser, Page } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import type { Call } from '#shared/api/contract.ts';
import { callAt, serveSawfold } from '#test/support/cli.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';
import { needTool } from '#test/support/tools.ts';
import { findChromium, HOW_TO_GET_CHROMIUM, launchChromium } from './chromium.ts';
import { faultsOfLook, SMALL_SCREEN } from './looks.ts';

const WAIT_MS = 60_000;

export interface SawfoldWindow {
  page: Page;
  workspace: string;
  server: Awaited<ReturnType<typeof serveSawfold>>;
  /** The API, for setting up data and checking what was stored. */
  call: Call;
  /** Goes to a route, such as `/gallery?experiment=1`. The first call loads the page. */
  open(route: string): Promise<void>;
  /** Fails on a serious axe-core finding, an overlap or a cut-off, at both sizes in light and dark. */
  checkLook(name: string): Promise<void>;
  /** The file that the action saves. */
  saved(action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer; text: string }>;
  /** Console errors and requests to other addresses. Any that are left here when the test ends fail it. */
  complaints: string[];
}

let webGl = false;
/** For the tests of the file that calls it. Other files' browsers have none, and so draw folds as SVG. */
export function turnOnWebGl() {
  webGl = true;
}

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

function complaintsOf(page: Page, origin: string) {
  const complaints: string[] = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(`Console error: ${message.text()}`));
  page.on('pageerror', (error) => complaints.push(`Uncaught: ${error.stack}`));
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && url.origin !== origin) complaints.push(`Request to ${url}`);
  });
  return complaints;
}

async function openWindow(workspace: string): Promise<SawfoldWindow> {
  const [server, chromium] = await Promise.all([serveSawfold(workspace), (browser ??= launchChromium({ webGl }))]);
  const page = await chromium.newPage({
    viewport: SMALL_SCREEN,
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  onTestFinished(async () => {
    await page.context().close();
    await server.stop();
  });
  page.setDefaultTimeout(WAIT_MS);
  return {
    page,
    workspace,
    server,
    call: callAt(server.url),
    complaints: complaintsOf(page, new URL(server.url).origin),
    open: async (route) => void (await page.goto(`${server.url}#${route}`)),
    checkLook: async (name) => expect(await faultsOfLook(page, name)).toEqual([]),
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const bytes = await buffer(await download.createReadStream());
      return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
    },
  };
}

/** A test with a window of its own, on a new workspace unless it is given one. */
export function browserTest(
  title: string,
  story: (window: SawfoldWindow) => Promise<void>,
  workspace = scratchWorkspace,
) {
  test(title, async (context) => {
    needTool(context, Boolean(findChromium()), HOW_TO_GET_CHROMIUM);
    const window = await openWindow(workspace());
    try {
      await story(window);
    } finally {
      // Soft, so that it is reported beside a failure that it may explain.
      expect.soft(window.complaints).toEqual([]);
    }
  });
}
