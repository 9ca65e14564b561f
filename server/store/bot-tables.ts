import type { Generated } from 'kysely';

/** The tables of online bots. A bot's id is its name with case and spacing evened out. */
export interface BotTables {
  /** The names that have an owner. */
  bots: { id: string; name: string; owner: string; created_at: string };
  bot_ratings: {
    bot: string;
    game: string;
    /** These two are in thousandths of a point. */
    rating: number;
    variability: number;
    /** How many rated matches it has played. The record counts unrated ones too. */
    rated: Generated<number>;
    wins: Generated<number>;
    draws: Generated<number>;
    losses: Generated<number>;
  };
  /** A match has either a `change` of rating, or a reason why it was `unrated`. */
  bot_results: {
    match_id: string;
    seat: number;
    bot: string;
    game: string;
    change: number | null;
    unrated: string | null;
    at: string;
  };
  /** A process's connections and seats count for as long as it renews its lease. */
  bot_leases: { id: string; until: string };
  bot_connections: {
    id: string;
    lease: string;
    bot: string;
    name: string;
    game: string;
    /** Who has the name: an account, a guest's key or a guest's address. A seat goes only to its own holder. */
    holder: string;
    owner: string | null;
    /** How many matches it takes at once. */
    games: number;
    /** When it may next be found a match. Null if it has not asked for that. */
    seeks_after: string | null;
    /** How many it has been found. */
    sought: Generated<number>;
  };
  /** A seat is kept from when it is reserved until its bot has been told how the match ended. */
  bot_seats: {
    id: string;
    lease: string;
    bot: string;
    game: string;
    holder: string;
    offer: string | null;
    /** Whether the bot has lost its link to the seat. */
    dropped: Generated<0 | 1>;
    in_contest: Generated<0 | 1>;
    /** Whether its match is to be called off, because a contest needs the bot. */
    recalled: Generated<0 | 1>;
    ending: string | null;
    changed_at: string;
  };
  /** An id begins with the time. The reader is a holder. */
  bot_events: { id: string; reader: string; event: string };
}
