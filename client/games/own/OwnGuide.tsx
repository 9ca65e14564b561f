import '../../viewer/guide.css';
import type { JSX } from 'preact';
import type { OwnGame } from '../../../shared/game/rules.ts';
import { Markdown } from '../../ui/Markdown.tsx';

export function OwnGuide({ game }: { game: OwnGame }): JSX.Element {
  return (
    <div class="stack guide">
      <Markdown text={game.source?.guide ?? game.tagline} level={3} />
      <h3>Controls</h3>
      <p>
        {game.rules.legalMoves
          ? 'In your turn, each legal move has a button.'
          : 'In your turn, type your move as JSON.'}{' '}
        <kbd>?</kbd> opens this guide. In a replay, <kbd>Space</kbd> pauses and the <kbd>Arrows</kbd> step.
      </p>
      <h3>Writing a bot</h3>
      <p>
        Each turn, a bot reads a line such as <code>{'{"seat":0,"turn":0,"sight":{…}}'}</code>, and prints its move as a
        line of JSON. The{' '}
        <a href="/docs/bots" target="_blank" rel="noopener">
          manual
        </a>{' '}
        says more.
      </p>
    </div>
  );
}
