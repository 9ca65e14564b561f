import type { Seat } from '../../../shared/game/seats.ts';
import type { Sight } from '../../../shared/games/codeside/sight.ts';
import { isOver } from '../../../shared/games/codeside/world.ts';
import type { Point, Size } from '../../viewer/art.ts';
import type { Frame } from '../../viewer/frame.ts';
import { mix } from '../../viewer/motion.ts';
import type { Painter } from '../../viewer/painter.ts';
import { FieldScene } from '../../viewer/scene.ts';
import { CROSSHAIR } from './art/fire.ts';
import { FollowingCamera } from './camera.ts';
import { drawEffects } from './draw/effects.ts';
import { type ArenaFrame, unitBetween } from './draw/frame.ts';
import { drawOffscreenMarkers } from './draw/offscreen.ts';
import { drawBullets, drawLoot, drawMines } from './draw/things.ts';
import { drawGauges, drawUnits } from './draw/units.ts';
import { EFFECT_TICKS, type Extent, type Memory } from './memory.ts';
import type { Driver } from './play/driver.ts';
import { flipped, terrainArt } from './terrain.ts';

export class CodeSideScene extends FieldScene<Sight, Memory> {
  override readonly camera = new FollowingCamera();
  /** Present while a person is playing. */
  driver: Driver | undefined;
  /** When the last tick was reached, on the page's clock. */
  private endedAt: number | undefined;

  measure({ level }: Sight): Size {
    return level;
  }

  fromBot(point: Point, _seat: Seat, { level }: Sight): Point {
    return flipped(level, point);
  }

  draw(painter: Painter, frame: Frame<Sight, Memory>): void {
    const { from, to, progress } = frame;
    const { sight, memory } = to;
    const { level } = sight;
    const time = mix(from.sight.turn, sight.turn, progress) + this.ticksSinceEnd(frame);
    const own = this.driver?.show(time);
    const before = new Map(from.sight.units.map((unit) => [unit.id, unit]));
    const units = sight.units.map((unit) =>
      unit.id === own?.id ? own : unitBetween(before.get(unit.id), unit, progress),
    );
    const place = ({ x, y }: Point, above = 0): Point => flipped(level, { x, y: y + above });
    const shown: ArenaFrame = { painter, sight, memory, time, units, steered: own?.id, place };

    if (own) this.camera.pursue(place(own, 2), time);
    else this.camera.frame(extentBetween(from.memory.action, memory.action, progress));
    painter.layer(terrainArt(memory.rows), memory.rows, { x: level.width / 2, y: level.height / 2 });
    drawLoot(shown);
    drawMines(shown);
    drawUnits(shown);
    if (this.endedAt === undefined) drawBullets(shown);
    drawEffects(shown);
    drawGauges(shown);
    drawOffscreenMarkers(shown, this.camera);
    const target = own && own.weapon !== '' ? this.driver?.target(own) : undefined;
    if (target) painter.stamp(CROSSHAIR, place(target));
  }

  /** A game ends on the tick of its last kill, so that one plays out by the clock. Gives the ticks since the end. */
  private ticksSinceEnd({ to: { sight }, progress }: Frame<Sight, Memory>): number {
    this.endedAt = progress === 1 && isOver(sight) ? (this.endedAt ?? performance.now()) : undefined;
    if (this.endedAt === undefined) return 0;
    const ticks = ((performance.now() - this.endedAt) / 1000) * sight.properties.ticks_per_second;
    if (ticks < EFFECT_TICKS) this.redraw();
    return Math.min(ticks, EFFECT_TICKS);
  }
}

function extentBetween(from: Extent, to: Extent, share: number): Extent {
  const edge = (side: keyof Extent): number => mix(from[side], to[side], share);
  return { left: edge('left'), right: edge('right'), bottom: edge('bottom'), top: edge('top') };
}
