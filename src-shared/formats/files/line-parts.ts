// Parts a line that holds several sequences.
import { isEvenlyGrouped } from '../blocks.ts';
import type { Token } from './line-tokens.ts';

function isWhole({ kind, text }: Token): boolean {
  if (kind === 'bits') return true;
  const isRunLengths = text.length >= 6 && /\d.*\d|\)\d/.test(text.replace(/\d+/g, '1'));
  return kind === 'beads' && (/^([HP]{4,}|[a-z]{8,})$/i.test(text) || isRunLengths);
}

/** Blocks of about five or ten are one chain with a bead too many or too few. */
function areSeparate(blocks: readonly Token[]): boolean {
  const sizes = blocks.map(({ text }) => text.length);
  const isAbout = (usual: number): boolean =>
    sizes.length > 2 && sizes.every((size, at) => size <= usual + 1 && (size >= usual - 1 || at === sizes.length - 1));
  const isPlain = blocks.every((block) => isWhole(block) && /^([a-z]+|\d+)$/i.test(block.text));
  return isPlain && Math.max(...sizes) >= 6 && !isEvenlyGrouped(sizes) && !isAbout(5) && !isAbout(10);
}

/** Whether what stands between two blocks of beads shows them to be two sequences. */
function partsThem(first: Token, between: readonly Token[], second: Token): boolean {
  if (first.kind === 'bits' && between.length === 0 && second.text.length === first.text.length - 1) return false;
  if ([...between, second].some(({ follows }) => !follows)) return true;
  if (between.some(({ kind }) => kind === 'beads')) return false;
  // Run lengths have no doubled letter, and a mistyped block has the size of the others.
  const isPlain = [first, second].every(({ text }) => /^\w*(HH|PP|00|11)\w*$/i.test(text));
  return isPlain && between.some(({ text }) => text.length !== first.text.length);
}

/** The tokens of each sequence, with the name before it and the fold and numbers after it. */
export function partsOf(tokens: readonly Token[]): (readonly Token[])[] {
  const kind = tokens.some((token) => token.kind === 'beads') ? 'beads' : 'bits';
  const wholes = tokens.flatMap((token, at) => (token.kind === kind && isWhole(token) ? at : []));
  if (wholes.length < 2) return [tokens];
  const starts = [0];
  let [runEnd, isRunParted] = [0, false];
  wholes.forEach((at, index) => {
    const previous = wholes[index - 1];
    if (at < runEnd) return void (isRunParted && starts.push(at));
    runEnd = at + 1;
    while (tokens[runEnd]?.follows && tokens[runEnd].kind === kind) runEnd++;
    // A name or a fold speaks for one sequence with a stray space in it.
    const isAlone = tokens[at - 1]?.kind !== 'word' && !['moves', 'digits'].includes(tokens[runEnd]?.kind);
    isRunParted = isAlone && areSeparate(tokens.slice(at, runEnd));
    if (index === 0 || !partsThem(tokens[previous], tokens.slice(previous + 1, at), tokens[at])) return;
    let start = at;
    while (wholes[0] > 0 && start > previous + 1 && tokens[start - 1].kind === 'word') start--;
    // A name may be a word such as "b", which also spells a move.
    if (start === at && wholes[0] > 0 && at > previous + 1 && !tokens[at - 1].text.startsWith('-')) start--;
    starts.push(start);
  });
  return starts.map((start, at) => tokens.slice(start, starts[at + 1]));
}
