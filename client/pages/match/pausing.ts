import { useEffect, useRef } from 'preact/hooks';
import { useKeys } from '../../viewer/keys.ts';
import type { Live, LiveConnection } from './live.ts';

/** The games' own controls take nearly every letter. */
export const PAUSE_KEY = '.';

export interface Pausing {
  readonly paused: boolean;
  toggle(): void;
  /** A dialog pauses the match for as long as it is open. */
  onDialog(open: boolean): void;
}

/** Absent where the match cannot be paused, or waits for the person anyway. */
export function usePausing(connection: LiveConnection, { game, facts }: Live, playing: boolean): Pausing | undefined {
  const possible = playing && facts.pausable && (game.pilot !== undefined || facts.moveMs > 0);
  const paused = facts.phase === 'paused';
  const running = possible && (facts.phase === 'playing' || facts.phase === 'countdown');
  const pausedByDialog = useRef(false);

  const toggle = (): void => {
    if (running || paused) connection.command('pause', !paused);
  };
  const onDialog = (open: boolean): void => {
    if (open ? running : pausedByDialog.current) connection.command('pause', open);
    pausedByDialog.current = open && (running || pausedByDialog.current);
  };
  useKeys(({ key, repeat }) => {
    if (!possible || key !== PAUSE_KEY) return false;
    if (!repeat) toggle();
    return true;
  });
  useEffect(() => {
    const pauseIfHidden = (): void => void (running && document.hidden && connection.command('pause', true));
    document.addEventListener('visibilitychange', pauseIfHidden);
    return () => document.removeEventListener('visibilitychange', pauseIfHidden);
  }, [connection, running]);
  return possible ? { paused, toggle, onDialog } : undefined;
}
