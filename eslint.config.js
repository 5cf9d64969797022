import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noCycles } from './eslint.cycles.js';

const ENTRY_LAYERS = ['desktop', 'server', 'cli', 'host'];
const electron = { regex: '^electron(/|$)', message: 'Only src-main/desktop imports electron.' };
const node = { regex: '^node:', message: 'This layer runs without Node.' };
const api = { regex: '^(\\.\\.?/)+api/', message: 'api/ is the top of src-shared.' };
const climbing = { regex: '\\.\\./(src-|resources|test/)', message: 'Cross top-level folders with a # import.' };

const topFolders = (...names) => ({ regex: `^#(${names.join('|')})/`, message: 'Imports point one way.' });
const mainLayers = (...names) => ({
  regex: `^(#main/|(\\.\\./)+)(${names.join('|')})/`,
  message: 'Imports point one way: see docs/architecture.md.',
});
const behindDoors = (start) => ({
  regex: `^${start}[\\w-]+/(?!index\\.ts$)`,
  message: "Use the service's door, its index.ts.",
});
const servicesInside = behindDoors('(#main/|(\\.\\./)+)services/');
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [climbing, ...patterns] }] },
});
const forbidInMain = (layer, ...patterns) =>
  forbid([`src-main/${layer}${layer.endsWith('.ts') ? '' : '/**'}`], topFolders('renderer', 'test'), ...patterns);

export default defineConfig(
  { ignores: ['out', 'dist', 'test-output'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  {
    // Prettier owns layout.
    rules: {
      ...Object.fromEntries(
        Object.entries(vue.rules)
          .filter(([, rule]) => rule.meta.type === 'layout')
          .map(([name]) => [`vue/${name}`, 'off']),
      ),
    },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  { files: ['src-renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['src-main/**', 'test/**', '*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src-*/**/*.{ts,vue}'],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'vue/require-default-prop': 'off',
    },
  },
  {
    files: ['src-*/**'],
    plugins: { layers: { rules: { 'no-cycles': noCycles } } },
    rules: { 'layers/no-cycles': 'error' },
  },
  // AssemblyScript has 64-bit integer literals.
  { files: ['**/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },

  forbid(['src-shared/**'], electron, node, topFolders('main', 'renderer', 'test'), api),
  forbid(['src-renderer/**'], electron, node, topFolders('main', 'test')),
  forbidInMain('solvers', electron, topFolders('resources'), mainLayers(...ENTRY_LAYERS, 'services', 'store', 'pool')),
  forbidInMain('store', electron, mainLayers(...ENTRY_LAYERS, 'services', 'pool')),
  forbidInMain('pool', electron, mainLayers(...ENTRY_LAYERS, 'services', 'store')),
  forbidInMain('services', electron, mainLayers(...ENTRY_LAYERS)),
  forbidInMain('services/*/*.ts', electron, mainLayers(...ENTRY_LAYERS), behindDoors('\\.\\./')),
  forbidInMain('host', electron, servicesInside, mainLayers('desktop', 'server', 'cli', 'pool', 'solvers')),
  forbidInMain('server', electron, servicesInside, mainLayers('desktop', 'cli', 'store', 'pool', 'solvers')),
  forbidInMain('cli', electron, servicesInside, mainLayers('desktop', 'store', 'pool', 'solvers')),
  forbidInMain('desktop', servicesInside, mainLayers('cli', 'store', 'pool', 'solvers')),
);
