import type { JSX } from 'preact';
import type { Game } from '../../../shared/game/contract.ts';
import { keyOf } from '../../../shared/game/setup.ts';
import { useLoad } from '../../base/hooks.ts';
import { loadGuide } from '../../games/index.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Pending } from '../../ui/Panel.tsx';

interface Props {
  readonly game: Pick<Game, 'id' | 'title' | 'version'>;
  onClose(): void;
}

export function HowToPlay({ game, onClose }: Props): JSX.Element {
  const { id, title, version } = game;
  const { value, problem } = useLoad(() => loadGuide(keyOf(game)), [id, version]);
  return (
    <Dialog title={`How to play ${title}`} onClose={onClose}>
      {version === undefined && (
        <p>
          {/* A new tab, so that a player keeps their seat. */}
          <a href={`/docs/games/${id}`} target="_blank" rel="noopener">
            The full rules, and how to write a bot
          </a>
        </p>
      )}
      {value ? <value.Guide /> : <Pending problem={problem} />}
    </Dialog>
  );
}
