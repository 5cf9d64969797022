// Reads a table in which a row is a run of anybody's solver.
import { stoppingBound } from '../../hp/bounds.ts';
import type { Plan, Problem } from '../../hp/problem.ts';
import type { StoredRun } from '../../hp/run.ts';
import { weightOf } from '../../hp/sequence.ts';
import { LIMITS } from '../../limits.ts';
import { targetRefusal } from '../../studies/wording.ts';
import { excerpt, unlessFaulty, type Field } from '../files/draft.ts';
import { readPagesWith, withPlainLines, type ReadFile, type UnreadFile } from '../files/page-reader.ts';
import type { Findings } from '../files/findings.ts';
import { spellChains, type SpeltChain } from '../files/interpretation.ts';
import type { Page } from '../files/page.ts';
import type { Header } from '../files/table-header.ts';
import { collisionOf } from '../fold-reader.ts';
import { caught, Misread } from '../reading.ts';
import { lookLikeRuns, secondsPerUnitOf, type RunColumn } from './run-columns.ts';
import { countIn, decimalMarkOf, isAmbiguous, secondsIn, seedIn, traceIn } from './run-numbers.ts';
import { isOwnTable, runHeaderOf, runRows, type RunOptions, type RunRow } from './run-rows.ts';
import { countsContacts, energyIn, improvementsOf, resultOf, type Warn } from './run-scoring.ts';

export interface ReadRun {
  solver: string;
  problem: Problem;
  instance: string | null;
  target: number | null;
  run: Omit<StoredRun, 'index' | 'stop'>;
}

type Chain = SpeltChain<RunRow>;
type Effort = Pick<StoredRun, 'probes' | 'cpuSeconds' | 'walkLength' | 'restarts'>;

const COUNTS = { probes: 'number of evaluations', walkLength: 'number of steps', restarts: 'number of restarts' };

/** A column's own numbers show its decimal mark, or else the rest of the table's do. */
function effortReader(header: Header<RunColumn>, rows: readonly RunRow[]): (row: RunRow, warn: Warn) => Effort {
  const columns = ['seconds', 'energy', 'probes', 'walkLength', 'restarts'] as const;
  const own = new Map(columns.map((column) => [column, decimalMarkOf(rows.map(({ cells }) => cells[column]))]));
  const usual = [...own.values()].find(Boolean);
  const unit = secondsPerUnitOf(header.names[header.columns.get('seconds') ?? -1] ?? '');
  return ({ cells }, warn) => {
    const count = (column: keyof typeof COUNTS): number | null => {
      const [field, mark] = [cells[column], own.get(column) ?? usual];
      if (!field) return null;
      if (isAmbiguous(field) && field.text.endsWith('.000') && mark === undefined)
        warn('Nothing shows the decimal mark, and a count such as 5.000 was read as five thousand.');
      return countIn(field, COUNTS[column], mark);
    };
    const mark = own.get('seconds') ?? usual;
    if (isAmbiguous(cells.seconds) && cells.seconds?.text.includes(',') && mark === undefined)
      warn('Nothing shows the decimal mark, and a time such as 1,234 was read as a little over 1.');
    return {
      probes: count('probes'),
      cpuSeconds: cells.seconds ? secondsIn(cells.seconds, unit, mark) : null,
      walkLength: count('walkLength'),
      restarts: count('restarts'),
    };
  };
}

/** Sawfold 1.0's runs CSV has no plan, and that of one experiment no target. Its experiment's rows show both. */
function completeOwnRows(chains: readonly Chain[]): void {
  for (const members of Map.groupBy(chains, ({ draft }) => draft.cells.experiment?.text).values()) {
    const [first] = members;
    const areAlike = (part: (chain: Chain) => unknown): boolean => members.every((one) => part(one) === part(first));
    const plan = areAlike(({ sequence }) => sequence) ? 'A' : areAlike(({ spelling }) => spelling?.fold) ? 'B' : 'C';
    const hit = members.find(({ draft }) => draft.cells.outcome?.text === 'hit');
    for (const { draft } of members) {
      draft.cells.plan = { text: plan, offset: draft.offset };
      draft.cells.target ??= hit?.draft.cells.energy;
    }
  }
}

function problemOf({ draft: { cells }, lattice, sequence, spelling }: Chain): Problem {
  const { text, offset } = cells.plan ?? { text: 'A', offset: 0 };
  const plan = /^(?:plan )?([ABC])$/i.exec(text)?.[1].toUpperCase() as Plan | undefined;
  if (!plan) throw new Misread(`The plan, ${excerpt(text)}, is not A, B or C.`, offset);
  if (plan === 'A') return { plan, lattice, sequence };
  const weight = weightOf(sequence);
  if (plan === 'C') return { plan, lattice, length: sequence.length, weight };
  if (!spelling?.fold || collisionOf(spelling)) throw new Misread('A run of Plan B needs its feasible fold.', offset);
  return { plan, lattice, fold: spelling.fold, weight };
}

