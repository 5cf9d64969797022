/** Numbers the distinct values of something that a chain has, and pairs each with what it is when read backwards. */
export class Groups<Key> {
  readonly keys: Key[] = [];
  /** By number: equal for a value and its reversal. */
  readonly eitherWay: number[] = [];
  readonly #numbers = new Map<Key, number>();

  numberOf(key: Key, reversed: () => Key): number {
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    const number = this.keys.push(key) - 1;
    this.eitherWay.push(this.#numbers.get(reversed()) ?? number);
    this.#numbers.set(key, number);
    return number;
  }
}

function scramble(word: number, salt: number): number {
  let mixed = Math.imul(word ^ salt, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

const ZERO = '0'.charCodeAt(0);
const DASH = '-'.charCodeAt(0);

/**
 * A 53-bit hash of a stored contact map ("0-3 2-7"), its chain's length and its lattice. The maps themselves would take
 * kilobytes each for long chains. It is a sum over the contacts, so reading backwards needs no sorting.
 */
export function contactMapHash(map: string, lattice: number, length: number, backwards: boolean): number {
  let [low, high] = [scramble(length, ~lattice), scramble(~length, lattice + 0x51ed27)];
  let [first, bead] = [0, 0];
  for (let at = 0; at < map.length; at++) {
    const code = map.charCodeAt(at);
    if (code >= ZERO) bead = bead * 10 + code - ZERO;
    if (code === DASH) first = bead;
    else if (code < ZERO || at === map.length - 1) {
      const contact = backwards ? ((length - 1 - bead) << 16) | (length - 1 - first) : (first << 16) | bead;
      low = (low + scramble(contact, 0x2545f491)) | 0;
      high = (high + scramble(contact, 0x6c8e9cf5)) | 0;
    }
    if (code < ZERO) bead = 0;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
