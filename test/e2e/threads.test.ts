import { expect } from 'vitest';
import { callAt, serveSawfold } from '#test/support/cli.ts';
import { scratchWorkspace } from '#test/support/scratch.ts';
import { browserTest } from './support/window.ts';

browserTest('the number of threads is set from the keyboard, and later windows keep it', async (window) => {
  const { page, open, call, checkLook } = window;
  await open('/');
  await page.getByRole('button', { name: 'Threads', exact: true }).press('Enter');
  const field = page.getByLabel('Threads that solve');
  await field.fill('0');
  await field.press('Enter');
  await page.getByText('must be a whole number from 1 to 1,024').waitFor();
  await checkLook('threads');
  await field.fill('37');
  await field.press('Enter');
  await page.getByText('Solving on 37 threads.').waitFor();
  expect((await call('status.pulse', {})).threads).toBe(37);

  const later = await serveSawfold(scratchWorkspace(), '--threads', 5);
  const callLater = callAt(later.url);
  try {
    expect((await callLater('status.pulse', {})).threads).toBe(5);
    await callLater('settings.setThreads', { threads: 38 });
    await callLater('workspace.open', { file: scratchWorkspace(), create: true });
    expect((await callLater('status.pulse', {})).threads).toBe(38);
    // The page follows by reloading, and Chromium can hang if it is closed in the middle of that.
    await Promise.all([page.waitForEvent('load'), call('workspace.open', { file: scratchWorkspace(), create: true })]);
    await page.getByRole('button', { name: 'Threads', exact: true }).waitFor();
    expect((await call('status.pulse', {})).threads).toBe(38);
  } finally {
    await later.stop();
  }
});
