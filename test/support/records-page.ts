// The tables of docs/records.md, from the bundled data.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');
const TABLES_HEADING = '## By lattice\n';
const COLUMNS = ['Instance', 'Beads', 'Published', 'Source', 'Found', 'Seed', 'Probes', 'Bound', 'CPU s'];

export const RECORDS_PAGE = join(ROOT, 'docs/records.md');

const bundled = (name: string) => JSON.parse(readFileSync(join(ROOT, `resources/${name}.json`), 'utf8'));
const line = (cells: unknown[]) => `| ${cells.join(' | ')} |`;
const signed = (energy: number) => `−${-energy}`;

/** The page as it should be. It reads the files afresh, since a benchmark may just have changed them. */
export function recordsPage(): string {
  const [instances, folds, bounds] = ['instances', 'best-folds', 'own-bounds'].map(bundled);
  const sources = [...new Set(instances.map(({ source }) => source))];
  function row({ id, sequence, bestKnownEnergy, provenOptimal, source }) {
    const [fold, bound] = [folds, bounds].map((rows) => rows.find(({ instance }) => instance === id));
    const published = [signed(bestKnownEnergy) + (provenOptimal ? '\\*' : ''), sources.indexOf(source) + 1];
    const energy = fold && (fold.energy < bestKnownEnergy ? `**${signed(fold.energy)}**` : signed(fold.energy));
    const lowest = bound && (bound.lowerBound === fold?.energy ? 'Proven' : signed(bound.lowerBound));
    const seconds = bound?.maxSeconds ?? bound?.cpuSeconds;
    return line([id, sequence.length, ...published, energy, fold?.seed, fold?.probes, lowest, seconds]);
  }
  const tables = [...Map.groupBy(instances, ({ lattice }) => lattice)].map(([lattice, members]) =>
    [`### ${lattice}\n`, line(COLUMNS), line(COLUMNS.map(() => '---')), ...members.map(row)].join('\n'),
  );
  const credits = sources.map((source, at) => `${at + 1}. ${source}`).join('\n');
  const [opening] = readFileSync(RECORDS_PAGE, 'utf8').split(TABLES_HEADING);
  return `${opening}${TABLES_HEADING}\n${tables.join('\n\n')}\n\n## Sources\n\n${credits}\n`;
}
