import { copyJson } from '../json.ts';
import { MAX_SEATS } from '../seats.ts';
import { distance, isContainer, type Path, putAt, valueAt } from './values.ts';

const MAX_DEPTH = 3;
/** Enough for an object's fields, but not for a table that is keyed by cell. */
const MAX_FIELDS = 40;

export interface Sample {
  readonly state: unknown;
  readonly sight: unknown;
}

/** A part of a seat's sight that is a plain copy of a part of the state, as `sight.hand` may be of `state.hands[2]`. */
export interface Link {
  readonly sight: Path;
  readonly state: Path;
}

/** The largest parts of the sight that equal some part of the state in every sample. */
export function findLinks(samples: readonly Sample[]): Link[] {
  const last = samples.at(-1);
  if (last === undefined) return [];
  const within = (path: Path): Path[] => [path, ...childrenOf(last.state, path).flatMap(within)];
  const statePaths = within([]);

  const linksWithin = (path: Path): Link[] => {
    const values = samples.map(({ sight }) => valueAt(sight, path));
    // Parts that never varied may be equal by chance, so they must also have the same name.
    const varies = values.some((value) => distance(value, values[0]) > 0);
    const sources = statePaths.filter(
      (source) =>
        (varies || source.at(-1) === path.at(-1)) &&
        samples.every(({ state }, at) => distance(valueAt(state, source), values[at]) === 0),
    );
    if (sources.length > 0) return sources.map((state) => ({ sight: path, state }));
    return childrenOf(last.sight, path).flatMap(linksWithin);
  };
  return linksWithin([]);
}

/** Writes what a sight shows into a state. */
export function applyLinks(links: readonly Link[], sight: unknown, state: unknown): unknown {
  return links.reduce((root, link) => {
    const value = valueAt(sight, link.sight);
    return value === undefined ? root : putAt(root, link.state, copyJson(value));
  }, state);
}

function childrenOf(root: unknown, path: Path): Path[] {
  const value = valueAt(root, path);
  if (!isContainer(value) || path.length === MAX_DEPTH) return [];
  const keys = Object.keys(value);
  return keys.length > (Array.isArray(value) ? MAX_SEATS : MAX_FIELDS) ? [] : keys.map((key) => [...path, key]);
}
