// A choice is a site, plus 1 more than a bead in its high half. With no bead, it bars the site to every H.
import { Row } from '../../../search-parts/assembly/row';
import {
  costOf,
  hasRoom,
  hBeside,
  isBarred,
  isH,
  isWaiting,
  length,
  MAX_LENGTH,
  occupant,
  setBar,
  setBead,
  siteOf,
  spare,
} from './board';
import { toggleKnown } from './lines';
import { toggleBarred, toggleTaken } from './reach';

const BEAD_SHIFT = 16;

/** The placed beads, as two words of bits. The bit past the last bead is set too. */
export const placed = Row.at<u64>(memory.data(16, 16));
/** By parity: the waiting H beads, a bit for each two beads. */
export const waitingH = Row.at<u64>(memory.data(16, 16));
let contactsLeft = 0;
let linesLeft = 0;

export function setUpChoices(target: i32, withLines: bool): void {
  contactsLeft = target;
  linesLeft = withLines ? -target : 4 * MAX_LENGTH;
  placed[0] = placed[1] = waitingH[0] = waitingH[1] = 0;
  placed[length >> 6] = u64(1) << length;
  for (let bead = 0; bead < length; bead++) {
    linesLeft += isH[bead] * (2 - isH[bead + 1]);
    waitingH[bead & 1] |= u64(isH[bead]) << (bead >> 1);
  }
}

export function choiceOf(bead: i32, site: i32): i32 {
  return site + ((bead + 1) << BEAD_SHIFT);
}

export function placesBead(choice: i32): bool {
  return choice >> BEAD_SHIFT > 0;
}

/** For a waiting bead and a free site. */
export function fits(bead: i32, site: i32): bool {
  return (
    !(isH[bead] && isBarred[site]) && costOf(bead, site) <= spare[(bead ^ isH[bead] ^ 1) & 1] && hasRoom(bead, site)
  );
}

export function isMade(choice: i32): bool {
  return placesBead(choice) && siteOf[(choice >> BEAD_SHIFT) - 1] === (choice & 0xffff);
}

/** Whether choices made since this one was found have left it open. */
export function isOpen(choice: i32): bool {
  const site = choice & 0xffff;
  const bead = (choice >> BEAD_SHIFT) - 1;
  return !occupant[site] && (bead < 0 || (isWaiting(bead) && fits(bead, site)));
}

/** Makes a choice, or with a sign of -1 takes it back. */
export function apply(choice: i32, sign: i32): void {
  const site = choice & 0xffff;
  const bead = (choice >> BEAD_SHIFT) - 1;
  if (bead < 0 || !isBarred[site]) linesLeft -= sign * toggleKnown(site, isH[bead]);
  if (bead < 0) {
    toggleBarred(site);
    return setBar(site, sign);
  }
  toggleTaken(site, isBarred[site], isH[bead] !== 0);
  placed[bead >> 6] ^= u64(1) << bead;
  setBead(bead, site, sign);
  if (!isH[bead]) return;
  const bonds = (isH[bead - 1] & i32(!isWaiting(bead - 1))) + (isH[bead + 1] & i32(!isWaiting(bead + 1)));
  contactsLeft -= sign * (hBeside(site) - bonds);
  waitingH[bead & 1] ^= u64(1) << (bead >> 1);
}

export function isPromising(): bool {
  return (spare[0] | spare[1] | linesLeft) >= 0 && (contactsLeft <= 0 || (waitingH[0] | waitingH[1]) !== 0);
}

export function isWhole(): bool {
  return i32(popcnt(placed[0]) + popcnt(placed[1])) > length;
}
