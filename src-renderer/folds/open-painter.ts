import type { Painter } from './webgl/painter.ts';

/** Null where there is no WebGL, and three.js is then never loaded. */
export async function openPainter(canvas: HTMLCanvasElement): Promise<Painter | null> {
  // Multisampling would smooth only the squares that capsules are traced on.
  const context = canvas.getContext('webgl2', { antialias: false, powerPreference: 'low-power' });
  if (!context) return null;
  const loaded = await import('./webgl/painter.ts').catch(() => null);
  if (loaded && !context.isContextLost()) return new loaded.Painter(context);
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return null;
}
