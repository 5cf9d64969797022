import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Call } from '#shared/api/contract.ts';

export const tilesOf = (page: Page) => page.getByRole('gridcell').locator('.tile');

/** Waits until the queue is empty. */
export async function finished(call: Call) {
  await expect.poll(async () => (await call('status.pulse', {})).activeExperiments, { timeout: 60_000 }).toBe(0);
}
