import {
  PART_TITLES,
  type ReplicationForecast,
  type ReplicationPart,
  type ReplicationResult,
  type ReplicationRow,
} from './result.ts';
import type { Block, Section } from '../reports/report.ts';
import { counted, formatDuration } from '../text.ts';
import { DIFFERENCES } from './differences.ts';
import { figure7Blocks, growthRates } from './figure-7.ts';
import { figure8Blocks } from './figure-8.ts';
import { hexagonalBlocks, hexagonalVerdict } from './hexagonal.ts';
import { agreement, figure4Blocks, tableBlocks } from './paper-tables.ts';

export const REPLICATION_TITLE = 'Replication of Brglez 2014';

interface Presentation {
  about: string;
  /** What the runs show, in a sentence or two. Empty while there are too few. */
  finding?: (rows: readonly ReplicationRow[]) => string;
  blocks: (rows: readonly ReplicationRow[]) => Block[];
}

const PRESENTATIONS: Readonly<Record<ReplicationPart, Presentation>> = {
  'table-1': {
    about: 'Ten beads of weight 4 to energy −4, under each of the three plans.',
    finding: agreement,
    blocks: tableBlocks,
  },
  'figure-4': {
    about: 'Co-design (Plan C) of ten beads, at six pairs of weight and target.',
    finding: agreement,
    blocks: figure4Blocks,
  },
  'table-2': {
    about:
      'Three standard instances are folded (Plan A), then co-designed (Plan C) at their length and weight, to the same energy and to a lower one.',
    finding: agreement,
    blocks: tableBlocks,
  },
  'figure-7': {
    about:
      'Chains of 16 to 25 H are folded to their optimum. The paper sees one regime for lengths 16, 20 and 25, and another for the rest.',
    finding: growthRates,
    blocks: figure7Blocks,
  },
  'figure-8': {
    about:
      'Folds from the experiments of Table 2. "Equivalent" and "Better" keep an instance’s length and weight but have another sequence, so they beat no record for the instance itself.',
    blocks: figure8Blocks,
  },
  hexagonal: {
    about:
      'The paper suggests that the walk may find energy minima in fewer steps on its hexagonal lattice, here called triangular, than on the square one.',
    finding: hexagonalVerdict,
    blocks: hexagonalBlocks,
  },
};

export function replicationSection({ part, source, rows }: ReplicationResult): Section {
  const { about, finding, blocks } = PRESENTATIONS[part];
  const notes = DIFFERENCES[part];
  const differences: Block[] =
    notes.length > 0 ? [{ kind: 'notes', title: 'Known differences from the paper', notes }] : [];
  return {
    title: PART_TITLES[part],
    summary: `${about} ${finding?.(rows) ?? ''}`.trim(),
    blocks: [...blocks(rows), ...differences, { kind: 'notes', title: 'Source', notes: [`${source}.`] }],
  };
}

export function forecastText({ runs, seconds, threads }: ReplicationForecast): string {
  if (runs === 0) return 'All of these runs are already stored.';
  const time = seconds < 1 ? 'under a second' : `about ${formatDuration(Math.round(Number(seconds.toPrecision(2))))}`;
  return `Expected time: ${time} on ${counted(threads, 'thread')}, for ${counted(runs, 'run')}.`;
}
