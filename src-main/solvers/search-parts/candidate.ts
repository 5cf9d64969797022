/** A feasible coordinate with the problem's weight, as a search holds it. */
export interface Candidate {
  readonly energy: number;
  /** 1 for H. */
  readonly colours: Uint8Array;
  /** Each bead's grid site. Empty when the fold is given. */
  readonly sites: Int32Array;
}

export function copyOf({ energy, colours, sites }: Candidate): Candidate {
  return { energy, colours: colours.slice(), sites: sites.slice() };
}
