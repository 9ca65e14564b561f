import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | null | undefined;

/** For spreadsheets: with a byte-order mark, and with text that looks like a formula made harmless. Numbers stay numbers. */
export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  const asText = (text: string): string => text.replace(/^(\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|[\t\r])/, "'$&");
  return stringify([...rows], { bom: true, record_delimiter: 'windows', cast: { string: asText } });
}
