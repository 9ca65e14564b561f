import type { JSX } from 'preact';
import { useLoad } from '../../base/hooks.ts';
import { loadGuide } from '../../games/index.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Pending } from '../../ui/Panel.tsx';

interface Props {
  readonly game: { readonly id: string; readonly title: string };
  onClose(): void;
}

export function HowToPlay({ game: { id, title }, onClose }: Props): JSX.Element {
  const { value, problem } = useLoad(() => loadGuide(id), [id]);
  return (
    <Dialog title={`How to play ${title}`} onClose={onClose}>
      <p>
        {/* A new tab, so that a player keeps their seat. */}
        <a href={`/docs/games/${id}`} target="_blank" rel="noopener">
          The full rules, and how to write a bot
        </a>
      </p>
      {value ? <value.Guide /> : <Pending problem={problem} />}
    </Dialog>
  );
}
