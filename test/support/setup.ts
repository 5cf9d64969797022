import * as fc from 'fast-check';
import { scratchFolder } from './scratch.ts';

// No test touches the user's own data, or fetches Electron.
process.env.SAWFOLD_DATA = scratchFolder();
process.env.ELECTRON_SKIP_BINARY_DOWNLOAD = '1';

// A property test fails on every machine or on none.
fc.configureGlobal({ seed: 2014 });
