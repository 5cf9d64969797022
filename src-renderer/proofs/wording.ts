/** The shared sentences write energies with a hyphen, as a terminal wants. */
export function withTrueMinus(text: string): string {
  return text.replace(/(?<=^| )-(?=\d)/g, '−');
}
