import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { copyJson, sameJson } from '../../../shared/game/json.ts';
import type { OwnSight } from '../../../shared/game/rules.ts';
import { useChanges } from '../../base/hooks.ts';
import type { ControlsProps } from '../../viewer/game-ui.ts';
import { useKeys } from '../../viewer/keys.ts';
import { MoveButtons, type Offer } from './MoveButtons.tsx';
import { MoveField } from './MoveField.tsx';
import type { Memory } from './memory.ts';
import { legalMovesIn, moveLabel } from './moves.ts';
import { Panel } from './Panel.tsx';
import type { OwnScene } from './scene.ts';

export function Controls(props: ControlsProps<OwnSight, Memory, OwnScene, number>): JSX.Element {
  const { snapshot, scene, seat, open, send } = props;
  const { sight } = snapshot;
  const { illustrator } = scene;
  const { game } = illustrator;
  useChanges(illustrator);
  const picture = illustrator.pictureOf(sight, seat)?.picture;
  const keys = Object.entries(picture?.keys ?? {});
  const moves = useMemo(() => legalMovesIn(game, sight), [sight]);
  const mayPlay = (move: unknown): boolean =>
    move !== undefined && (!game.rules.legalMoves || moves.some((legal) => sameJson(legal, copyJson(move))));

  useKeys(({ key, repeat }) => {
    const [, move] = keys.find(([name]) => name.toLowerCase() === (key === ' ' ? 'space' : key.toLowerCase())) ?? [];
    if (!repeat && mayPlay(move)) send(JSON.stringify(move));
    return move !== undefined;
  });

  useLayoutEffect(
    () =>
      scene.onPointer((pointer) => {
        const click = open && pointer.kind !== 'leave' ? scene.clickAt(pointer, sight, seat) : undefined;
        const plays = mayPlay(click?.move);
        scene.hover(pointer.kind !== 'tap' && (plays || click?.select !== undefined) ? click : undefined);
        if (pointer.kind !== 'tap' || !open) return;
        if (plays) send(JSON.stringify(click?.move));
        else illustrator.select(sight, click?.select);
      }),
    [scene, sight, open],
  );

  // Where every move has a key, the illegal ones keep their buttons, so that none shifts from under a finger.
  const keyed = [...new Map(keys.map(([, move]) => [JSON.stringify(move), move])).values()];
  const allKeyed = moves.every((move) => keyed.some((one) => sameJson(one, move)));
  const offerOf = (move: unknown): Offer => ({
    text: JSON.stringify(move),
    label: String((move !== null && illustrator.attempt(sight, () => picture?.label?.(move))) || moveLabel(move)),
    key: keys.find(([, one]) => sameJson(one, move))?.[0],
    legal: move === null || !allKeyed || mayPlay(move),
  });
  // The last turn's buttons stay while others move, so that the page does not jump.
  const offers = useRef<readonly Offer[]>([]);
  if (sight.toMove.includes(seat))
    offers.current = (moves.length === 0 ? [null] : allKeyed ? keyed : moves).map(offerOf);

  return (
    <div class="stack own-controls">
      {picture?.hint && <p class="aside-note">{picture.hint}</p>}
      {game.rules.legalMoves ? (
        <MoveButtons offers={offers.current} open={open} send={send} />
      ) : (
        <MoveField open={open} send={send} />
      )}
      <Panel snapshot={snapshot} scene={scene} viewer={seat} />
    </div>
  );
}
