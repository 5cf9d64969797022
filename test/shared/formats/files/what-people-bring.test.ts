// Each group is a kind of file. A row has the text, the items as "name:sequence/energy of its fold", and the warnings.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readItems } from '#shared/formats/files/file-reader.ts';
import type { FileOptions } from '#shared/formats/files/interpretation.ts';

type Row = [text: string, items: string, warnings?: string[], options?: FileOptions];

const [TEN, SIX, EIGHT, TWENTY] = ['HPPHPPHPPH', 'HHPPHH', 'HPPHHPPH', 'HPPHHPHPPHHPPHHPPHPH'];
const [BOTH, NAMED] = [`${TEN} ${SIX}`, `ten:${TEN} six:${SIX}`];
const file = (name: string) => readFileSync(`test/fixtures/inputs/${name}`, 'utf8');

function kind(title: string, rows: Row[]) {
  describe(title, () =>
    test.each(rows)('%j is read rightly', (...[text, items, warnings = [], options]) => {
      const reading = readItems(text, options);
      if (reading.kind !== 'read') throw new Error(reading.message);
      const shown = reading.value.map(({ name, sequence, energy, claimedEnergy }) => {
        const claim = claimedEnergy === undefined ? '' : `?${claimedEnergy}`;
        return `${name && `${name}:`}${sequence}${energy === null ? claim : `/${energy}`}`;
      });
      expect([shown.join(' '), ...reading.warnings]).toEqual([
        items,
        ...warnings.map((part) => expect.stringContaining(part)),
      ]);
    }),
  );
}

kind('what follows a sequence is a fold, or a warning names it', [
  [file('00-fold-becomes-name.txt'), 'HPPH/-1'],
  ['HPPH [array([0, 0]), array([1, 0]), array([1, 1]), array([0, 1])]', 'HPPH/-1'],
  [
    'a HPPH [(np.float64(0.0), np.float64(0.0)), (np.float64(-1.0), np.float64(0.0)), (-1.0, 1.0), (0.0, 1.0)] -1',
    'a:HPPH/-1',
  ],
  ['HPPH array([[0, 0],\n       [1, 0],\n       [1, 1],\n       [0, 1]], dtype=int32)', 'HPPH/-1'],
  ['HPPH\n[[ 0.  0.]\n [ 1.  0.]\n [ 1. -1.]\n [ 0. -1.]]\nHPPP\n0 0\n1 0\n2 0\n3 0', 'HPPH/-1 HPPP/0'],
  ['tensor([[0, 0],\n  [1, 0],\n  [1, 1],\n  [0, 1]])', 'HPPH/-1', [], { sequence: 'HPPH' }],
  ['HPPH [Point(x=0, y=0), Point(x=1, y=0), Point(x=1, y=1), Point(x=0, y=1)]', 'HPPH/-1'],
  ['HPPH (0,0) -> (1,0) -> (1,1) -> (0,1)', 'HPPH/-1'],
  ['HPPH {{0, 0}, {1, 0}, {1, 1}, {0, 1}}', 'HPPH/-1'],
  ['sequence,coords\nHPPH,"[(np.int64(0), np.int64(0)), (1, 0), (1, 1), (0, 1)]"', 'HPPH/-1'],
  ["HPPH ['R', 'U', 'L']", 'HPPH/-1'],
  ["HPPH [(0,0,'H'), (1,0,'P'), (1,1,'P'), (0,1,'H')]", 'HPPH', ['was not understood']],
  ['HPPH →↑←', 'HPPH', ['"→↑←" was not understood']],
  ['HPPH +x +y -x', 'HPPH', ['"+x +y -x" was not understood']],
  ['HPPH right,up,left', 'HPPH', ['"right,up,left" was not understood']],
  ['HPPH [0j, (1+0j), (1+1j), 1j]', 'HPPH', ['was not understood']],
  [`ten ${TEN} rdldlulur optimal`, `ten:${TEN}/-4`, ['"optimal" was not understood']],
  [`${TEN},ten\n${SIX} six`, NAMED, ['"ten" was taken for a name', '"six" was taken for a name']],
  [`${TEN} new`, `new:${TEN}`, ['taken for a name']],
  [`ten ${TEN} (E = -4, n=10) # from the course`, `ten:${TEN}?-4`],
  [`seq=${TEN} fold=rdldlulur energy=-4 seed=10`, `${TEN}/-4`, ['"seed=10" was not understood']],
]);

