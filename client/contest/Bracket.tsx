import './bracket.css';
import type { JSX } from 'preact';
import type { BracketBox } from '../../shared/contest/views.ts';
import { SEATS } from '../../shared/seats.ts';

interface Props {
  readonly boxes: readonly BracketBox[];
  readonly own?: string;
  readonly linked?: boolean;
}

/** Each band is drawn as a tree of its own. */
const BANDS: readonly (readonly BracketBox['section'][])[] = [['main', 'upper', 'final'], ['lower'], ['third place']];

export function Bracket({ boxes, own, linked }: Props): JSX.Element {
  return (
    <div class="bracket">
      {BANDS.map((sections) => {
        const band = boxes.filter(({ section }) => sections.includes(section));
        const columns = [...new Set(band.map(({ round }) => round))]
          .map((round) => band.filter((box) => box.round === round))
          .filter((column) => !column.every(isBye));
        return columns.length === 0 ? null : (
          <div key={sections[0]} class={sections[0] === 'third place' ? 'band last' : 'band'}>
            {columns.map((column, at) => {
              const next = columns[at + 1]?.length;
              const lines = next === undefined ? '' : next < column.length ? 'merges' : 'continues';
              return (
                <div key={column[0].round} class={`round ${lines}`}>
                  <h3>{column[0].label}</h3>
                  <ol>
                    {column.map((box, place) => (
                      <li key={place} class={isBye(box) ? 'bye' : undefined}>
                        {!isBye(box) && <Box box={box} own={own} linked={linked} />}
                      </li>
                    ))}
                  </ol>
                </div>
              );
            })}
          </div>
        );
      })}
    </div>
  );
}

function isBye({ slots }: BracketBox): boolean {
  return slots.includes('bye');
}

function Box({ box, own, linked }: { box: BracketBox } & Omit<Props, 'boxes'>): JSX.Element {
  const { slots, series, winner, gamesWon } = box;
  const sides = SEATS.map((side) => {
    const slot = slots[side];
    if (typeof slot === 'string')
      return (
        <span key={side} class="muted">
          <small />
          <span>To be decided</span>
        </span>
      );
    const outcome = winner === undefined ? '' : winner === side ? 'through' : 'beaten';
    return (
      <span key={side} class={`${outcome} ${slot.id === own ? 'own' : ''}`}>
        <small>{slot.seed}</small>
        <span>{slot.name}</span>
        <b>{gamesWon?.[side]}</b>
      </span>
    );
  });
  return linked && series !== undefined ? (
    <a class="box" href={`/series/${series}/watch`}>
      {sides}
    </a>
  ) : (
    <div class="box">{sides}</div>
  );
}
