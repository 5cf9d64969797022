export { figureFile } from './figure-file.ts';