kind('a label is no bead', [
  [file('01-label-glued.txt'), `F:${TEN} G:${SIX} H:HPHPPHHPHP I:${EIGHT}`],
  [`O ${TEN}\nP hhpph hpp`, `O:${TEN} P:HHPPHHPP`],
  ['G H P P H\nH H H P H', 'G:HPPH H:HHPH'],
  [`HO ${TEN}\nHP (HP)2PH`, `HO:${TEN} HP:HPHPPH`],
  ['A BWWBWWB\nB WBBWWB', 'A:HPPHPPH B:PHHPPH'],
  ['9 10010 11001\n10 11001 10110', '9:HPPHPHHPPH 10:HHPPHHPHHP'],
  [`P ${TEN}`, `P:${TEN}`, ['"P" was taken for a name']],
  [`chain H ${TEN}`, `chain H:${TEN}`, ['"H" was taken for a name']],
  ['P1 (HP)2PH2\nP2 H2P2H2', 'P1:HPHPPHH PPHHPPHH', ['"P2" was read as beads']],
  [`a ${TEN}\nb ${SIX}\nHPPH HPPH`, `a:${TEN} b:${SIX} HPPHHPPH`],
  [`HP 10 ${TEN}`, `HP:${TEN}`],
  [`E: ${TEN}\nH: ${SIX}\nN ${EIGHT}`, `E:${TEN} H:${SIX} N:${EIGHT}`],
  [`alpha ${TEN}\nhappy ${SIX}\nphi ${EIGHT}`, `alpha:${TEN} happy:${SIX} phi:${EIGHT}`],
]);

kind('a count is no bead', [
  [file('02-count-glued.txt'), 'HHPHHPHHPHHPHH'],
  ['11011011011011 14 10 -7', 'HHPHHPHHPHHPHH?-7'],
  ['110110110110111 11\n0001000 1', 'HHPHHPHHPHHPHHH PPPHPPP'],
  ['11011011011011 11', 'HHPHHPHHPHHPHH', ['length is given as 11']],
  ['11011 01101 10111 11', 'HHPHHPHHPHHPHHHHH', ['5 + 5 + 5 + 2 beads were joined']],
  ['id,sequence\na,11011011011011 10', 'a:HHPHHPHHPHHPHHHP', ['14 + 2 beads were joined']],
]);

kind('sequences on one line stay apart, and blocks stay together', [
  [file('03-sequences-glued.txt'), `${BOTH} HPHHPPHPHHPPHPHH`, ['read as 3 sequences']],
  [`${TEN},${SIX};HPPH`, `${BOTH} HPPH`, ['read as 3 sequences']],
  [`${TEN}\t${TEN}`, `${TEN} ${TEN}`, ['read as 2 sequences']],
  [`${SIX} ${TEN}`, `${SIX} ${TEN}`, ['read as 2 sequences']],
  [`ten ${TEN} -4 six ${SIX} -2`, `ten:${TEN}?-4 six:${SIX}?-2`, ['read as 2 sequences']],
  [`a=${TEN}, b=${SIX}`, `a:${TEN} b:${SIX}`, ['read as 2 sequences']],
  [`${TEN} rdldlulur ${SIX} rrull`, `${TEN}/-4 ${SIX}/-2`, ['read as 2 sequences']],
  ['110011 1001001001 10011001', `${SIX} ${TEN} ${EIGHT}`, ['read as 3 sequences']],
  [BOTH, TEN + SIX, ['10 + 6 beads were joined']],
  [`${TWENTY} ${TWENTY}`, TWENTY + TWENTY, ['20 + 20 beads were joined']],
  ['HPPHH PHPP HHPPH HP', 'HPPHHPHPPHHPPHHP', ['were joined']],
  [`${TEN} ${TEN} HHPP`, `${TEN}${TEN}HHPP`],
  ['HPP HHP HP', 'HPPHHPHP'],
]);

