import { expect, test } from 'vitest';
import { requestOf } from '../../../shared/api/request.ts';

test("a name stays one part of a request's address, whatever is in it", () => {
  expect(requestOf('DELETE /contests/:contest/maps/:map', { contest: 'cup', map: '../a b?#$&' }).path).toBe(
    '/api/contests/cup/maps/..%2Fa%20b%3F%23%24%26',
  );
});

test('a query leaves out what is not given, and a file is sent as it is', () => {
  const [file, query] = [new Blob(['x']), { name: 'a&b.py', entry: undefined, reset: false }];
  expect(requestOf('POST /teams/:team/submissions', { team: 't', query, file })).toEqual({
    method: 'POST',
    path: '/api/teams/t/submissions?name=a%26b.py&reset=false',
    headers: { 'Content-Type': 'application/octet-stream' },
    body: file,
  });
});
