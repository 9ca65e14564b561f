import { squareAt } from '../../../../shared/games/battlecode/board.ts';
import { NO_MINE, sensorRange } from '../../../../shared/games/battlecode/constants.ts';
import type { BattleSight } from '../../../../shared/games/battlecode/sight.ts';
import type { Point } from '../../../viewer/art.ts';
import type { Context } from '../../../viewer/brush.ts';
import type { Camera } from '../../../viewer/camera.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { extentOf, RIM } from '../../common/geometry.ts';
import { groundOf, paintFittings } from '../art/ground.ts';

/** Mines are painted in blocks of this many squares a side, so that a change repaints one block and not the map. */
const BLOCK = 8;
/** The fog is painted small, at about this many pixels a square, and stretched, which also softens its edge. */
const FOG_PIXELS = 5;

interface Block extends Point {
  /** By square of the block, row after row. */
  readonly mines: readonly number[];
  readonly sites: readonly boolean[];
  readonly version: string;
}

const blocksByMines = new WeakMap<BattleSight['mines'], Block[]>();

export function drawField(painter: Painter, camera: Camera, sight: BattleSight): void {
  const ground = groundOf(sight.board);
  painter.stamp(ground, { x: ground.width / 2, y: ground.height / 2 });
  // Mines and encampment squares are known at any distance, so they show through.
  drawFog(painter, camera, sight);
  drawFittings(painter, camera, sight);
}

function drawFittings(painter: Painter, camera: Camera, sight: BattleSight): void {
  const blocks = blocksByMines.get(sight.mines) ?? blocksOf(sight);
  blocksByMines.set(sight.mines, blocks);
  const [from, to] = [
    camera.toField({ x: 0, y: 0 }),
    camera.toField({ x: camera.canvas.width, y: camera.canvas.height }),
  ];
  for (const { x, y, mines, sites, version } of blocks) {
    const [left, top] = [x + RIM, y + RIM];
    if (left > to.x || top > to.y || left + BLOCK < from.x || top + BLOCK < from.y) continue;
    const paint = (context: Context): void => {
      context.translate(0.5 - BLOCK / 2, 0.5 - BLOCK / 2);
      for (const [at, mine] of mines.entries())
        paintFittings(context, at % BLOCK, Math.floor(at / BLOCK), mine, sites[at]);
    };
    const art = { key: `battlecode block ${x} ${y}`, width: BLOCK, height: BLOCK, paint };
    painter.layer(art, version, { x: left + BLOCK / 2, y: top + BLOCK / 2 });
  }
}

function blocksOf(sight: BattleSight): Block[] {
  const { board } = sight;
  const encampments = new Set(board.encampments);
  const blocks: Block[] = [];
  for (let y = 0; y < board.height; y += BLOCK) {
    for (let x = 0; x < board.width; x += BLOCK) {
      const squares = Array.from({ length: BLOCK * BLOCK }, (_, at) =>
        squareAt(board, x + (at % BLOCK), y + Math.floor(at / BLOCK)),
      );
      const mines = squares.map((square) => sight.mines[square] ?? NO_MINE);
      const sites = squares.map((square) => encampments.has(square));
      if (sites.includes(true) || mines.some((mine) => mine !== NO_MINE)) {
        blocks.push({ x, y, mines, sites, version: mines.join('') });
      }
    }
  }
  return blocks;
}

/** Darkens what the viewer's team does not sense. The full view has no fog, and the public one nothing else. */
function drawFog(painter: Painter, camera: Camera, sight: BattleSight): void {
  const { board, teams, robots } = sight;
  if (teams.length > 1) return;
  const shrink = FOG_PIXELS / camera.scale;
  const paint = (context: Context): void => {
    context.scale(shrink, shrink);
    context.translate(-board.width / 2, -board.height / 2);
    context.fillStyle = '#080b1685';
    context.fillRect(0, 0, board.width, board.height);
    context.globalCompositeOperation = 'destination-out';
    context.fillStyle = '#000';
    for (const team of teams) {
      const range = sensorRange(team);
      const reach = Math.floor(Math.sqrt(range));
      for (const { x, y } of robots.filter((robot) => robot.team === team.team)) {
        // A disc of squares is a few rectangles, one on top of another.
        for (let down = 0; down <= reach; down++) {
          const across = Math.floor(Math.sqrt(range - down * down));
          context.fillRect(x - across, y - down, 2 * across + 1, 2 * down + 1);
        }
      }
    }
  };
  const { width, height } = extentOf(board);
  const art = { key: 'battlecode fog', width: board.width * shrink, height: board.height * shrink, paint };
  painter.layer(art, sight, { x: width / 2, y: height / 2 }, { scale: 1 / shrink });
}