const WRAPPED = { wrapped: true };
kind('a wrapped value is one sequence', [
  [file('04-wrapped.yaml'), TWENTY],
  [file('04-wrapped.yaml'), TWENTY, [], WRAPPED],
  ['name: mine\nsequence: |\n  HPPHHPHPPH\n  HPPHHPPHPH\nlength: 20\n', `mine:${TWENTY}`],
  ['sequence: HPPHHPHPPHHP\n  PHHPPHPH', TWENTY],
  ['sequence: "HPPHHPHPPHHP\n  PHHPPHPH"', TWENTY],
  [`ten: >\n  HPPHPP\n  HPPH\nsix: ${SIX}`, NAMED],
  ['mine:\n  HPPHHPHPPHHP\n  PHHPPHPH', `mine:${TWENTY}`, ['read as one sequence']],
  [`chains: |\n  ${TEN}\n  ${SIX}`, BOTH],
  [`---\nchains:\n  - ${TEN}\n  - "${SIX}"`, BOTH],
  [`proteins:\n  - name: ten\n    sequence: >-\n      HPPHPP\n      HPPH\n  - sequence: ${SIX}\n    name: six`, NAMED],
  [`ten:\n  sequence: ${TEN}\nsix:\n  sequence: ${SIX}`, NAMED],
  ['SEQ=HPPHHPHPPHHP\\\nPHHPPHPH', TWENTY],
  ['seq = ("HPPHHPHPPHHP"\n       "PHHPPHPH")', TWENTY],
  ['seq = """\nHPPHHPHPPHHP\nPHHPPHPH\n"""', TWENTY],
  ['const seq = "HPPHHPHPPHHP" +\n  "PHHPPHPH";', TWENTY],
  [
    '# From the course\nname: mine\nseq = "HPPHHPHPPHHP" \\\n  "PHHPPHPH" # the rest\nseed: 1',
    `mine:${TWENTY}`,
    ['seed: 1'],
    WRAPPED,
  ],
  ['>mine\n 1 hpphh phpph\n11 hpphh pphph', `mine:${TWENTY}`, [], WRAPPED],
]);

const SIGN = 'has no minus sign';
kind('a count of contacts is no length', [
  [file('05-positive-score.txt'), `${TEN}?-4 ${SIX}?-2`, [SIGN, SIGN]],
  [`${TEN} 10 4\n${SIX} 2 6`, `${TEN}?-4 ${SIX}?-2`, [SIGN, SIGN]],
  [`${TEN} rdldlulur 3`, `${TEN}/-4`, [SIGN, 'given as -3, but the fold scores -4']],
  [`sequence,score\n${TEN},4`, `${TEN}?-4`, [SIGN]],
  [`sequence;H-H contacts\n${TEN};4`, `${TEN}?-4`],
  [`${TEN} contacts: 4`, `${TEN}?-4`],
  [`${TEN} 11`, TEN, ['length is given as 11']],
  [`${TEN} -4\nrrrrrrrrr`, `${TEN}/0`, ['given as -4, but the fold scores 0']],
]);

