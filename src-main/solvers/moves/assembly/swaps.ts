// Exchanges of an H with a P, for Plans B and C. A swap is its own undoing.
import { colours, length, MAX_LENGTH, weight } from '../../search-parts/assembly/model';
import { Row } from '../../search-parts/assembly/row';
import { flip } from './chain';

/** The H beads, then the P beads. */
const beads = Row.at<i32>(memory.data(4 * MAX_LENGTH, 16));

export function sortBeads(): void {
  for (let bead = 0, nextH = 0, nextP = weight; bead < length; bead++) beads[colours[bead] ? nextH++ : nextP++] = bead;
}

export function swap(nthH: i32, nthP: i32): void {
  const hBead = beads[nthH];
  const pBead = beads[weight + nthP];
  beads[nthH] = pBead;
  beads[weight + nthP] = hBead;
  flip(hBead);
  flip(pBead);
}
