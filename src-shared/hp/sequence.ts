// A sequence is a string of the letters H and P.

export function weightOf(sequence: string): number {
  let weight = 0;
  for (let bead = 0; bead < sequence.length; bead++) if (sequence[bead] === 'H') weight++;
  return weight;
}

/** 1 for H and 0 for P, as in the paper. */
export function bitsOf(sequence: string): Uint8Array {
  return Uint8Array.from(sequence, (letter) => (letter === 'H' ? 1 : 0));
}

export function sequenceOfBits(bits: ArrayLike<number>): string {
  let sequence = '';
  for (let bead = 0; bead < bits.length; bead++) sequence += bits[bead] ? 'H' : 'P';
  return sequence;
}

export function reversedSequence(sequence: string): string {
  return [...sequence].reverse().join('');
}
