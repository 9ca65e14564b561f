import '@fontsource-variable/rubik';
import './ui/theme.css';
import './pages/site/site.css';
import './ui/panel.css';
import './ui/form.css';
import { type ComponentType, type JSX, render } from 'preact';
import { ErrorBoundary, LocationProvider, lazy, Route, Router } from 'preact-iso';
import { config } from 'zod';
import { Lobby } from './pages/lobby/Lobby.tsx';
import { useDroppedReplay } from './pages/match/dropped.ts';
import { Problem, Unloaded } from './pages/site/Page.tsx';
import { followReloads } from './pages/site/reloads.ts';

// The pages' security policy forbids the code generation that zod would try.
config({ jitless: true });
followReloads();

/** A page whose code is fetched on demand. */
function page<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(() =>
    load().catch((error: unknown) => {
      console.error(error);
      return Unloaded;
    }),
  );
}

const MatchPage = page(async () => (await import('./pages/match/MatchPage.tsx')).MatchPage);
const ReplayPage = page(async () => (await import('./pages/match/ReplayPage.tsx')).ReplayPage);
const EditorPage = page(async () => (await import('./pages/editor/EditorPage.tsx')).EditorPage);
const LessonPage = page(async () => (await import('./pages/lesson/LessonPage.tsx')).LessonPage);
const BotsPage = page(async () => (await import('./pages/bots/BotsPage.tsx')).BotsPage);
const BotPage = page(async () => (await import('./pages/bots/BotPage.tsx')).BotPage);
const AccountPage = page(async () => (await import('./pages/account/AccountPage.tsx')).AccountPage);
const OrganiserPage = page(async () => (await import('./pages/account/LinkPages.tsx')).OrganiserPage);
const InvitationPage = page(async () => (await import('./pages/account/LinkPages.tsx')).InvitationPage);
const PasswordPage = page(async () => (await import('./pages/account/LinkPages.tsx')).PasswordPage);
const WelcomePage = page(async () => (await import('./pages/account/LinkPages.tsx')).WelcomePage);
const SignUpPage = page(async () => (await import('./pages/account/LinkPages.tsx')).SignUpPage);
const ProviderPage = page(async () => (await import('./pages/account/LinkPages.tsx')).ProviderPage);
const SiteConsole = page(async () => (await import('./pages/people/SiteConsole.tsx')).SiteConsole);
const ContestPage = page(async () => (await import('./pages/contest/ContestPage.tsx')).ContestPage);
const TeamPage = page(async () => (await import('./pages/contest/TeamPage.tsx')).TeamPage);
const SeriesPage = page(async () => (await import('./pages/contest/SeriesPage.tsx')).SeriesPage);
const NewContestPage = page(async () => (await import('./pages/console/NewContestPage.tsx')).NewContestPage);
const ConsolePage = page(async () => (await import('./pages/console/ConsolePage.tsx')).ConsolePage);
const MarkingPage = page(async () => (await import('./pages/console/MarkingPage.tsx')).MarkingPage);
const DeskPage = page(async () => (await import('./pages/console/DeskPage.tsx')).DeskPage);
const BroadcastPage = page(async () => (await import('./pages/broadcast/BroadcastPage.tsx')).BroadcastPage);
const WatchPage = page(async () => (await import('./pages/broadcast/BroadcastPage.tsx')).WatchPage);
const TvPage = page(async () => (await import('./pages/broadcast/BroadcastPage.tsx')).TvPage);
const EmbeddedBroadcast = page(async () => (await import('./pages/broadcast/BroadcastPage.tsx')).EmbeddedBroadcast);

function Site(): JSX.Element {
  useDroppedReplay();
  return (
    <ErrorBoundary>
      <Router>
        <Route path="/" component={Lobby} />
        <Route path="/matches/:id" component={MatchPage} />
        <Route path="/replays/:id" component={ReplayPage} />
        <Route path="/learn/:game" component={LessonPage} />
        <Route path="/write/:game" component={EditorPage} />
        <Route path="/bots" component={BotsPage} />
        <Route path="/bots/:name" component={BotPage} />
        <Route path="/account" component={AccountPage} />
        <Route path="/organiser" component={OrganiserPage} />
        <Route path="/join" component={InvitationPage} />
        <Route path="/password" component={PasswordPage} />
        <Route path="/welcome" component={WelcomePage} />
        <Route path="/sign-up" component={SignUpPage} />
        <Route path="/oidc" component={ProviderPage} />
        <Route path="/console/:section?" component={SiteConsole} />
        <Route path="/organise" component={NewContestPage} />
        <Route path="/contests/:id" component={ContestPage} />
        <Route path="/contests/:id/teams" component={ContestPage} />
        <Route path="/contests/:id/stages/:stage/:view?" component={ContestPage} />
        <Route path="/contests/:id/console" component={ConsolePage} />
        <Route path="/contests/:id/desk" component={DeskPage} />
        <Route path="/contests/:id/marking/:first?/:second?" component={MarkingPage} />
        <Route path="/teams/:id" component={TeamPage} />
        <Route path="/series/:id/:watch?" component={SeriesPage} />
        <Route path="/live/:id/:layout?" component={BroadcastPage} />
        <Route path="/watch/:id/:layout?" component={WatchPage} />
        <Route path="/tv/:layout?" component={TvPage} />
        <Route path="/embed/:id" component={EmbeddedBroadcast} />
        <Route default component={() => <Problem title="No such page" text="Nothing lives at this address." />} />
      </Router>
    </ErrorBoundary>
  );
}

render(
  <LocationProvider scope={/^\/(?!api\/|docs(?:[/?#]|$))/}>
    <Site />
  </LocationProvider>,
  document.body,
);
