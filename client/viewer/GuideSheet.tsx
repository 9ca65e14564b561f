import './guide.css';
import type { ComponentChildren, JSX } from 'preact';
import type { Art } from './art.ts';
import { squared } from './brush.ts';
import { Icon } from './Icon.tsx';

/** Each a meaning, and the drawings that have it. */
export type Legend = readonly (readonly [meaning: string, ...icons: Art[]])[];

interface Props {
  /** The rules. */
  readonly children: ComponentChildren;
  /** List items. The keys that every game shares are added. */
  readonly controls: ComponentChildren;
  readonly legend: Legend;
}

/** The shape of every game's guide. */
export function GuideSheet({ children, controls, legend }: Props): JSX.Element {
  const mostIcons = Math.max(...legend.map((entry) => entry.length - 1));
  return (
    <div class="stack guide">
      <h3>Rules</h3>
      {children}
      <h3>Controls</h3>
      <ul>
        {controls}
        <li>
          <kbd>+</kbd> and <kbd>-</kbd>, the wheel or a pinch zoom, and the right button or two fingers pan.{' '}
          <kbd>?</kbd> opens this guide. In a replay, <kbd>Space</kbd> pauses and the <kbd>Arrows</kbd> step.
        </li>
      </ul>
      <h3>On the field</h3>
      <ul class={mostIcons > 1 ? 'legend paired' : 'legend'}>
        {legend.map(([meaning, ...icons]) => (
          <li key={meaning}>
            <span>
              {icons.map((art) => (
                <Icon key={art.key} art={squared(art)} width={icons.length > 2 ? 28 : 42} />
              ))}
            </span>
            {meaning}
          </li>
        ))}
      </ul>
    </div>
  );
}
