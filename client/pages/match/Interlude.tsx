import './interlude.css';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Countdown } from './Countdown.tsx';
import type { Live, LiveConnection } from './live.ts';

interface Props {
  readonly connection: LiveConnection;
  readonly live: Live;
  /** The seat that this page plays. */
  readonly seat?: number;
}

/** What lies over the field while no turns are played. */
export function Interlude({ connection, live: { game, facts, seats }, seat }: Props): JSX.Element | null {
  if (facts.phase === 'playing') return null;
  if (facts.phase === 'countdown') return <Countdown ms={facts.countdownMs} />;
  if (facts.phase === 'paused') {
    return (
      <Notice key="paused" text="Paused">
        {seat !== undefined && <Proceed act={() => connection.command('pause', false)}>Resume</Proceed>}
      </Notice>
    );
  }
  if (seat === undefined || seats[seat].ready) {
    const awaited = game.sides.filter((_, at) => seats[at]?.ready === false).map(({ name }) => name);
    return <Notice key="waiting" text={`Waiting for ${awaited.join(' and ')} to be ready`} />;
  }
  const { name, colour } = game.sides[seat];
  return (
    <Notice key="ready" text={`You are ${name}`} colour={colour}>
      <Proceed act={() => connection.command('ready')}>Ready</Proceed>
    </Notice>
  );
}

function Notice({
  text,
  colour,
  children,
}: {
  text: string;
  colour?: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="interlude">
      <span role="status" style={{ color: colour }}>
        {text}
      </span>
      {children}
    </div>
  );
}

/** It takes the focus, so that Enter goes on. */
function Proceed({ act, children }: { act(): void; children: ComponentChildren }): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (!document.querySelector('dialog[open]')) button.current?.focus({ preventScroll: true });
  }, []);
  return (
    <button ref={button} type="button" class="primary" onClick={act}>
      {children}
    </button>
  );
}
