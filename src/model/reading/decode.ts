import { checkFileSize } from '../limits.js';

/** What Windows-1252 has from 0x80 to 0x9F. Some versions of Node decode these bytes as Latin-1 controls instead. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A byte order mark tells. Without one the zero bytes do, since JSON starts with an ASCII character. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file in UTF-8 or UTF-16, or else in Windows-1252, which adds a warning. */
export function decode(bytes: Uint8Array, warnings: string[]): string {
  checkFileSize(bytes.length);
  const encoding = detectEncoding(bytes);
  try {
    // Streaming holds back a character that the end of the file cuts in two, and the parser then reports that end.
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes, { stream: true });
  } catch {
    // Other encodings seldom spell a valid UTF-8 letter by chance, so a file with mostly valid ones is only damaged.
    const lenient = new TextDecoder().decode(bytes);
    const beyondAscii = lenient.replace(/[ -~\s]+/g, '');
    const invalid = beyondAscii.length - beyondAscii.replaceAll('\uFFFD', '').length;
    if (2 * invalid < beyondAscii.length) {
      warnings.push(
        `The file is UTF-8, but has invalid bytes in ${invalid} of its characters. They now show as "\uFFFD".`,
      );
      return lenient;
    }
    warnings.push(
      'The file is not valid UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.',
    );
    const text = new TextDecoder('windows-1252').decode(bytes).replace(/^ï»¿/, '');
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
  }
}
