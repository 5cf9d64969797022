/** With thousands separators, and at most `decimals` decimals. */
export function formatNumber(value: number, decimals = 0): string {
  return value.toLocaleString('en', { maximumFractionDigits: decimals });
}

/** With a true minus sign. */
export function energyText(energy: number): string {
  return String(energy).replace('-', '−');
}

/** For the window: sentences that a terminal shows too write their energies with a hyphen. */
export function withTrueMinus(text: string): string {
  return text.replace(/(?<=^| )-(?=\d)/g, '−');
}

/** For sorting names as people do: seq2 before seq10. */
export const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

/** At most so many letters, an ellipsis included. */
export function shortened(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}

/** "1 run", "1,000 runs". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

export function formatDuration(seconds: number): string {
  const rounded = Number(seconds.toPrecision(3));
  if (rounded < 0.001 && seconds > 0) return `${formatNumber(rounded * 1e6)} µs`;
  if (rounded < 1 && seconds > 0) return `${formatNumber(rounded * 1000, 1)} ms`;
  if (rounded < 60) return `${formatNumber(rounded, 1)} s`;
  const [whole, minutes] = [Math.round(seconds), Math.round(seconds / 60)];
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${formatNumber(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}
