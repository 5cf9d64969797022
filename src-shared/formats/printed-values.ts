// What NumPy, PyTorch and the like print around numbers.

const SCALAR = /\b((?:np|numpy)\.\w+\()([^()[\]]{1,2100})\)/g;
/** The name before a list or a point, unless it could be run lengths. */
const TYPE_NAME = /\b(?![hpbw\d]+\()[a-z][\w.]{0,30}(?=\((?:[[(]| ?-?[\d.]+ ?,|x ?=))/gi;
const EXTRAS = /, ?(?:dtype|device)=[\w.':]+|(?<=[({,] ?)['"]?[xyz]['"]? ?[=:](?= ?-?\d)|(?<=\) ?)(?:-+>|→)(?= ?\()/g;

const blank = (text: string): string => ' '.repeat(text.length);

/** Leaves the 0 of np.int64(0), and the brackets and numbers of array([[0, 1]]). No character moves. */
export function withoutTypeNames(text: string): string {
  if (!/[({]/.test(text)) return text;
  return text
    .replace(SCALAR, (_, opening: string, value: string) => `${blank(opening)}${value} `)
    .replace(TYPE_NAME, blank)
    .replace(EXTRAS, blank);
}
