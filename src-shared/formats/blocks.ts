// Beads are often written in blocks. So are several sequences on one line, or a sequence and a count.
import { shortened } from '../text.ts';

/** All of one size, but for a shorter last one. */
export function isEvenlyGrouped(sizes: readonly number[]): boolean {
  return sizes.every((size, at) => size === sizes[0] || (at === sizes.length - 1 && size < sizes[0]));
}

function isSurelyOneChain(blocks: readonly string[]): boolean {
  const sizes = blocks.map(({ length }) => length);
  if (!isEvenlyGrouped(sizes)) return false;
  const [size, last, rest] = [sizes[0], blocks[blocks.length - 1], blocks.slice(0, -1).join('')];
  if (last.length === size) return size <= 5 || size === 10;
  if (/^1[01]{0,2}$/.test(last)) {
    const mayCount = [rest.length, rest.replaceAll('0', '').length].includes(Number(last));
    if (mayCount || blocks.length === 2) return false;
  }
  return blocks.length > 2 ? size <= 10 || last.length < 4 : size <= 5 || (size === 10 && last.length < 4);
}

/** For beads on one line, which are about to be read as one sequence. */
export function blockWarnings(text: string): string[] {
  const blocks = /^[a-z01 ]+$/i.test(text) ? text.trim().split(/ +/) : [];
  if (blocks.length < 2 || isSurelyOneChain(blocks)) return [];
  const sizes = shortened(blocks.map(({ length }) => length).join(' + '), 40);
  return [`Blocks of ${sizes} beads were joined into one sequence. If they are not one, part them with commas.`];
}
