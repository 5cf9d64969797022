import { expect, test } from 'vitest';
import { decode } from '#main/services/transfer/decoding.ts';

const TEXT = 'id,sequence\r\nMüller–1,HPPH\r\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (sign) => sign.charCodeAt(0)).buffer);

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\uFEFF${TEXT}`)],
  ['utf-16le', utf16(`\uFEFF${TEXT}`)],
  ['utf-16be', utf16(`\uFEFF${TEXT}`).swap16()],
  ['utf-16le', utf16(TEXT)],
  ['utf-16be', utf16(TEXT).swap16()],
  ['utf-32le', utf32(`\uFEFF${TEXT}`)],
  ['utf-32be', utf32(`\uFEFF${TEXT}`).swap32()],
])('file %# is recognised as %s', (encoding, bytes) => {
  expect(decode(bytes)).toEqual({ text: TEXT, encoding, warnings: [] });
});

test('a code page is read as Windows-1252 with a warning, unless another is given', () => {
  const bytes = Buffer.from('id,sequence\r\nM\xFCller\x961,HPPH\r\n', 'latin1');
  expect(decode(bytes)).toMatchObject({ text: TEXT, warnings: [expect.stringContaining('Windows-1252')] });
  expect(decode(Buffer.from([0xc1, 0xe5, 0xeb]), 'windows-1251')).toMatchObject({ text: 'Бел', warnings: [] });
  expect(() => decode(bytes, 'klingon')).toThrow('not an encoding');
});

test.each([
  ['PK\x03\x04', 'save the sheet as CSV'],
  ['SQLite format 3\0', 'database'],
  ['HPH\0\0\0\x01', 'not text'],
])('a file that starts with %j is named for what it is', (start, cause) => {
  expect(() => decode(Buffer.from(start, 'latin1'))).toThrow(cause);
});

test('one stray byte in UTF-8 brings a warning, and spoils no other letter', () => {
  const bytes = Buffer.concat([Buffer.from('Sämô–é '), Buffer.from([0xeb])]);
  expect(decode(bytes)).toMatchObject({
    text: 'Sämô–é \uFFFD',
    warnings: [expect.stringContaining('not valid utf-8')],
  });
});
