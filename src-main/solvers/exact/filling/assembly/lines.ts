// Each stretch of a row or column that holds an H, and ends at sites that hold none, costs the H beads one pair.
import { Row } from '../../../search-parts/assembly/row';

/** By row, then by column, for the 64 of each around the origin. To overlook a site beyond only weakens the bound. */
const known = Row.at<u64>(memory.data(8 * 128, 16));
const withH = Row.at<u64>(memory.data(8 * 128, 16));

/** Switches a site between known and unknown. Says how many stretches making it known adds. */
function toggleOn(line: i32, at: i32, isH: i32): i32 {
  const bit = u64(1) << at;
  const above = known[line] & ~((bit << 1) - 1);
  const below = known[line] & (bit - 1);
  const seen = i32((above & (0 - above) & withH[line]) !== 0) + i32((below & withH[line]) > (below & ~withH[line]));
  known[line] ^= bit;
  withH[line] ^= u64(isH) << at;
  return i32(seen === 2 - 2 * isH);
}

export function toggleKnown(site: i32, isH: i32): i32 {
  const x = (((site & 255) + (site >> 8)) >> 1) - 96;
  const y = (((site & 255) - (site >> 8)) >> 1) + 32;
  return u32(x | y) < 64 ? toggleOn(y, x, isH) + toggleOn(64 + x, y, isH) : 0;
}
