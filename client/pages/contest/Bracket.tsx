import './bracket.css';
import type { JSX } from 'preact';
import { DECIDED_BY } from '../../../shared/broadcast/captions.ts';
import type { BracketBox } from '../../../shared/contest/views.ts';
import { SEATS } from '../../../shared/game/seats.ts';

interface Props {
  readonly boxes: readonly BracketBox[];
  readonly own?: string;
  readonly linked?: boolean;
}

/** Each band is drawn as a tree of its own. */
const BANDS: readonly (readonly BracketBox['section'][])[] = [['main', 'upper', 'final'], ['lower'], ['third place']];

export function Bracket({ boxes, own, linked }: Props): JSX.Element {
  const bands = BANDS.map((sections) => columnsOf(boxes, sections)).filter((columns) => columns.length > 0);
  const width = Math.max(...bands.map((columns) => columns.length));
  const height = bands.reduce((sum, columns) => sum + Math.max(...columns.map((column) => column.length)), 0);
  return (
    <div class="bracket" style={{ '--columns': width, '--rows': height, '--bands': bands.length }}>
      {bands.map((columns) => {
        const { section } = columns[0][0];
        return (
          <div key={section} class={section === 'lower' ? 'band lower' : 'band'} style={{ '--rounds': columns.length }}>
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

/** A round of nothing but byes is left out. */
function columnsOf(boxes: readonly BracketBox[], sections: readonly BracketBox['section'][]): BracketBox[][] {
  const band = boxes.filter(({ section }) => sections.includes(section));
  return [...new Set(band.map(({ round }) => round))]
    .map((round) => band.filter((box) => box.round === round))
    .filter((column) => !column.every(isBye));
}

function isBye({ slots }: BracketBox): boolean {
  return slots.includes('bye');
}

function Box({ box, own, linked }: { box: BracketBox } & Omit<Props, 'boxes'>): JSX.Element {
  const { slots, series, winner, gamesWon, decidedBy } = box;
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
        <span title={slot.name}>{slot.name}</span>
        <b>{gamesWon?.[side]}</b>
      </span>
    );
  });
  if (decidedBy)
    sides.push(
      <small key="tie" class="decided-by">
        Won {DECIDED_BY[decidedBy]}
      </small>,
    );
  return linked && series !== undefined ? (
    <a class="box" href={`/series/${series}/watch`}>
      {sides}
    </a>
  ) : (
    <div class="box">{sides}</div>
  );
}