kind('a script gives its sequences, and their names', [
  [file('07-script-list.py'), `${BOTH} ${EIGHT}`],
  [`import sys\n\nSEQS: list[str] = [\n  "${TEN}",  # first\n  "${SIX}",\n]\n`, BOTH, ['import sys']],
  [`data = {'ten': '${TEN}', 'six': '${SIX}'}`, NAMED],
  [`{"ten": "${TEN}", "six": "${SIX}"}`, NAMED],
  [`{\n "ten": {"sequence": "${TEN}", "energy": -4},\n "six": {"sequence": "${SIX}"}\n}`, `ten:${TEN}?-4 six:${SIX}`],
  [`{"sequences": {"ten": "${TEN}", "six": "${SIX}"}}`, NAMED],
  [`{"benchmarks": [{"id": "ten", "hp": "${TEN}", "runs": 3}]}`, `ten:${TEN}`, ['runs']],
  [`{"sequence": "${TEN}", "others": ["${SIX}"]}`, TEN, [SIX]],
  [`{"chains": ["${TEN}", "${SIX}"]}`, BOTH],
  [`{"sequence": ["${TEN}", "${SIX}"], "name": ["ten", "six"]}`, NAMED],
  [`{"id": "ten", "seq": "${TEN}"}\n{"id": "six", "seq": "${SIX}"}`, NAMED],
  [`[["ten", "${TEN}"], ["six", "${SIX}"]]`, NAMED],
  [`[{'name': 'ten', 'seq': '${TEN}', 'fold': [2, 1, 1, 0, 1, 1, 0, 1, 1]}]`, `ten:${TEN}/-4`],
  [`cases = [("ten", "${TEN}", -4), ("six", "${SIX}", "rrull")]`, `ten:${TEN}?-4 six:${SIX}/-2`],
  [`best = {"${TEN}": -4, "${SIX}": -2}`, `${TEN}?-4 ${SIX}?-2`],
  [`ten = "${TEN}"\nsix = '${SIX}'\nsteps = 100000`, NAMED, ['steps']],
  [`names = ['ten', 'six']\nseqs = ['${TEN}', '${SIX}']`, NAMED],
  [`seqs <- c(ten = "${TEN}", six = "${SIX}")`, NAMED],
  [`seqs = {'${TEN}' '${SIX}'};`, BOTH],
  [`const seqs = { ten: '${TEN}', six: '${SIX}' };`, NAMED],
  [`String[] seqs = {"${TEN}", "${SIX}"};`, BOTH],
  [`['${TEN}', '${SIX}']`, BOTH],
  ["seq = ['H', 'P', 'P', 'H']", 'HPPH'],
  ['seqs = [[1, 0, 0, 1], [0, 1, 1, 0, 1]]', 'HPPH PHHPH'],
  [`chains: [${TEN}, ${SIX}]`, BOTH, ['read as 2 sequences']],
]);

kind('an unknown column is named, and is no fold', [
  [file('08-extra-numbers.csv'), `${TEN}?-4 HHPPHHPPHH?-4`, ['"Nodes" was not used']],
  [`Kette;Knoten;Zeit\n${TEN};48213;0,5\n${SIX};21101;0,1`, BOTH, ['"Knoten", "Zeit" were not used']],
  [`Protein,Sequence,Time (s)\nten,${TEN},0.5\nsix,${SIX},0.1`, NAMED, ['"Time (s)"']],
  [`Case\tProtein\tBest fold\nten\t${TEN}\trdldlulur`, `ten:${TEN}/-4`],
  [`Bench,Input,Route,Visited\nten,${TEN},rdldlulur,1200000`, `ten:${TEN}/-4`, ['"Visited"']],
  [`Instance  Len  E*  Protein sequence\nten 10 -4 ${TEN}`, `ten:${TEN}?-4`, ['title']],
  [`sequence nodes time energy\n${TEN} 48213 0.5 -4`, `${TEN}?-4`, ['"nodes", "time"']],
  [`${TEN},48213,-4\n${SIX},77351,-2`, `${TEN}?-4 ${SIX}?-2`, ['"48213"', '"77351"']],
  [`${TEN} -4 0.53 1200`, `${TEN}?-4`, ['"0.53"', '"1200"']],
  [`name\tsequence\t\nten\t${TEN}\task again`, `ten:${TEN}`, ['"ask again"']],
  [`Sequence\n${TEN}\n${SIX}`, BOTH],
]);

const SPACED = ['run lengths'];
kind('run lengths may fall apart, as in a PDF', [
  [file('09-spaced-bracket.txt'), 'HHPPHHPPHHPPP', SPACED],
  ['H 2 ( P 2 H ) 2 H\t9\t-2', 'HHPPHPPHH?-2', SPACED],
  ['( HP ) 2 PH 2', 'HPHPPHH', SPACED],
  ['S1 ( H P ) 2 P H 2 7 -2', 'S1:HPHPPHH?-2', SPACED],
  ['H2 (P2 H2 )2 P3', 'HHPPHHPPHHPPP'],
  ['P [ ( HP ) 2 H ] 2', 'PHPHPHHPHPH', SPACED],
  ['H ² ( P ² H ² ) ² P ³', 'HHPPHHPPHHPPP'],
  ['H ^ 2 ( P _{ 2 } H ) ^2', 'HHPPHPPH', SPACED],
  ['3 (HP) 2 P (5)', '3:HPHPP', SPACED],
  ['H 2 P 2 H 2\nH 3 (P 2 H ) 2', `${SIX} HHHPPHPPH`, SPACED],
]);

