import type { Problem } from '#shared/hp/problem.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { Landscape } from '../moves/landscape.ts';
import { replicaRounds } from '../remc/remc.ts';
import type { Ledger } from '../search-parts/ledger.ts';
import { Annealing } from './annealing.ts';
import type { Method } from './portfolio.ts';

const RIBBON_LONE_P_PER_H = 0.6;
const RIBBON_SHARES = { annealing: 6, replicas: 24 };

/** Where lone P beads part most of the H, the best folds are thin ribbons, far from any core that the growers aim at. */
function formsRibbons(problem: Problem): boolean {
  if (problem.plan !== 'A' || !LATTICES[problem.lattice].bipartite) return false;
  return (problem.sequence.match(/HP(?=H)/g)?.length ?? 0) > RIBBON_LONE_P_PER_H * weightOf(problem.sequence);
}

/** The methods that change a whole fold, a move at a time. */
export function movers(landscape: Landscape, ledger: Ledger, problem: Problem): Method[] {
  if (!formsRibbons(problem)) return [new Annealing(landscape, ledger, problem.lattice)];
  return [
    new Annealing(landscape, ledger, problem.lattice, RIBBON_SHARES.annealing),
    { share: RIBBON_SHARES.replicas, round: replicaRounds(landscape, ledger, problem.lattice) },
  ];
}
