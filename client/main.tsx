import '@fontsource-variable/rubik';
import './theme.css';
import './pages/site.css';
import { type JSX, render } from 'preact';
import { ErrorBoundary, LocationProvider, lazy, Route, Router } from 'preact-iso';
import { config } from 'zod';
import { useDroppedReplay } from './pages/dropped.ts';
import { Lobby } from './pages/Lobby.tsx';
import { Problem } from './pages/Page.tsx';

// The pages' security policy forbids the code generation that zod would try.
config({ jitless: true });

const MatchPage = lazy(async () => (await import('./pages/MatchPage.tsx')).MatchPage);
const ReplayPage = lazy(async () => (await import('./pages/ReplayPage.tsx')).ReplayPage);

function Site(): JSX.Element {
  useDroppedReplay();
  return (
    <ErrorBoundary>
      <Router>
        <Route path="/" component={Lobby} />
        <Route path="/matches/:id" component={MatchPage} />
        <Route path="/replays/:id" component={ReplayPage} />
        <Route default component={() => <Problem title="No such page" text="Nothing lives at this address." />} />
      </Router>
    </ErrorBoundary>
  );
}

render(
  <LocationProvider scope={/^\/(?!api\/)/}>
    <Site />
  </LocationProvider>,
  document.body,
);
