import { join } from 'node:path';
import { DATA_FOLDER } from '../../installation.ts';

export const DEFAULT_WORKSPACE = join(DATA_FOLDER, 'workspace.sawfold');