function shortText({ text, offset }: Field, what: string): string {
  // Half, to leave room for it in an experiment's name.
  if (text.length <= LIMITS.maxNameLength / 2) return text.replace(/[\s\p{Cc}]+/gu, ' ');
  throw new Misread(`${what} has at most ${LIMITS.maxNameLength / 2} characters.`, offset);
}

function labelOf({ draft: { label, instance }, sequence }: Chain, warn: Warn): string | null {
  // A number only counts the sequences.
  if (label === undefined || /^\d+$/.test(label)) return null;
  if (!instance || instance.sequence === sequence) return label.slice(0, LIMITS.maxNameLength).trim();
  warn(`The sequence is not that of ${instance.name}. It was kept, without that name.`);
  return null;
}

function readRunPage(
  page: Page,
  options: RunOptions,
  findings: Findings,
  faults: Misread[],
): { items: ReadRun[]; hows: string[] } {
  const header = runHeaderOf(page.text);
  if (!header) {
    throw new Misread(
      'Runs need a table with a header, such as: solver,instance,seed,fold,energy,evaluations,seconds',
      0,
    );
  }
  const { rows, how, remarks } = runRows(page.text, header, options, faults);
  if (rows.length + faults.length === 0) throw new Misread('There is no run below this header.', header.offset);
  const { chains, hows } = spellChains(rows, { ...options, numberCells: page.numberCells }, findings, faults);
  const { columns, names } = header;
  if (isOwnTable(header) && !columns.has('plan')) completeOwnRows(chains);
  const effortOf = effortReader(header, rows);
  const isContacts = countsContacts(rows) || (columns.has('contacts') && !columns.has('energy'));
  const bounds = new Map<string, ReturnType<typeof stoppingBound>>();

  function targetOf(field: Field, problem: Problem): number {
    const key = JSON.stringify(problem);
    if (!bounds.has(key)) bounds.set(key, stoppingBound(problem));
    const target = 0 - Math.abs(energyIn(field, 'target'));
    const refusal = targetRefusal(target, bounds.get(key) as ReturnType<typeof stoppingBound>);
    if (refusal) throw new Misread(refusal, field.offset);
    return target;
  }

  function runOf(chain: Chain): ReadRun {
    const { draft: row, sequence } = chain;
    const { solver, seed, target, trace } = row.cells;
    const warn: Warn = (warning) => findings.add(row.offset, [warning]);
    if (!solver && columns.has('solver')) throw new Misread('This run names no solver.', row.offset);
    const problem = problemOf(chain);
    const measured = { ...resultOf(chain, isContacts, warn), ...effortOf(row, warn) };
    const steps = trace ? traceIn(trace) : [];
    return {
      solver: solver ? shortText(solver, 'A solver’s name') : options.solver,
      problem,
      instance: labelOf(chain, warn),
      // Sawfold's own table gives the bound where no target was set.
      target: target && row.cells.targetSource?.text !== 'bound' ? targetOf(target, problem) : null,
      run: {
        ...measured,
        sequence,
        seed: seed ? seedIn({ ...seed, text: shortText(seed, 'A seed') }) : null,
        improvements: steps.length > 0 ? improvementsOf(steps, measured, isContacts, warn) : [],
      },
    };
  }

  const items = chains.flatMap((chain) => unlessFaulty(faults, () => runOf(chain)) ?? []);
  if (countsContacts(rows))
    findings.add(header.offset, ['No energy is negative, so each was read as a number of contacts: 9 as -9.']);
  if (/wall|elapsed|real/i.test(names[columns.get('seconds') ?? -1] ?? ''))
    findings.add(header.offset, ['These times seem to be by the clock, while Sawfold’s own are CPU seconds.']);
  if (/iter/i.test(names[columns.get('probes') ?? -1] ?? ''))
    findings.add(header.offset, ['Iterations were taken for evaluations.']);
  for (const remark of remarks) findings.remark(remark);
  return { items, hows: [`runs in ${how}`, ...hows] };
}

function headerOn({ text }: Page): Header<RunColumn> | undefined {
  const header = caught(() => runHeaderOf(withPlainLines(text.slice(0, LIMITS.maxChainText))));
  return header instanceof Misread ? undefined : header;
}

/** Whether a file's columns are those of runs, and not only of sequences or folds. */
export function holdsRuns(pages: readonly Page[]): boolean {
  return pages.some((page) => lookLikeRuns(headerOn(page)?.columns ?? new Map()));
}

export function readRunPages(pages: readonly Page[], options: RunOptions): ReadFile<ReadRun> | UnreadFile {
  // Beside a sheet of runs, one of best folds or of averages is not more runs.
  const isAside = holdsRuns(pages) ? (page: Page) => !holdsRuns([page]) : (page: Page) => !headerOn(page);
  return readPagesWith(pages, options, {
    read: (page, findings, faults) => readRunPage(page, options, findings, faults),
    isAside,
    asideHas: 'no table of runs',
  });
}
