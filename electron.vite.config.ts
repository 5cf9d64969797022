import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { interSubsets } from './src-main/services/figures/fonts.ts';
import { SIGNS } from './src-shared/typeface/signs.ts';
import { cutFont } from './src-shared/typeface/typeface.ts';

// The bundles contain other people's code, whose licences must travel with it.
const license = { fileName: 'third-party-licences.md' };

const signsFont: Plugin = {
  name: 'signs-font',
  generateBundle() {
    const { file } = cutFont(interSubsets(), 'Sawfold Signs', 400, [...SIGNS.keys()].join(''));
    this.emitFile({ type: 'asset', fileName: 'assets/signs.ttf', source: file });
  },
};

export default defineConfig({
  main: {
    build: {
      license,
      rolldownOptions: {
        input: {
          cli: 'src-main/cli/main.ts',
          desktop: 'src-main/desktop/main.ts',
          'pool-worker': 'src-main/pool/worker.ts',
          'service-thread': 'src-main/host/service-thread.ts',
        },
        // Threads call their entries' exports by name.
        preserveEntrySignatures: 'exports-only',
        // One flat folder, because installation.ts finds the other parts from its own chunk.
        output: { format: 'es', entryFileNames: '[name].js', chunkFileNames: 'chunk-[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload must be one CommonJS file.
      rolldownOptions: {
        input: 'src-main/desktop/preload.ts',
        output: { format: 'cjs', entryFileNames: 'preload.cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue(), signsFont],
    build: {
      license,
      // The content security policy allows no font in a data URL.
      assetsInlineLimit: 0,
      minify: true,
      chunkSizeWarningLimit: 2000,
      // Otherwise a screen opens with dozens of requests for a few hundred bytes each.
      cssCodeSplit: false,
      rolldownOptions: {
        input: 'src-renderer/index.html',
        output: {
          codeSplitting: {
            groups: [{ name: 'common', test: /@lucide|src-renderer.controls.(?!TableCard|PagedTable)/ }],
          },
        },
      },
    },
  },
});
