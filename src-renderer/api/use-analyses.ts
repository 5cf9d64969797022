import { computed, type ComputedRef } from 'vue';
import { useRouter } from 'vue-router';
import type { AnalysisKind, AnalysisOf } from '#shared/analyses/analysis.ts';
import type { AnalysisRequest } from '#shared/api/analyses.ts';
import { runCommand } from './use-command.ts';
import { useQuery } from './use-query.ts';
import { addressOfAnalysis } from './analysis-addresses.ts';

/** The workspace's analyses of one kind. Undefined until the first answer. */
export function useAnalyses<Kind extends AnalysisKind>(kind: Kind): ComputedRef<AnalysisOf<Kind>[] | undefined> {
  const { data } = useQuery('analyses.list');
  return computed(() => data.value?.filter((one): one is AnalysisOf<Kind> => one.settings.kind === kind));
}

/** Gives a function that starts an analysis and goes to its screen. */
export function useAnalysisStart(): (request: AnalysisRequest) => Promise<void> {
  const router = useRouter();
  return async (request) => {
    const started = await runCommand('analyses.start', { request });
    const address = started && addressOfAnalysis(request.kind, started.analysis);
    if (address) await router.push(address);
  };
}
