import {
  ballsIn,
  HIDDEN,
  indexOf,
  type Point,
  pointAt,
  stepCount,
  TREE,
} from '../../../../shared/games/paintball/board.ts';
import { lineOf, teamOf } from '../../../../shared/games/paintball/child.ts';
import { scorerOf } from '../../../../shared/games/paintball/narration.ts';
import { easeOut, phase } from '../../../viewer/motion.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { between } from '../../common/geometry.ts';
import { childSprite } from '../art/child.ts';
import { FOOTINGS, splatSprite } from '../art/paint.ts';
import { dimmed, TEAM_COLOURS } from '../art/sprite.ts';
import { thingSprite } from '../art/things.ts';
import { inScene } from '../geometry.ts';
import { type FieldFrame, isItem, type Sighting, shotBy } from '../memory.ts';
import { roundTime, since, stand } from './placing.ts';

/** For so many turns a child that went out of sight lingers, faintly, where it was last seen. */
const GHOST_TURNS = 4;
/** Children are drawn larger than life, so that they read from across a room. */
const CHILD_SCALE = 1.08;

/** A child at one moment of a frame. */
interface Actor {
  readonly child: Sighting;
  readonly at: Point;
  readonly alpha: number;
  /** Swings between -1 and 1 while it walks. */
  readonly swing: number;
}

interface Figure {
  readonly y: number;
  draw(): void;
}

/** Draws everything that stands on the field, from the far rows to the near ones, and the selected child last. */
export function drawFigures(painter: Painter, frame: FieldFrame, selected: number | undefined): void {
  const actors = actorsOf(frame);
  for (const { child, at, alpha } of actors) stand(painter, FOOTINGS[teamOf(child.id)], at, { alpha });
  const children = actors.map((actor) => ({
    y: actor.child.id === selected ? -1 : actor.at.y - 0.01,
    draw: () => drawActor(painter, frame, actor),
  }));
  for (const figure of [...thingsOf(painter, frame, actors), ...children].sort((a, b) => b.y - a.y)) figure.draw();

  for (const { child, at, alpha } of actors) {
    const team = teamOf(child.id);
    const place = inScene({ x: at.x - 0.62, y: at.y - 0.3 });
    painter.label(String(lineOf(team, child.id) + 1), place, { size: 0.48, colour: TEAM_COLOURS[team].light, alpha });
  }
}

function actorsOf({ from, to, progress }: FieldFrame): Actor[] {
  const time = roundTime(progress);
  const presence = (age: number): number => (age === 0 ? 1 : Math.max(0, 0.4 * (1 - age / (GHOST_TURNS + 1))));
  const actors: Actor[] = [];
  for (const child of to.memory.sightings.values()) {
    const before = from.memory.sightings.get(child.id);
    const [was, is] = [before ? presence(from.sight.turn - before.turn) : 0, presence(to.sight.turn - child.turn)];
    const alpha = was + (is - was) * time;
    const start = before?.turn === from.sight.turn ? before : child;
    const swing = Math.sin(time * Math.PI * (stepCount(start, child) + 1)) * Math.sign(stepCount(start, child));
    if (alpha > 0) actors.push({ child, at: between(start, child, time), alpha, swing });
  }
  return actors;
}

function drawActor(
  painter: Painter,
  { to: { sight }, progress }: FieldFrame,
  { child, at, alpha, swing }: Actor,
): void {
  const blows = sight.incidents.filter(
    ({ child: id, kind, percent }) =>
      id === child.id && percent > 0 && kind !== 'shield' && kind !== 'spill' && percent <= 100 * roundTime(progress),
  );
  const wobble = blows.length > 0 ? since(progress, blows[0].percent / 100, 0.35) : 1;
  const recoil = shotBy(sight, child) ? Math.sin(Math.PI * phase(progress, 0, 0.25)) : 0;
  stand(painter, childSprite({ ...child, stride: Math.round(swing), hit: blows.length > 0 }), at, {
    alpha,
    scale: CHILD_SCALE,
    lift: 0.14 * Math.abs(swing),
    scaleX: 1 + 0.1 * recoil,
    rotation: 0.3 * Math.sin(wobble * 3 * Math.PI) * (1 - wobble),
  });
  for (const [order, blow] of blows.filter(({ kind }) => kind !== 'bounce').entries()) {
    const lift = (child.crouching ? 0.25 : 0.55) + 0.45 * (order % 3);
    stand(painter, splatSprite(scorerOf(blow), order), at, { lift, scale: 0.5 });
  }
}

function thingsOf(painter: Painter, { from, to, progress }: FieldFrame, actors: readonly Actor[]): Figure[] {
  const spills = new Set(to.sight.incidents.filter(({ kind }) => kind === 'spill').map(indexOf));
  const items = to.memory.cells.flatMap((cell, index) => (isItem(cell) ? [pointAt(index)] : []));
  const worthSeeing = [...items, ...actors.map((actor) => actor.at)];
  const figures: Figure[] = [];
  to.memory.cells.forEach((latest, index) => {
    const earlier = from.memory.cells[index];
    const change = earlier === latest ? 1 : since(progress, spills.has(index) ? 1 : 0, 0.3);
    const [before, after] = [thingSprite(earlier, index), thingSprite(latest, index)];
    const sprite = after ?? (change < 1 ? before : undefined);
    if (!sprite) return;

    const at = pointAt(index);
    const lit = earlier === HIDDEN || (progress < 0.5 ? from : to).sight.cells[index] !== HIDDEN;
    const opacity = latest === TREE && worthSeeing.some((other) => isBehind(other, at)) ? 0.55 : 1;
    const grown = before && after ? 1 : easeOut(after ? change : 1 - change);
    const style = earlier === HIDDEN ? { alpha: change * opacity } : { scale: grown, alpha: opacity };
    const draw = (): void => {
      stand(painter, lit ? sprite : dimmed(sprite), at, style);
      if (ballsIn(latest) === 0 || change < 1) return;
      painter.label(String(ballsIn(latest)), inScene(at, -0.32), { size: 0.4, alpha: lit ? 1 : 0.5 });
    };
    figures.push({ y: at.y, draw });
  });
  return figures;
}

function isBehind(other: Point, tree: Point): boolean {
  return Math.abs(other.x - tree.x) < 0.9 && other.y > tree.y && other.y < tree.y + 2.1;
}
