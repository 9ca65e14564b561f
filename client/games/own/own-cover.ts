import type { OwnGame, OwnSight } from '../../../shared/game/rules.ts';
import { seatNumbers } from '../../../shared/game/seats.ts';
import { createBrain, startGame } from '../../../shared/game/setup.ts';
import type { Art } from '../../viewer/art.ts';
import { box, type Context, fill, moved } from '../../viewer/brush.ts';
import { blend } from '../../viewer/colour.ts';
import { FONT } from '../../viewer/painter.ts';
import { type Arrangement, arrange } from './picture/arrange.ts';
import { widthOfText } from './picture/ink.ts';
import { sprites } from './picture/sprites.ts';
import { stampsBetween } from './picture/stamps.ts';
import { loadView, pictureOf } from './pictures.ts';

const [WIDTH, HEIGHT] = [16, 9];
const WHOLE = box(-WIDTH / 2, -HEIGHT / 2, WIDTH, HEIGHT, 0);
const MOST_TURNS = 78;
const SEED = 1n;
/** In radians. */
const TILT = -0.09;

/** The view's picture of a game between random bots or, without one, the title above a counter for each seat. */
export async function ownCover(game: OwnGame): Promise<Art> {
  await document.fonts.load(`700 1em ${FONT}`);
  const picture = await inPlay(game).catch(console.error);
  await sprites.settled();
  const paint = (context: Context): void => {
    const sky = blend(context.createLinearGradient(0, -HEIGHT / 2, 0, HEIGHT / 2), '#27304d', '#10141f');
    fill(context, sky, WHOLE);
    if (picture) paintTilted(context, picture);
    else paintPicture(context, titled(game), 1);
  };
  return { key: `cover ${game.id} ${game.version}`, width: WIDTH, height: HEIGHT, paint };
}

/** Few pictures have the cover's shape, so a larger and darker copy fills the rest. */
function paintTilted(context: Context, picture: Arrangement): void {
  const fits = [WIDTH / picture.width, HEIGHT / picture.height];
  paintPicture(context, picture, 1.5 * Math.max(...fits));
  fill(context, '#0f121bd0', WHOLE);
  moved(context, { rotation: TILT }, () => paintPicture(context, picture, 1.15 * Math.min(...fits)));
}

function paintPicture(context: Context, picture: Arrangement, scale: number): void {
  moved(context, { x: (-scale * picture.width) / 2, y: (-scale * picture.height) / 2, scale }, () => {
    for (const { art, pose } of stampsBetween(picture, picture, 1)) {
      context.globalAlpha = Math.min(1, pose.opacity);
      moved(context, pose, () => art.paint(context));
    }
  });
}

async function inPlay(game: OwnGame): Promise<Arrangement | undefined> {
  const view = await loadView(game);
  const map = game.maps.listed?.[0];
  if (!view || !map) return undefined;
  const seats = game.sides.length;
  const state = startGame(game, { map, seed: SEED, seats });
  const brains = seatNumbers(seats).map((seat) => createBrain(game, 'random', seat, SEED));
  const sights: OwnSight[] = [game.sight(state, 'all')];
  while (sights.length < MOST_TURNS && state.toMove.length > 0) {
    game.step(
      state,
      brains.map((brain, seat) => (state.toMove.includes(seat) ? brain.move(game.sight(state, seat)) : null)),
    );
    sights.push(game.sight(state, 'all'));
  }
  return pictureOf(game, view, sights[Math.floor(sights.length / 2)], 'all');
}

function titled({ title, sides }: OwnGame): Arrangement {
  const counters = sides.map(({ colour }, seat) => ({
    x: 1.7 * (seat - (sides.length - 1) / 2),
    y: 2,
    group: [
      { circle: 0.65, fill: colour, shadow: 0.12, glow: colour },
      { circle: 0.42, stroke: '#0004', strokeWidth: 0.1 },
    ],
  }));
  const size = Math.min(2.8, (WIDTH - 2) / widthOfText(title, 1));
  const name = { text: title, y: -1, size, fill: ['#fff', '#b9c4e6'], shadow: 0.15 };
  return arrange({ width: WIDTH, height: HEIGHT, origin: 'centre', shapes: [name, counters] });
}
