export { collectionScope } from './collection-scope.ts';
export { decodeFile } from './decoding.ts';
export { exportRuns, exportSolutions, titleOf, type Export } from './exporting.ts';
export { importItems, storeForFolding } from './folding.ts';
export { countItems, readImport, storeItems } from './importing.ts';
export { previewImport } from './preview.ts';
export { foldsToDraw } from './pictures.ts';
export { describeBatch, readRunFile, storeRunBatches } from './run-import.ts';
