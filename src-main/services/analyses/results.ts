import {
  ANALYSIS_NOUNS,
  type Analysis,
  type AnalysisKind,
  type AnalysisOf,
  type SettingsOf,
} from '#shared/analyses/analysis.ts';
import { censusTotals, designableFold, sequenceOfDesign, type CensusPart } from '#shared/analyses/census.ts';
import {
  rankedDesigns,
  type Design,
  type DesignPart,
  type DesignResult,
  type FoundDesign,
} from '#shared/analyses/designs.ts';
import type { OutputOf } from '#shared/api/contract.ts';
import { badInput, SawfoldError } from '#shared/errors.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import { optimumOf } from '#shared/proofs/standing.ts';
import type { CountedPart, SampledPart } from '#shared/thermo/density.ts';
import { thermoResult, type ThermoResult } from '#shared/thermo/result.ts';
import type { RankingPart } from '../../pool/analysis-batch.ts';
import { analysisWith, getAnalysis, partsOf } from '../../store/analyses.ts';
import { findCollection } from '../../store/library/collections.ts';
import type { Store } from '../../store/store.ts';
import { knowledgeOf } from '../proofs/index.ts';

function ofKind<Kind extends AnalysisKind>(store: Store, id: number, kind: Kind): AnalysisOf<Kind> {
  const analysis = getAnalysis(store, id);
  if (analysis.settings.kind !== kind)
    throw badInput(`"${analysis.name}" is not of the kind "${ANALYSIS_NOUNS[kind]}".`);
  return analysis as AnalysisOf<Kind>;
}

function finishedResults<Part>(store: Store, { analysis, name, parts, finishedParts }: Analysis): Part[] {
  if (finishedParts < parts) throw badInput(`"${name}" has not finished.`);
  return partsOf<Part>(store, analysis).map(({ result }) => result);
}

/** Those that share a name are told apart, as a chart's legend needs. */
export function thermoResults(store: Store, ids: readonly number[]): ThermoResult[] {
  const all = ids.map((id) => ofKind(store, id, 'thermo'));
  return all.map((analysis, at) => {
    const { lattice, sequence, plan } = analysis.settings;
    const parts = finishedResults(store, analysis);
    const counted = parts.slice(plan.runs, plan.runs + plan.countedParts) as CountedPart[];
    const namesakes = all.slice(0, at).filter(({ name }) => name === analysis.name).length;
    const name = namesakes > 0 ? `${analysis.name} (${namesakes + 1})` : analysis.name;
    const optimum = optimumOf(knowledgeOf(store, foldingProblemOf({ lattice, sequence })));
    return thermoResult(
      { name, lattice, sequence },
      { counted, runs: parts.slice(0, plan.runs) as SampledPart[] },
      optimum,
    );
  });
}

export function rankingSettings(lattice: LatticeName, designs: readonly FoundDesign[]): SettingsOf<'ranking'> {
  return { kind: 'ranking', lattice, sequences: designs.map(({ sequence }) => sequence).sort() };
}

/** From the parts that have finished. */
export function designResult(store: Store, id: number): DesignResult {
  const { name, settings } = ofKind(store, id, 'design');
  const { lattice, fold } = settings;
  const parts = partsOf<DesignPart>(store, id).map(({ result }) => result);
  const bySequence = Map.groupBy(
    parts.flatMap((part) => part.designs),
    ({ sequence }) => sequence,
  );
  const found = [...bySequence.values()].map((same) => same.find(({ gap }) => gap !== null) ?? same[0]);
  const wanted = rankingSettings(lattice, found);
  const ranking = analysisWith(store, wanted) ?? null;
  const ranked = new Map(
    ranking === null
      ? []
      : partsOf<RankingPart>(store, ranking).map(({ index, result }) => [wanted.sequences[index], result]),
  );
  const designs = found.map((one): Design => {
    const part = ranked.get(one.sequence);
    return {
      ...one,
      lattice,
      fold,
      ...(part && { foldingTemperature: part.energy === one.energy ? part.temperature : null }),
    };
  });
  return {
    designs: rankedDesigns(designs, 'gap'),
    complete: parts.some(({ complete }) => complete),
    collection: findCollection(store, name) ?? null,
    ranking,
  };
}

/** A census is the same wherever it was taken, and a long one is slow to read, so the last is remembered. */
let lastCensus: { key: string; part: CensusPart } | undefined;

function censusIn(store: Store, id: number): { length: number; part: CensusPart } {
  const analysis = ofKind(store, id, 'census');
  const key = JSON.stringify([analysis.settings, analysis.finishedParts]);
  if (lastCensus?.key !== key) lastCensus = { key, part: finishedResults<CensusPart>(store, analysis)[0] };
  return { length: analysis.settings.length, part: lastCensus.part };
}

export function censusPage(store: Store, id: number, offset: number, limit: number): OutputOf<'analyses.census'> {
  const { length, part } = censusIn(store, id);
  const page = part.folds.slice(offset, offset + limit).map((_, at) => designableFold(length, part, offset + at));
  return { ...censusTotals(length, part), page };
}

export function censusFold(store: Store, id: number, rank: number): OutputOf<'analyses.censusFold'> {
  const { length, part } = censusIn(store, id);
  if (rank > part.folds.length) throw new SawfoldError('not-found', `This census has no fold ${rank}.`);
  const designs = part.folds[rank - 1].designs.map((design) => sequenceOfDesign(design, length));
  return { ...designableFold(length, part, rank - 1), designs: designs.sort() };
}
