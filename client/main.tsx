import '@fontsource-variable/rubik';
import './theme.css';
import './pages/site.css';
import './pages/form.css';
import { type ComponentType, type JSX, render } from 'preact';
import { ErrorBoundary, LocationProvider, lazy, Route, Router } from 'preact-iso';
import { config } from 'zod';
import { useDroppedReplay } from './pages/dropped.ts';
import { Lobby } from './pages/Lobby.tsx';
import { Problem, Unloaded } from './pages/Page.tsx';

// The pages' security policy forbids the code generation that zod would try.
config({ jitless: true });

/** A page whose code is fetched on demand. */
function page<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(() =>
    load().catch((error: unknown) => {
      console.error(error);
      return Unloaded;
    }),
  );
}

const MatchPage = page(async () => (await import('./pages/MatchPage.tsx')).MatchPage);
const ReplayPage = page(async () => (await import('./pages/ReplayPage.tsx')).ReplayPage);
const AccountPage = page(async () => (await import('./account/AccountPage.tsx')).AccountPage);
const OrganiserPage = page(async () => (await import('./account/LinkPages.tsx')).OrganiserPage);
const InvitationPage = page(async () => (await import('./account/LinkPages.tsx')).InvitationPage);
const PasswordPage = page(async () => (await import('./account/LinkPages.tsx')).PasswordPage);
const ContestPage = page(async () => (await import('./contest/ContestPage.tsx')).ContestPage);
const TeamPage = page(async () => (await import('./contest/TeamPage.tsx')).TeamPage);
const SeriesPage = page(async () => (await import('./contest/SeriesPage.tsx')).SeriesPage);
const NewContestPage = page(async () => (await import('./console/NewContestPage.tsx')).NewContestPage);
const ConsolePage = page(async () => (await import('./console/ConsolePage.tsx')).ConsolePage);
const DeskPage = page(async () => (await import('./console/DeskPage.tsx')).DeskPage);
const BroadcastPage = page(async () => (await import('./broadcast/BroadcastPage.tsx')).BroadcastPage);
const EmbeddedBroadcast = page(async () => (await import('./broadcast/BroadcastPage.tsx')).EmbeddedBroadcast);

function Site(): JSX.Element {
  useDroppedReplay();
  return (
    <ErrorBoundary>
      <Router>
        <Route path="/" component={Lobby} />
        <Route path="/matches/:id" component={MatchPage} />
        <Route path="/replays/:id" component={ReplayPage} />
        <Route path="/account" component={AccountPage} />
        <Route path="/organiser" component={OrganiserPage} />
        <Route path="/join" component={InvitationPage} />
        <Route path="/password" component={PasswordPage} />
        <Route path="/organise" component={NewContestPage} />
        <Route path="/contests/:id" component={ContestPage} />
        <Route path="/contests/:id/teams" component={ContestPage} />
        <Route path="/contests/:id/stages/:stage/:view?" component={ContestPage} />
        <Route path="/contests/:id/console" component={ConsolePage} />
        <Route path="/contests/:id/desk" component={DeskPage} />
        <Route path="/teams/:id" component={TeamPage} />
        <Route path="/series/:id/:watch?" component={SeriesPage} />
        <Route path="/live/:id/:layout?" component={BroadcastPage} />
        <Route path="/embed/:id" component={EmbeddedBroadcast} />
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
