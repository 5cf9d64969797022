export type { ProofProgress, ProofResult } from '../../pool/prove.ts';
export { listedSolutions } from '../../store/proofs.ts';
export { groundStateIn, knowledgeOf, standingIn } from './knowledge.ts';
export { Prover } from './prover.ts';
export { addShard, checkShardable, hasEnded, joinMergedShards, mergeSearches, savedShards } from './saved-searches.ts';
export type { SavedSearch } from '../../store/searches.ts';
