import './sight-sheet.css';
import type { JSX } from 'preact';
import { isRecord, type JsonRecord } from '../../../shared/game/json.ts';
import { boardIn, columnsIn, huesOf, isScalar, memberOf, type Scalar } from './sight-layout.ts';

/** Of a list's items, a record's members, or a board's rows and columns. */
const MOST_SHOWN = 120;
/** In cells. */
const SMALLEST_BOARD = 9;

interface Props<T = unknown> {
  readonly now: T;
  /** The same part of the previous turn's sight. */
  readonly before: unknown;
}

/** Any sight, laid out to be read, with what changed in the latest turn marked. Its boards stand beside the rest. */
export function SightSheet(props: Props): JSX.Element {
  const [now, before] = [props.now, props.before].map((sight) => (isRecord(sight) ? sight : { sight }));
  const members = Object.entries(now);
  const boards = members.filter(([, value]) => (boardIn(value)?.flat().length ?? 0) >= SMALLEST_BOARD);
  const others = members.filter((member) => !boards.includes(member));
  const isSparse = members.length <= 4 && members.every(([, value]) => isBrief(value));
  return (
    <div class={isSparse ? 'sight-sheet sparse' : 'sight-sheet'}>
      {[boards, others].map(
        (part, at) => part.length > 0 && <Members key={at} now={Object.fromEntries(part)} before={before} />,
      )}
    </div>
  );
}

function isBrief(value: unknown): boolean {
  return isScalar(value) && String(value).length < 20;
}

function Value({ now, before }: Props): JSX.Element {
  const board = boardIn(now);
  if (board) return <Board now={board} before={boardIn(before)} />;
  if (isScalar(now)) return <span class={`scalar ${now === before ? '' : 'changed'}`}>{textOf(now)}</span>;
  if (isRecord(now)) return <Members now={now} before={before} />;
  const list = now as unknown[];
  const columns = columnsIn(list);
  if (columns) return <Table now={list} before={before} columns={columns} />;
  return <List now={list} before={before} />;
}

function textOf(value: Scalar): string {
  if (value === null || value === undefined || value === '') return '–';
  return String(typeof value === 'number' ? Number(value.toFixed(4)) : value);
}

function Remainder({ of }: { of: number }): JSX.Element | null {
  if (of > 0 && of <= MOST_SHOWN) return null;
  return <span class="muted">{of === 0 ? 'empty' : `and ${of - MOST_SHOWN} more`}</span>;
}

function Members({ now, before }: Props<JsonRecord>): JSX.Element {
  const members = Object.entries(now);
  return (
    <>
      <dl>
        {members.slice(0, MOST_SHOWN).map(([name, value]) => (
          <div key={name} class={isBrief(value) ? 'brief' : undefined}>
            <dt>{name}</dt>
            <dd>
              <Value now={value} before={memberOf(before, name)} />
            </dd>
          </div>
        ))}
      </dl>
      <Remainder of={members.length} />
    </>
  );
}

function List({ now, before }: Props<readonly unknown[]>): JSX.Element {
  return (
    <>
      <ol class={now.every(isScalar) ? 'chips' : 'numbered'} start={0}>
        {now.slice(0, MOST_SHOWN).map((item, at) => (
          <li key={at}>
            <Value now={item} before={memberOf(before, at)} />
          </li>
        ))}
      </ol>
      <Remainder of={now.length} />
    </>
  );
}

function Table({ now, before, columns }: Props<readonly unknown[]> & { columns: readonly string[] }): JSX.Element {
  return (
    <>
      <table class="items">
        <tr>
          {['#', ...columns.slice(0, MOST_SHOWN)].map((name, at) => (
            <th key={at} scope="col">
              {name}
            </th>
          ))}
        </tr>
        {now.slice(0, MOST_SHOWN).map((record, at) => (
          <tr key={at}>
            <th scope="row">{at}</th>
            {columns.slice(0, MOST_SHOWN).map((name) => (
              <td key={name}>
                <Value now={memberOf(record, name)} before={memberOf(memberOf(before, at), name)} />
              </td>
            ))}
          </tr>
        ))}
      </table>
      <Remainder of={now.length} />
    </>
  );
}

function Board({ now, before }: Props<readonly Scalar[][]>): JSX.Element {
  const rows = now.slice(0, MOST_SHOWN).map((row) => row.slice(0, MOST_SHOWN));
  const hueOf = huesOf(rows);
  const longest = Math.max(now.length, now[0].length);
  return (
    <>
      <table class="board" style={{ '--columns': rows[0].length + 1, '--rows': rows.length + 1 }}>
        <tr>
          <td />
          {rows[0].map((_, x) => (
            <th key={x} scope="col">
              {x}
            </th>
          ))}
        </tr>
        {rows.map((row, y) => (
          <tr key={y}>
            <th scope="row">{y}</th>
            {row.map((cell, x) => (
              <td
                key={x}
                class={`cell ${cell === memberOf(memberOf(before, y), x) ? '' : 'changed'}`}
                style={{ background: hueOf(cell) === undefined ? undefined : `oklch(42% 0.1 ${hueOf(cell)})` }}
              >
                {typeof cell === 'boolean' ? cell && '✓' : cell !== null && cell !== '' && textOf(cell)}
              </td>
            ))}
          </tr>
        ))}
      </table>
      <Remainder of={longest} />
    </>
  );
}
