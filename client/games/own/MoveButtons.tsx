import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { KeyButton } from '../../ui/KeyButton.tsx';

/** With more moves than this, a person searches for the one that they want. */
const MOST_SHOWN = 40;

export interface Offer {
  /** The move as JSON. */
  readonly text: string;
  readonly label: string;
  readonly key?: string;
  readonly legal: boolean;
}

interface Props {
  readonly offers: readonly Offer[];
  readonly open: boolean;
  send(text: string): void;
}

/** The buttons are never `disabled`, which would take the keyboard's focus from them after every move. */
export function MoveButtons({ offers, open, send }: Props): JSX.Element {
  const [search, setSearch] = useState('');
  const many = offers.length > MOST_SHOWN;
  const found = many ? matching(offers, search) : offers;
  const choose = ({ text, legal }: Offer): void => {
    if (!open || !legal) return;
    send(text);
    setSearch('');
  };
  return (
    <>
      {many && (
        <label class="field">
          Find one of {offers.length} moves. Enter plays the first.
          <input
            type="search"
            value={search}
            onInput={({ currentTarget }) => setSearch(currentTarget.value)}
            onKeyDown={({ key }) => key === 'Enter' && search !== '' && found.length > 0 && choose(found[0])}
          />
        </label>
      )}
      <div class="moves">
        {found.slice(0, MOST_SHOWN).map((offer) => {
          const button = { 'aria-disabled': !open || !offer.legal, onClick: () => choose(offer) };
          return offer.key ? (
            <KeyButton key={offer.text} shortcut={offer.key} {...button}>
              {offer.label}
            </KeyButton>
          ) : (
            <button key={offer.text} type="button" {...button}>
              {offer.label}
            </button>
          );
        })}
      </div>
      {many && (
        <p class="muted" role="status">
          {found.length === 0
            ? 'No move has those words.'
            : found.length > MOST_SHOWN && `And ${found.length - MOST_SHOWN} more.`}
        </p>
      )}
    </>
  );
}

/** The moves that have words which start with those searched for, in the same order. Whole words come first. */
function matching(offers: readonly Offer[], search: string): Offer[] {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[^\s,()]+/g) ?? [];
  const wanted = wordsOf(search);
  const having = (fits: (word: string, part: string) => boolean): Offer[] =>
    offers.filter(({ label }) => {
      const count = wordsOf(label).reduce(
        (met, word) => met + Number(met < wanted.length && fits(word, wanted[met])),
        0,
      );
      return count === wanted.length;
    });
  return [...new Set([...having((word, part) => word === part), ...having((word, part) => word.startsWith(part))])];
}
