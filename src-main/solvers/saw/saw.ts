import { hpSpace } from '#shared/walk/hp-space.ts';
import { walk } from '#shared/walk/walk.ts';
import type { Solver } from '../solver.ts';

export const saw: Solver = (problem) => (request, monitor) => {
  let reported = 1;
  for (const { best, departure, walkLength, probes, restarts } of walk(hpSpace(problem), request)) {
    if (best.value < reported) monitor.improved(probes, (reported = best.value));
    const outcome = { ...best.point, value: best.value, walkLength, probes, restarts };
    if (departure === 'target' || departure === 'probes') return { ...outcome, stop: departure };
    if (walkLength % 16 === 15 && monitor.mustStop(() => best.point)) return { ...outcome, stop: 'seconds' };
  }
  throw new Error('The walk ended without a reason.');
};
