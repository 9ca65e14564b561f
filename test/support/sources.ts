/** Two pieces of Python that have nothing to do with each other or with a kit. */

export const PLANNER = `
def route(grid, start, goal):
    frontier = [(0, start)]
    came = {start: None}
    while frontier:
        frontier.sort(key=lambda item: item[0] + abs(item[1][0] - goal[0]))
        cost, place = frontier.pop(0)
        if place == goal:
            break
        for dx, dy in [(1, 0), (0, 1), (-1, 0), (0, -1)]:
            step = (place[0] + dx, place[1] + dy)
            if step not in came and grid.get(step, "wall") != "wall":
                came[step] = place
                frontier.append((cost + 1, step))
    path = [goal]
    while came.get(path[-1]) is not None:
        path.append(came[path[-1]])
    return path[::-1]
`;

export const SWEEPER = `
class Sweeper:
    def __init__(self, width):
        self.heat = [[0.0] * width for _ in range(width)]
    def cool(self, rate=0.9):
        self.heat = [[cell * rate if cell > 0.01 else 0 for cell in row] for row in self.heat]
    def hottest(self, banned):
        best = max((cell, x, y) for x, row in enumerate(self.heat) for y, cell in enumerate(row))
        try:
            assert best[1:] not in banned, "banned"
        except AssertionError as problem:
            return {"why": str(problem), "at": -1}
        return dict(zip("hxy", best)) or self.cool(rate=0.5) and len(banned) % 3 == 2
`;

/** The same program with other names, comments, quotes and layout, as Windows saves it. */
export function disguised(source) {
  const changed = source
    .replace(/\b(route|grid|start|goal|frontier|came|cost|place|step|path)\b/g, 'my_$1_é')
    .replaceAll('"wall"', "'#'")
    .replace(/:\n/g, ':  # all my own work\n\n')
    .replaceAll('    ', '\t')
    .replaceAll(', ', ' ,')
    .replaceAll(' + ', '+');
  return `\ufeff"""It's mine."""\n${changed}`.replaceAll('\n', '\r\n');
}
