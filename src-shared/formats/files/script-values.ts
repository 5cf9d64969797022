// The strings, numbers and brackets of a script, in Python, JavaScript, R, MATLAB or the like. Nothing is ever run.
import { LIMITS } from '../../limits.ts';
import { Misread } from '../reading.ts';
import type { Field } from './draft.ts';

export interface Value extends Field {
  /** A `word` is code. A `formula` is a string that the script would compute. */
  kind: 'string' | 'number' | 'word' | 'formula' | 'group';
  /** What it is assigned to, or its key in a dictionary. */
  key?: Field;
  /** A group's, whose text is its source. */
  members: Value[];
}

const PIECE =
  /(#.*|\/\/.*|\/\*[^]*?\*\/|(?<=^|\s)%\s.*)|[rfbu]?("""[^]*?"""|'''[^]*?'''|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`[^`]*`)|(-?\d+\.?\d*(?:e[+-]?\d+)?(?!\w))|([\p{L}\d_$][\p{L}\d_$.]*)|<-|=>|[=!<>]=|[^ \t]/giu;
/** "chains: list[str] =" gives a type, and no value. */
const TYPE_HINT = /(?<=^[ \t]*(?:const |let |var )?\w+): ?[\w[\], .<>]{1,80}(?= = )|(?<=\w)\[\]/gm;

function stringIn(written: string, offset: number): Field {
  const quotes = /^("""|''')./s.test(written) ? 3 : 1;
  return { text: written.slice(quotes, -quotes).replace(/\\\n/g, '\n\n'), offset: offset + quotes };
}

/** The script's statements, as the members of one group. */
export function valuesOf(source: string): Value {
  const text = source.replace(TYPE_HINT, (hint) => ' '.repeat(hint.length));
  const open: Value[] = [{ kind: 'group', text: '', offset: 0, members: [] }];
  let key: Field | undefined;
  /** The sign since the last value: "" for none. */
  let sign = ',';
  for (const match of text.matchAll(PIECE)) {
    const [piece, comment, quoted, number, word] = match;
    const [group, offset] = [open[open.length - 1], match.index];
    const last = group.members.at(-1);
    const add = (kind: Value['kind'], field: Field): Value => {
      // In "c(…)" and "np.array(…)", the key belongs to the brackets.
      const isCall = kind === 'group' && last?.kind === 'word' && last.offset + last.text.length === offset;
      const value = { ...field, kind, members: [], key: isCall && piece === '(' ? group.members.pop()?.key : key };
      group.members.push(value);
      [key, sign] = [undefined, ''];
      return value;
    };
    if (comment || (piece === '\n' && (open.length > 1 || sign === '\\' || sign === '+'))) continue;
    if (quoted) {
      const string = stringIn(quoted, offset + piece.length - quoted.length);
      const isJoined = sign === '+' || sign === '\\' || (sign === '' && !'[{'.includes(text[group.offset] + ''));
      if (last?.kind === 'string' && isJoined)
        last.text = last.text.padEnd(string.offset - last.offset, '\n') + string.text;
      else if (last && (sign === '*' || sign === '+')) last.kind = 'formula';
      else add('string', string);
      sign = '';
    } else if (number ?? word) {
      if (last && (last.kind === 'string' || last.kind === 'formula') && (sign === '*' || sign === '+'))
        last.kind = 'formula';
      else add(number ? 'number' : 'word', { text: piece, offset });
      sign = '';
    } else if ('[({'.includes(piece)) {
      if (open.length > LIMITS.maxRunLengthNesting) throw new Misread('These brackets nest too deeply.', offset);
      open.push(add('group', { text: piece, offset }));
    } else if ('])}'.includes(piece)) {
      if (open.length > 1) group.text = text.slice(group.offset, offset + 1);
      if (open.length > 1) open.pop();
      [key, sign] = [undefined, ''];
    } else if (['=', ':', '<-', '=>'].includes(piece) && last && sign === '') {
      // As in seqs["a"] = "HPPH".
      key = last.kind === 'group' ? last.members.at(0) : last;
      group.members.pop();
      sign = piece;
    } else {
      if (',;\n'.includes(piece)) key = undefined;
      sign = piece;
    }
  }
  if (open.length > 1) throw new Misread(`"${open[1].text}" is never closed.`, open[1].offset);
  return open[0];
}
