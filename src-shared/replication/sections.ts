import {
  PAPER_SOLVER,
  PART_TITLES,
  type ReplicationForecast,
  type ReplicationPart,
  type ReplicationResult,
  type ReplicationRow,
} from './result.ts';
import type { Block, Section } from '../reports/report.ts';
import { counted, formatDuration } from '../text.ts';
import type { WalkSolver } from '../walk/rules.ts';
import { differencesOf, INFERRED_RULES } from './differences.ts';
import { digitOrderBlocks, digitOrderVerdict } from './digit-orders.ts';
import { figure7Blocks, growthRates } from './figure-7.ts';
import { figure8Blocks } from './figure-8.ts';
import { hexagonalBlocks, hexagonalVerdict } from './hexagonal.ts';
import { agreement, figure4Blocks, tableBlocks } from './paper-tables.ts';
import { tieRuleBlocks, tieRuleFinding } from './tie-rule.ts';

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
  'tie-rule': {
    about:
      'Both walks on the rows of Table 1, Figure 4 and Table 2. saw breaks ties evenly, as the paper’s text says. In saw-2014 a turn beats a flip and lowering a digit beats raising it. It also draws its start otherwise, and keeps more marks.',
    finding: tieRuleFinding,
    blocks: tieRuleBlocks,
  },
  'digit-orders': {
    about:
      'The hexagonal hypothesis with saw-2014, under several orders of the triangular turn digits. The order decides which folds are neighbours, and also which turns a tie and a start favour. Each row has at most 200 runs of 2^22 probes, since under some orders many runs get stuck.',
    finding: digitOrderVerdict,
    blocks: digitOrderBlocks,
  },
};

const SOLVER_SENTENCES: Readonly<Record<WalkSolver, string>> = {
  saw: 'Ours is saw, the walk as the paper’s text states it. To get the paper’s numbers, run saw-2014.',
  'saw-2014': 'Ours is saw-2014, the walk as the paper’s program ran it.',
};

export function replicationSection({ part, solver, source, rows }: ReplicationResult): Section {
  const { about, finding, blocks } = PRESENTATIONS[part];
  const notes = differencesOf(part, solver ?? PAPER_SOLVER);
  const sources = [`${source}.`, ...(solver === 'saw' ? [] : [INFERRED_RULES])];
  const differences: Block[] =
    notes.length > 0 ? [{ kind: 'notes', title: 'Known differences from the paper', notes }] : [];
  return {
    title: PART_TITLES[part],
    summary: [about, solver && SOLVER_SENTENCES[solver], finding?.(rows)].filter(Boolean).join(' '),
    blocks: [...blocks(rows), ...differences, { kind: 'notes', title: 'Source', notes: sources }],
  };
}

export function forecastText({ runs, seconds, threads }: ReplicationForecast): string {
  if (runs === 0) return 'All of these runs are already stored.';
  const time = seconds < 1 ? 'under a second' : `about ${formatDuration(Math.round(Number(seconds.toPrecision(2))))}`;
  return `Expected time: ${time} on ${counted(threads, 'thread')}, for ${counted(runs, 'run')}.`;
}