const SKIPPED = 'was skipped';
kind('a footnote or a total is skipped with a warning', [
  [file('10-text-below.csv'), `ten:${TEN}?-4 six:${SIX}?-2`, ['From our own runs']],
  [file('14-total-row.csv'), NAMED, ['Total']],
  [`sequence,name\n${TEN},ten\n${SIX},six\n* Taken from Unger, Moult, and others`, NAMED, [SKIPPED]],
  [
    `name;sequence;energy\nten;${TEN};\nsix;${SIX};\nMean;;-3\nCount;2;\n;;\nChecked;;`,
    NAMED,
    ['Mean', 'Count', 'Checked'],
  ],
  [`name,sequence\nten,${TEN}\nThe shorter ones follow,\nsix,${SIX}\nTOTAL,2 sequences`, NAMED, [SKIPPED, SKIPPED]],
  [`| name | sequence |\n|--|--|\n| ten | ${TEN} |\n| six | ${SIX} |\n\nTable 1: HP chains.`, NAMED, [SKIPPED]],
  [
    `name,sequence,energy\nten,${TEN},\nsix,${SIX},\n,,-6\nHappy folding\nA. Student,2021`,
    NAMED,
    ['-6', 'Happy', 'Student'],
  ],
  ['name,sequence\nmin,0110\nend,H2P2H\nCount,2', 'min:PHHP end:HHPPH', ['Count']],
  [`${TEN}\n${SIX}\nUnpublished work`, BOTH, [SKIPPED]],
  [`ten ${TEN}\nsix ${SIX}\n(2 rows)`, NAMED, [SKIPPED]],
  [`${TEN}\n${SIX}\nAll fold in the full HP model, see Hopp 2004`, BOTH, [SKIPPED]],
  [`${TEN}\n\nShort ones:\n${SIX}\nTotal: 2`, BOTH, [SKIPPED, SKIPPED]],
  [`>ten\n${TEN}\n>six\n${SIX}\n\nFrom our own runs`, NAMED, [SKIPPED]],
  ['H 0 0\nP 1 0\nP 1 1\nH 0 1\nDrawn by our own script', 'HPPH/-1', [SKIPPED]],
]);

const CUBIC = { lattice: 'cubic' } as const;
kind('a log of keys and values gives its folds', [
  [file('11-tool-log.txt'), 'HPPHPPHH/-3', ['number generated structures'], CUBIC],
  [
    `Sequence: ${TEN}\nSequence length: 10\nIterations: 100000\nBest energy found: -4\nBest conformation: rdldlulur\nTime: 0.5 s`,
    `${TEN}/-4`,
    ['Iterations', 'Time'],
  ],
  [
    `[INFO] sequence = ${TEN}\n[INFO] energy = -2\n[INFO] energy = -4\n[INFO] fold = 211011011\nDone.`,
    `${TEN}/-4`,
    ['energy = -2', 'Done'],
  ],
  [`2024-03-01 12:00:01 INFO sequence: ${SIX}\n2024-03-01 12:00:02 INFO moves: rrull`, `${SIX}/-2`],
  [
    `Name: ten\nEnergy: -4\nSequence: ${TEN}\n\nName: six\nSequence: ${SIX}\nFold: rrull\nEnergy: -1`,
    `ten:${TEN}?-4 six:${SIX}/-2`,
    ['given as -1'],
  ],
  [`sequence: ${SIX}\nenergy: -2\nrrull\nenergy: 0\nrrrrr`, `${SIX}/-2 ${SIX}/0`],
  [`sequence: ${SIX}\nrrull\nenergy: -2\nrrrrr\nenergy: 0`, `${SIX}/-2 ${SIX}/0`],
  [`Protein: ${SIX} (6 residues)\nMinimum energy = -2 (proven)\nOptimal structure:\nrrull`, `${SIX}/-2`, ['(proven)']],
  [`sequence ${TEN}\nlength 10\nenergy -4\nmoves rdldlulur\nseed 12345`, `${TEN}/-4`, ['seed 12345']],
  [`Sequence: ${SIX}\nRun 1: energy=-2 fold=rrull time=3`, `Run 1:${SIX}/-2`, ['time=3']],
  [`ten: ${TEN}\nsix: ${SIX}\nlattice: cubic`, NAMED, ['only some records']],
  [`> seq = ${TEN}\n> energy = -4`, `${TEN}?-4`],
  [`Lattice   : CUB\nStructure : FLBUBDR\nSequence  : HPPHPPHH`, 'HPPHPPHH/-3'],
  [
    `Solver 1.2\n==========\nSequence: ${SIX}\nFold: rrull\n\nH-H-P\n    |\nH-H-P`,
    `${SIX}/-2`,
    ['Solver', 'Line 6 and 1 other'],
  ],
  [`[protein]\nsequence = "${SIX}"\nfold = [1, 1, 2, -1, -1]\nscore = -2`, `${SIX}/-2`, ['protein']],
]);

