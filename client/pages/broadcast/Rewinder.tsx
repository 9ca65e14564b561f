import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Receiver } from './receiver.ts';

export function Rewinder({
  receiver,
  turn,
  latest,
}: {
  receiver: Receiver;
  turn: number;
  latest: number;
}): JSX.Element {
  // While the slider is being dragged, new packets must not move it.
  const held = useRef<number | undefined>(undefined);
  const go = (to: number): void => (to >= latest ? receiver.goLive() : receiver.rewind(to));
  return (
    <>
      <input
        type="range"
        aria-label="Rewind"
        max={latest}
        value={held.current ?? (receiver.isLive ? latest : turn)}
        onInput={({ currentTarget }) => {
          held.current = currentTarget.valueAsNumber;
        }}
        onChange={({ currentTarget }) => {
          held.current = undefined;
          go(currentTarget.valueAsNumber);
        }}
      />
      <button
        type="button"
        class={receiver.isLive ? undefined : 'primary'}
        disabled={receiver.isLive}
        onClick={() => receiver.goLive()}
      >
        Back to live
      </button>
    </>
  );
}
