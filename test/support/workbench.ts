import { onTestFinished } from 'vitest';
import { followExperiments } from '#main/services/experiments/follow.ts';
import { startExperiment } from '#main/services/experiments/lifecycle.ts';
import { answer } from '#main/host/answer.ts';
import { Workbench, type WorkbenchOptions } from '#main/services/workbench.ts';
import { callThrough, type MethodName } from '#shared/api/contract.ts';
import type { ExperimentRequest } from '#shared/studies/requests.ts';
import { scratchWorkspace } from './scratch.ts';

export const S1_1 = { plan: 'A', lattice: 'square', sequence: 'HPHPPHHPHPPHPHHPPHPH' } as const;
/** Table 1's Plan A row, which takes about forty steps. */
export const TEN_BEADS = { plan: 'A', lattice: 'square', sequence: 'HPPHPPHPPH' } as const;

/** A real store and pool for one test, and the API's `call` on them. */
export function testWorkbench(options: Partial<WorkbenchOptions> = {}) {
  const workbench = new Workbench({ file: scratchWorkspace(), threads: 2, ...options });
  onTestFinished(() => (workbench.store.database.open ? workbench.close() : undefined));
  return {
    workbench,
    store: workbench.store,
    call: callThrough((method, input) => answer(workbench, method as MethodName, input)),
    /** Runs an experiment to its end, and gives its number. */
    async run(request: ExperimentRequest) {
      const experiment = startExperiment(workbench, { seed: 1, ...request });
      await followExperiments(workbench, [experiment]);
      return experiment;
    },
  };
}
