/**
 * Runs in the page, and so can use nothing from outside itself. Finds text and controls that lie on each other, and
 * those that are cut off with no way to scroll to them and no ellipsis to say so.
 */
export function layoutFaults(): string[] {
  const SLACK = 2;
  const CONTROLS = 'button, input, select, textarea, a[href], img, svg[role=img]';
  /** These lie over the screen on purpose. */
  const FLOATING = '[data-floating], [role=menu], [role=tooltip], thead';
  const root =
    [...document.querySelectorAll('[role=dialog]')].findLast((one) => one.checkVisibility()) ?? document.body;
  const faults = new Set<string>();
  const nameOf = (element: Element) =>
    `<${element.localName}> "${(element.ariaLabel ?? element.textContent).trim().slice(0, 40)}"`;

  /** The part that shows through every ancestor, or null. */
  function visiblePart(owner: Element, rect: DOMRect, firstClipper: Element | null) {
    const part = { x: [rect.left, rect.right], y: [rect.top, rect.bottom] };
    const reachable = { x: false, y: false };
    for (let clipper = firstClipper; clipper; clipper = clipper.parentElement) {
      const style = getComputedStyle(clipper);
      if (style.clipPath !== 'none') return null;
      const isPage = clipper === document.documentElement;
      const frame = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : clipper.getBoundingClientRect();
      for (const [axis, overflow, from, to] of [
        ['x', isPage ? 'hidden' : style.overflowX, frame.left, frame.right],
        ['y', isPage ? 'hidden' : style.overflowY, frame.top, frame.bottom],
      ] as const) {
        if (overflow === 'visible') continue;
        const [start, end] = part[axis];
        const abridged = style.textOverflow === 'ellipsis' || style.webkitLineClamp !== 'none';
        reachable[axis] ||= abridged || overflow === 'auto' || overflow === 'scroll';
        if (!reachable[axis] && (start < from - SLACK || end > to + SLACK)) faults.add(`${nameOf(owner)} is cut off`);
        part[axis] = [Math.max(start, from), Math.min(end, to)];
        if (part[axis][1] <= part[axis][0]) return null;
      }
    }
    return { owner, layer: owner.closest(FLOATING), ...part };
  }

  const shows = (element: Element) => element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  const parts = [...root.querySelectorAll(CONTROLS)]
    // A see-through input that covers its label is that label's hit area.
    .filter((control) => shows(control) && getComputedStyle(control).position !== 'absolute')
    .flatMap((control) =>
      [...control.getClientRects()].map((rect) => visiblePart(control, rect, control.parentElement)),
    );
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node; (node = texts.nextNode());) {
    const owner = node.parentElement!;
    if (!node.textContent!.trim() || !shows(owner) || owner.closest('textarea')) continue;
    // Beads of a 3D fold hide each other, numbers and all.
    if (owner.closest('svg[role=img]')) continue;
    const range = document.createRange();
    range.selectNode(node);
    for (const rect of range.getClientRects()) parts.push(visiblePart(owner, rect, owner));
  }

  const shown = parts.filter((part) => part !== null).sort((a, b) => a.y[0] - b.y[0]);
  const shared = (a: number[], b: number[]) => Math.min(a[1], b[1]) - Math.max(a[0], b[0]);
  shown.forEach((one, index) => {
    for (const other of shown.slice(index + 1)) {
      if (other.y[0] >= one.y[1]) break;
      if (one.layer !== other.layer || one.owner.contains(other.owner) || other.owner.contains(one.owner)) continue;
      if (shared(one.x, other.x) > SLACK && shared(one.y, other.y) > SLACK) {
        faults.add(`${nameOf(one.owner)} overlaps ${nameOf(other.owner)}`);
      }
    }
  });
  for (const body of root.querySelectorAll('.screen-body, .screen-aside')) {
    if (body.scrollWidth > body.clientWidth + SLACK) faults.add(`${nameOf(body)} scrolls sideways`);
  }
  return [...faults];
}
