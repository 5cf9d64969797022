import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Importing the real one would start its download.
    alias: { electron: join(import.meta.dirname, 'test/support/electron-stand-in.ts') },
    // Most tests wait on processes of their own, so the default of one core fewer would leave a small machine idle.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // See src-main/pool/pool.ts. Here every thread also runs Node's type stripper, which is WebAssembly.
    execArgv: ['--no-wasm-code-gc'],
    setupFiles: ['test/support/setup.ts'],
    // Generous, because a time limit here only catches hangs: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
  },
});
