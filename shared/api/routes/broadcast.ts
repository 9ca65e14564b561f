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
