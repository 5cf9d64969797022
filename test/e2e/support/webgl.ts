import type { Page } from 'playwright-core';

export interface WebGlUse {
  /** Contexts that were ever made, those that are not given back, and those that the collector could not take. */
  made: number;
  live: number;
  held: number;
  /** In the live contexts. */
  buffers: number;
  frames: number;
}

/** Counts from outside what the page does with WebGL. Call it before the page loads. */
export async function watchWebGl(page: Page) {
  await page.addInitScript(() => {
    const contexts: WeakRef<WebGL2RenderingContext>[] = [];
    const buffers = new WeakMap<object, number>();
    let frames = 0;
    function after(owner: object, name: string, note: (self: object, result: unknown) => unknown) {
      const original = Reflect.get(owner, name);
      Reflect.set(owner, name, function (this: object, ...given: unknown[]) {
        const result = original.apply(this, given);
        note(this, result);
        return result;
      });
    }
    for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
      after(
        prototype,
        'getContext',
        (_, made) =>
          made instanceof WebGL2RenderingContext &&
          !buffers.has(made) &&
          buffers.set(made, 0) &&
          contexts.push(new WeakRef(made)),
      );
    }
    const { prototype } = WebGL2RenderingContext;
    after(prototype, 'createBuffer', (context) => buffers.set(context, (buffers.get(context) ?? 0) + 1));
    after(prototype, 'deleteBuffer', (context) => buffers.set(context, buffers.get(context)! - 1));
    after(prototype, 'clear', () => frames++);
    Reflect.set(window, 'webGlUse', (): WebGlUse => {
      const held = contexts.flatMap((context) => context.deref() ?? []);
      const live = held.filter((context) => !context.isContextLost());
      const inUse = live.reduce((sum, context) => sum + (buffers.get(context) ?? 0), 0);
      return { made: contexts.length, live: live.length, held: held.length, buffers: inUse, frames };
    });
  });
  return () => page.evaluate((): WebGlUse => Reflect.get(window, 'webGlUse')());
}

export function nextFrame(page: Page) {
  return page.evaluate(() => new Promise<void>((done) => requestAnimationFrame(() => setTimeout(done))));
}

export function painted(page: Page) {
  return page.locator('canvas[data-painted]').first().waitFor();
}
