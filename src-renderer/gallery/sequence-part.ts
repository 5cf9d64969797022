import { readSequence } from '#shared/formats/sequence-reader.ts';

/** Reads a part of a sequence, which may be shorter than any chain. */
export function readSequencePart(typed: string): { part: string | null; error: string | null } {
  const beads = typed.replace(/\s/g, '').toUpperCase();
  if (/^[HP]*$/.test(beads)) return { part: beads, error: null };
  if (/^[01]*$/.test(beads)) return { part: beads.replaceAll('1', 'H').replaceAll('0', 'P'), error: null };
  const reading = readSequence(typed);
  return reading.kind === 'read'
    ? { part: reading.value.sequence, error: null }
    : { part: null, error: reading.message };
}
