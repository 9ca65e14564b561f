import { startGame } from '../../../../shared/game/setup.ts';
import { readReply } from '../../../../shared/games/battlecode/commands.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';

const LEGEND = {
  '.': 'type="TERRAIN" terrain="LAND"',
  '#': 'type="TERRAIN" terrain="VOID"',
  '@': 'type="ENCAMPMENT" team="NEUTRAL"',
  o: 'type="MINE" team="NEUTRAL"',
  1: 'type="MINE" team="A"',
  2: 'type="MINE" team="B"',
  A: 'type="HQ" team="A"',
  B: 'type="HQ" team="B"',
  a: 'type="SOLDIER" team="A"',
  b: 'type="SOLDIER" team="B"',
  '!': 'type="SOLDIER" team="A" mine="B"',
  g: 'type="ARTILLERY" team="A"',
};

export function mapText(rows) {
  const symbols = Object.entries(LEGEND).map(([character, what]) => `<symbol character="${character}" ${what}/>`);
  return `<map width="${rows[0].length}" height="${rows.length}" constraints="false">
<game seed="7" rounds="2000"/>
<symbols>${symbols.join('')}</symbols>
<data><![CDATA[
${rows.join('\n')}
]]></data>
</map>`;
}

/** Capitals are HQs and small letters soldiers; see the legend for the rest. */
export function position(rows, terms = {}) {
  return startGame(battlecode, { map: { name: 'position', text: mapText(rows) }, seed: 7n, ...terms });
}

/** Plays a round. Replies are in the words of the protocol, for the robots at `'x y'`; the others do nothing. */
export function play(world, replies = {}) {
  for (const { round } = world; !world.over && world.round === round; ) {
    const { x, y } = world.robots[world.cursor];
    const reply = replies[`${x} ${y}`];
    const move = reply ? readReply(reply) : null;
    battlecode.step(world, [move, move]);
  }
}

export function wait(world, rounds) {
  for (let round = 0; round < rounds; round++) play(world);
}

export function robotAt(world, x, y) {
  return world.robots.find((robot) => robot.x === x && robot.y === y);
}
