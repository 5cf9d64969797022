/** --clusters and its alias, or -M, perhaps behind short options that take no value. */
const CLUSTERS_OPTION = /^(?:--clusters?(?:=|$)|-[HOQsvW]*M)(.*)$/s;

/** The clusters among which sbatch will choose, given these further arguments. None means the local one. */
export function clustersNamedBy(sbatch: readonly string[], env: NodeJS.ProcessEnv): string[] {
  const given = sbatch.flatMap((argument, at) => {
    const option = CLUSTERS_OPTION.exec(argument);
    return option ? [option[1] || (sbatch[at + 1] ?? '')] : [];
  });
  const list = given.at(-1) ?? [env.SBATCH_CLUSTERS, env.SLURM_CLUSTERS].join(',');
  return [...new Set(list.match(/[^\s,]+/g))];
}
