import {
  DAMAGE,
  HEALING,
  POWER,
  type RobotType,
  SHIELDS,
  type Upgrade,
} from '../../../shared/games/battlecode/constants.ts';

export const PURPOSES: Readonly<Record<RobotType | Upgrade, string>> = {
  HQ: 'spawns or researches',
  SOLDIER: 'fights, mines, captures',
  MEDBAY: `heals neighbours by ${HEALING} a round`,
  SHIELDS: `gives neighbours ${SHIELDS.gain} shields a round`,
  ARTILLERY: `shells for ${DAMAGE.shot}, nearly 8 squares away`,
  GENERATOR: `makes ${POWER.generator} power a round`,
  SUPPLIER: 'speeds up spawning',
  FUSION: 'unspent power hardly decays',
  VISION: 'robots sense further',
  DEFUSION: 'mines are defused faster, and from afar',
  PICKAXE: 'five mines are laid at once',
  NUKE: 'destroys the enemy HQ',
};

export function nameOf(thing: RobotType | Upgrade): string {
  return thing === 'HQ' ? thing : thing[0] + thing.slice(1).toLowerCase();
}
