/** What one server will put up with. docs/api.md states these. */
export const LIMITS = {
  /** Matches that are waiting or running. */
  openMatches: 500,
  /** Of those, how many may have spawned bots. */
  spawningMatches: 32,
  /** What open matches are estimated to take. */
  matchMemoryMb: 1024,
  /** Of that, what those without a remote seat may take at their start. */
  hostedMatchMemoryMb: 256,
  /** In the rooms of matches, reservations included. */
  spectators: 2000,
  /** A seat's pages beyond these count as spectators. */
  pagesPerSeat: 4,
  /** How long nobody may have played or watched a match before it counts as abandoned. */
  unattendedMs: 5000,
  newMatchesPerMinute: 1200,
  requestBytes: 512 * 1024,
  /** From a browser. */
  messageBytes: 16 * 1024,
  messagesPerSecond: 200,
  /** What may wait in the queue of a client or a bot that is not reading. */
  unreadBytes: 4 * 2 ** 20,
  /** For remote seats to connect. */
  waitMs: 10 * 60_000,
  /** For a dropped seat to return. */
  returnMs: 60_000,
  /** For a remote seat with no clock to move. */
  idleMs: 15 * 60_000,
  /** How long one match may be paused, or wait for its players to be ready, in all. */
  pauseMs: 10 * 60_000,
  /** How many of the latest matches with a remote seat can be played again. */
  rematches: 10_000,
  /** How long a room outlives its match. */
  lingerMs: 65_000,
  /** What such rooms are estimated to take. */
  lingerMemoryMb: 256,
  /** How long a websocket bot with no clock may think without answering pings. */
  silentThinkingMs: 60_000,
  /** The logs of remote seats that are kept after their rooms have closed. */
  keptLogsMb: 64,
  /** Sockets at /api/bots/online: on one server, and from one address. */
  onlineBots: 10_000,
  botsPerAddress: 1000,
  /** On all servers together. */
  botsPerAccount: 20,
  /** How many matches an online bot may take at once. */
  gamesPerBot: 100,
  /** The names that one account may own. */
  botNames: 50,
  /** For the remote seats of a match with an online bot to connect. */
  onlineWaitMs: 60_000,
  /** A seat of such a match that has made no move for this long resigns, so that the bot is free again. */
  onlineSilenceMs: 3 * 60_000,
  /** The longest tick of such a match. */
  onlineTickMs: 2000,
  /** The clock of a match that the server arranges, and the shortest of a rated challenge. */
  seekMoveMs: 10_000,
  /** The rated matches of one game that two owners may play in a day. */
  ratedMeetings: 30,
  newAccountsPerMinute: 300,
  /** Of broadcasts, on one server. */
  viewers: 30_000,
  /** In one relay room, which is served in one go. */
  relayViewers: 100,
  viewerMessagesPerSecond: 10,
  /** A viewer with more than this waiting is passed over. */
  viewerUnreadBytes: 64 * 1024,
  viewerUnconfirmedPackets: 10,
  /** For such a viewer to catch up. */
  viewerStallMs: 30_000,
} as const;