kind('a list of numbers may be turn digits', [
  [file('12-number-list.txt'), `${TEN}/-4`],
  [`${TEN} 2,1,1,0,1,1,0,1,1 -4`, `${TEN}/-4`],
  [`${TEN} (2, 1, 1, 0, 1, 1, 0, 1, 1)`, `${TEN}/-4`],
  [`${TEN}\n[2 1 1 0 1 1 0 1 1]`, `${TEN}/-4`],
  [`${TEN} ['2', '1', '1', '0', '1', '1', '0', '1', '1']`, `${TEN}/-4`],
  ['[1, 0, 0, 1, 0, 0, 1, 0, 0, 1] [2, 1, 1, 0, 1, 1, 0, 1, 1]', `${TEN}/-4`],
  [`sequence,fold\n${TEN},"[2, 1, 1, 0, 1, 1, 0, 1, 1]"`, `${TEN}/-4`],
  ['HPPH [1, 0, 0]', 'HPPH/-1', ['first digit']],
  ['HPPH [1, 2, 1]', 'HPPH/0'],
]);

test.each([
  `{"sequences": ["${TEN}", "${SIX}"], "lattice": "cubic"}`,
  `seqs = ["${TEN}", "${SIX}"]\nlattice = "cubic"`,
  `lattice: 3D cubic\n${TEN}\n${SIX}`,
])('the lattice of %j holds for all its sequences', (text) => {
  expect(readItems(text)).toMatchObject({ value: [{ lattice: 'cubic' }, { lattice: 'cubic' }], warnings: [] });
});

test('a list that is both turn digits and Prospr’s moves is asked about, and never skipped', () => {
  expect(readItems(`${TEN}\nHPPH [2, 1, 1]`, { skipFaulty: true })).toMatchObject({
    kind: 'ambiguous',
    choices: [{ value: 'digits' }, { value: 'prospr' }],
  });
});

test.each([
  [`a HPXH\nb ${TEN}\nc HPPH rulll\nd`, [1, 3, 4]],
  [`id,sequence,energy\na,HPPH,low\nb,${TEN},\nc,,-3\nd,HPPH,-1,7\nlong name here,,-2\n\ne,MKTAYIAK,`, [2, 4, 5, 6, 8]],
  [`Chain,Nodes\n<b>HPPH</b>,3\n${TEN},48213`, [2]],
  [`>a\nHPXH\n>b\n${TEN}\n>c`, [2, 5]],
  [`[{"seq": "HPXH"},\n{"seq": "${TEN}"},\n{"name": "c"},\n{"seq": "HPPH", "energy": "low"}]`, [1, 3, 4]],
  [`seqs = ["HPXH",\n"${TEN}",\n"HP" * 10,\n"oops"]`, [1, 3, 4]],
  [`Sequence: HPXH\nSequence: ${TEN}\nSequence: MKTAY`, [1, 3]],
])('every fault of %j is listed, and the sound record can be had', (text, lines) => {
  const faults = lines.map((line) => ({ line }));
  expect(readItems(text)).toMatchObject({ kind: 'error', faults, readable: 1 });
  expect(readItems(text, { skipFaulty: true })).toMatchObject({ value: [{ sequence: TEN }], faults });
});
