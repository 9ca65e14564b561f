import { z } from 'zod';
import { deskChanges, deskView } from '../../broadcast/desk.ts';
import { reservation } from '../matches.ts';
import { done, type RouteTable } from '../route.ts';

/** `tape` and `take` are the released spellings of packet log and segment. */
const packetLogQuery = z.object({ take: z.coerce.number().pipe(z.int32()).describe("The segment's id.") });

export const BROADCAST_ROUTES = {
  // It has no rate limit, as a whole school may share one address.
  'POST /contests/:contest/broadcast/join': {
    summary: "Reserve a place in a broadcast's audience",
    access: 'anyone',
    answer: reservation,
  },
  'GET /contests/:contest/broadcast/tape': {
    summary: 'Download the packets so far of the segment that is on air',
    access: 'anyone',
    query: packetLogQuery,
    answer: 'application/octet-stream',
  },
  'POST /matches/:match/broadcast/join': {
    summary: "Reserve a place in a live match's audience, however large that is",
    access: 'anyone',
    answer: reservation,
  },
  'GET /matches/:match/broadcast/tape': {
    summary: "Download the packets so far of the segment on a match's channel",
    access: 'anyone',
    query: packetLogQuery,
    answer: 'application/octet-stream',
  },
  'POST /tv/join': {
    summary: 'Reserve a place in the audience of the channel that needs no operator',
    access: 'anyone',
    answer: reservation,
  },
  'GET /tv/tape': {
    summary: 'Download the packets so far of the segment on that channel',
    access: 'anyone',
    query: packetLogQuery,
    answer: 'application/octet-stream',
  },
  'POST /contests/:contest/images': {
    summary: "Upload a PNG image, for the broadcast's logo or a sponsor's",
    access: 'organiser',
    body: 'file',
    status: 201,
    answer: z.object({ id: z.string() }),
  },
  'GET /contests/:contest/images/:image': {
    summary: 'Download an uploaded image',
    access: 'anyone',
    answer: 'image/png',
  },
  'GET /games/:game/poster.png': {
    summary: 'Download the picture that a shared link to a match of this game shows',
    access: 'anyone',
    answer: 'image/png',
  },
  'POST /contests/:contest/stages/:stage/keep': {
    summary: "Keep all of a stage's remaining rounds for the broadcast",
    access: 'organiser',
    answer: done,
  },
  'GET /contests/:contest/desk': {
    summary: "Read the broadcast's controls and schedule",
    access: 'organiser',
    answer: deskView,
  },
  'PATCH /contests/:contest/desk': {
    summary: "Change the broadcast's controls",
    access: 'organiser',
    body: deskChanges,
    answer: done,
  },
} as const satisfies RouteTable;
