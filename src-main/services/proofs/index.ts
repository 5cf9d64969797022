export type { ProofProgress, ProofResult } from '../../pool/prove.ts';
export { listedSolutions } from '../../store/proofs.ts';
export { groundStateIn, knowledgeOf, standingIn } from './knowledge.ts';
export { Prover } from './prover.ts';
