import type { Page } from 'playwright-core';

/** Runs in the page. Writes out every character on show, once for each list of fonts that it is set in. */
function writeSamples(known: string[]): string[] {
  const samples = new Set<string>();
  const note = (element: Element, text: string) => {
    if (!text.trim() || !element.checkVisibility()) return;
    const { fontFamily } = getComputedStyle(element);
    for (const character of text.replace(/\s/g, '')) samples.add(`${character} ${fontFamily}`);
  };
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node; (node = texts.nextNode());) note(node.parentElement!, node.textContent!);
  for (const field of document.querySelectorAll<HTMLInputElement>(
    'input[type=text], input[type=search], textarea, select',
  ))
    note(field, field.value + (field.placeholder ?? '') + field.textContent);
  const fresh = [...samples].filter((sample) => !known.includes(sample));
  const sheet = document.body.appendChild(document.createElement('div'));
  sheet.id = 'font-samples';
  sheet.style.cssText = 'position: fixed; top: 0; opacity: 0';
  for (const sample of fresh) {
    const span = sheet.appendChild(document.createElement('p'));
    span.textContent = sample.slice(0, sample.indexOf(' '));
    span.style.fontFamily = sample.slice(sample.indexOf(' ') + 1);
  }
  return fresh;
}

const inOurFonts: string[] = [];

/** Text in a system's font has another size on each machine, and so would pass the other checks on only some. */
export async function systemFontFaults(page: Page): Promise<string[]> {
  const samples = await page.evaluate(writeSamples, inOurFonts);
  const faults: string[] = [];
  if (samples.length > 0) {
    await page.evaluate(async () => void (document.body.offsetHeight, await document.fonts.ready));
    const devTools = await page.context().newCDPSession(page);
    const { root } = await devTools.send('DOM.getDocument', { depth: 0 });
    await devTools.send('CSS.enable');
    const { nodeIds } = await devTools.send('DOM.querySelectorAll', {
      nodeId: root.nodeId,
      selector: '#font-samples p',
    });
    const used = await Promise.all(nodeIds.map((nodeId) => devTools.send('CSS.getPlatformFontsForNode', { nodeId })));
    await devTools.detach();
    samples.forEach((sample, at) => {
      if (used[at].fonts.every(({ isCustomFont }) => isCustomFont)) inOurFonts.push(sample);
      else faults.push(`a system font draws ${sample} (signs are added in src-shared/typeface/signs.ts)`);
    });
  }
  await page.evaluate(() => document.querySelector('#font-samples')!.remove());
  return faults;
}
