import { expect, test } from 'vitest';
import { schemeNamed } from '#shared/formats/amino-acids.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { readSequence } from '#shared/formats/sequence-reader.ts';

const S1_1 = 'HPHPPHHPHPPHPHHPPHPH';
const AMINO_ACIDS = 'ACDEFGHIKLMNPQRSTVWY';

test.each([
  'hphpp hhphp phphh pphph',
  'HPHPPHHPHP\r\nPHPHHPPHPH\n',
  '10100110100101100101',
  '10100 11010 01011 00101',
  '[1, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1]',
  'BWBWWBBWBWWBWBBWWBWB',
  '(HP)2PH2PHP2HPH2P2HPH',
  '(HP)^2PH^2PHP^2HPH^2P^2HPH',
  '$(HP)_{2}PH_{2}PHP_{2}HPH_{2}P_{2}HPH$',
  '(HP)²PH²PHP²HPH²P²HPH',
  '(HP)₂PH₂PHP₂HPH₂P₂HPH',
  '(HP) 2 PH 2 PHP 2 HPH 2 P 2 HPH',
  '4: hphpphhphpphphhpphph −9',
  `1. ${S1_1} 20 –9`,
  `${S1_1} 20`,
  `>S1-1\n${S1_1}`,
])('%j is S1-1', (text) => {
  expect(valueOf(readSequence(text)).sequence).toBe(S1_1);
});

test('run lengths nest, and have any number of digits', () => {
  expect(valueOf(readSequence('((HP2)2H)2P10')).sequence).toBe('HPPHPPHHPPHPPHPPPPPPPPPP');
  expect(valueOf(readSequence('H¹²P')).sequence).toBe('HHHHHHHHHHHHP');
});

test('digits keep their leading zeros, and the reader says which digit is H', () => {
  expect(readSequence('0010')).toMatchObject({ value: { sequence: 'PPHP' }, how: 'digits, with 1 = H' });
  expect(readSequence('0010', { zeroIsH: true })).toMatchObject({
    value: { sequence: 'HHPH' },
    how: 'digits, with 0 = H',
  });
});

test('a list item keeps its name and its energy, and a wrong length is pointed out', () => {
  expect(readSequence('4: hpph 5 −1')).toMatchObject({
    value: { sequence: 'HPPH', name: '4', claimedEnergy: -1 },
    warnings: ['The length is given as 5, but the sequence has 4 beads.'],
  });
});

test.each([
  ['HPHXPH', 4, '"X" is not a bead'],
  ['HPHAPPHH', 4, '"A" is not a bead'],
  ['>x\nHPHAPPHH', 4, '"A" is not a bead'],
  ['HPН', 3, 'U+041D'],
  ['MKTAYIAK', 1, 'name a scheme'],
  ['>dna\nACGTACGTACGT', 1, 'DNA'],
  ['>x\nHPCPH', 3, 'HPC alphabet is not supported'],
  ['HPNXH', 3, 'HPNX alphabet is not supported'],
  ['10120', 4, 'only 0 and 1'],
  ['HPH0PH', 4, 'cannot be 0'],
  ['(HP2', 1, 'never closed'],
  ['HP)2', 3, 'closes no bracket'],
  ['HP', 3, 'at least 3 beads'],
  ['(H999999)999999', 3, 'passes 2,000 beads'],
  ['((H40)40)40', 10, 'passes 2,000 beads'],
  [`${'('.repeat(17)}HPH${')'.repeat(17)}`, 17, 'more than 16 deep'],
])('%j is refused at position %i, with its cause', (text, column, cause) => {
  expect(readSequence(text)).toMatchObject({ kind: 'error', column, message: expect.stringContaining(cause) });
});

test.each([
  ['kyte-doolittle', 'HHPPHPPHPHHPPPPPPHPP'],
  ['Non-polar', 'HPPPHHPHPHHPHPPPPHHP'],
  ['biopython', 'PHPPHPPHPHHPPPPPPHHH'],
  ['lwa', 'HPPPPPPPPHPPPPPPPPHP'],
])('the scheme %s reduces the twenty amino acids', (name, sequence) => {
  expect(valueOf(readSequence(AMINO_ACIDS, { scheme: schemeNamed(name) })).sequence).toBe(sequence);
});

test('FASTA is reduced by Kyte–Doolittle unless it has only H and P', () => {
  expect(readSequence('>p\nMKTAY*')).toMatchObject({
    value: { sequence: 'HPPHP' },
    how: expect.stringContaining('ACFILMV'),
  });
  expect(valueOf(readSequence('>p\nHPPH', { scheme: schemeNamed('biopython') })).sequence).toBe('HPPH');
});

test('a misspelt scheme is not taken for a set of amino acids', () => {
  expect(() => schemeNamed('kyte-dolittle')).toThrow('is not a scheme');
});
