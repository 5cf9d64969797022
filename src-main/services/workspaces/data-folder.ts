import envPaths from 'env-paths';
import { join } from 'node:path';

/** SAWFOLD_DATA moves it, as suits a home folder on a network drive, where SQLite is not safe. */
export const DATA_FOLDER = process.env.SAWFOLD_DATA || envPaths('sawfold', { suffix: '' }).data;
export const DEFAULT_WORKSPACE = join(DATA_FOLDER, 'workspace.sawfold');
