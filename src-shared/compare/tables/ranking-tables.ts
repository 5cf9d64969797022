import { tableOf, type ReportTable } from '../../reports/report.ts';
import { formatP, SIGNIFICANCE } from '../../statistics/rank-test.ts';
import { counted, formatNumber } from '../../text.ts';
import type { Duel, Ranking, SolverComparison } from '../solver-comparison.ts';
import { CRITERION_NAMES, factorText, joined, LESS_EFFORT, listed } from '../wording.ts';
import { caveatsAbout, isLeast, numberCell, pCell } from './cells.ts';

function friedmanText({ friedman, duels }: Ranking): string {
  if (duels.every(({ wins, losses }) => wins + losses === 0)) return 'They tie on every instance.';
  if (!friedman) return 'Too few instances tell them apart for a Friedman test.';
  const { chiSquare, freedom, p, method, rough } = friedman;
  const verdict = p < SIGNIFICANCE ? 'The solvers differ' : 'No difference is shown';
  const kind = method === 'exact' ? 'exact p' : rough ? 'rough p' : 'p';
  const value = formatP(p).replace(/^\d/, '= $&');
  return `${verdict} (Friedman χ² = ${formatNumber(chiSquare, 2)}, ${counted(freedom, 'degree')} of freedom, ${kind} ${value}).`;
}

export function rankTable(comparison: SolverComparison, ranking: Ranking): ReportTable {
  const { solvers, instances } = comparison;
  const { by, meanRanks, profiles } = ranking;
  const ranked = ranking.instances.length;
  const leftOut = instances.filter((_, at) => !ranking.instances.includes(at)).map(({ name }) => name);
  const rows = meanRanks.map((rank, at) => {
    const [distance, share] = profiles[at].at(0) ?? [Infinity, 0];
    const firsts = distance === (by === 'time' ? 1 : 0) ? Math.round(share * ranked) : 0;
    return { name: solvers[at].name, rank, firsts };
  });
  const lacking = by === 'time' ? 'no solver hit or one has no figure' : 'a solver’s figure is missing or only a limit';
  const table = tableOf(
    'Mean ranks',
    rows.sort((a, b) => a.rank - b.rank),
    [
      { title: 'Solver', cell: ({ name }) => name },
      {
        title: 'Mean rank',
        cell: ({ rank }) => numberCell(rank, (value) => value.toFixed(2), isLeast(rank, meanRanks)),
      },
      { title: 'First or equal first', cell: ({ firsts }) => firsts },
    ],
    joined(
      ' ',
      `Rank 1 is the best, and equals share their ranks.`,
      by === 'time' && 'Solvers with no hit come last.',
      leftOut.length > 0 && `Left out, as ${lacking}: ${listed(leftOut)}.`,
    ),
  );
  const subtitle =
    rows.length > 0
      ? `By ${CRITERION_NAMES[by]}, over ${counted(ranked, 'instance')}. ${friedmanText(ranking)}`
      : `Fewer than two instances give every solver’s ${CRITERION_NAMES[by]}.`;
  return { ...table, subtitle, caveats: caveatsAbout(comparison, 'ranking') };
}

function leaderFirst(duel: Duel): Duel {
  const { first, second, wins, losses, speedUp } = duel;
  if (wins >= losses) return duel;
  const inverse = speedUp && { ...speedUp, factor: 1 / speedUp.factor };
  return { ...duel, first: second, second: first, wins: losses, losses: wins, speedUp: inverse };
}

/** What was seen, whether or not the sign test bears it out. */
function duelText({ solvers, effort }: SolverComparison, by: Ranking['by'], duel: Duel): string {
  const { wins, ties, losses, speedUp } = duel;
  const [first, second] = [solvers[duel.first].name, solvers[duel.second].name];
  const instances = wins + ties + losses;
  if (speedUp && speedUp.factor !== 1) {
    const [quick, slow] = speedUp.factor > 1 ? [first, second] : [second, first];
    const factor = factorText(Math.max(speedUp.factor, 1 / speedUp.factor));
    const where =
      speedUp.instances < instances ? `, on the ${counted(speedUp.instances, 'instance')} where both hit` : '';
    return `${quick} needs ${factor} ${LESS_EFFORT[effort]} than ${slow}${where}`;
  }
  if (wins === losses) return `${first} and ${second} are level`;
  return `${first} ${by === 'time' ? 'does better' : 'reaches lower energies'} than ${second} on ${wins} of ${instances}`;
}

export function duelTable(comparison: SolverComparison, { by, duels }: Ranking): ReportTable {
  const { solvers } = comparison;
  const tested = duels.some(({ p }) => p !== null);
  return tableOf<Duel>(
    'Solver against solver',
    duels.map(leaderFirst),
    [
      { title: 'First', cell: ({ first }) => solvers[first].name },
      { title: 'Second', cell: ({ second }) => solvers[second].name },
      { title: 'On these instances', cell: (duel) => duelText(comparison, by, duel) },
      { title: 'Won', cell: ({ wins }) => wins },
      { title: 'Tied', cell: ({ ties }) => ties },
      { title: 'Lost', cell: ({ losses }) => losses },
      { title: 'p', optional: true, cell: ({ p }) => pCell(p) },
      { title: 'Holm p', optional: true, cell: ({ adjustedP }) => pCell(adjustedP) },
    ],
    joined(
      ' ',
      by === 'time' && 'A factor is the geometric mean of the ratios of expected run times.',
      tested &&
        `p is the exact sign test’s. A lead is shown to hold beyond these instances only if Holm’s p is below ${SIGNIFICANCE}.`,
      duels.some(({ p }) => p === null) && 'A sign test needs six instances that are not tied.',
    ),
  );
}
