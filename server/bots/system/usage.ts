import { isLinux, isWindows, outputOf, windowsTool } from '../../base/platform.ts';
import type { Usage } from '../player.ts';
import { measureTree } from './proc.ts';

/** Each prints a line for every process: its id, its parent's, its memory in kB, and its CPU time. */
const PS = ['/bin/ps', '-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'rss=', '-o', 'time='];
const POWERSHELL = [
  ...[windowsTool('WindowsPowerShell/v1.0/powershell.exe'), '-NoProfile', '-NonInteractive', '-Command'],
  'Get-CimInstance Win32_Process | ForEach-Object { ($_.ProcessId, $_.ParentProcessId, $_.PeakWorkingSetSize, ' +
    "(($_.UserModeTime + $_.KernelModeTime) / 1e7)) -join ' ' }",
];

/** What a running process and all below it have used. macOS keeps no peak, so there it is the memory held now. */
export function usageOf(root: number): Usage | undefined {
  return isLinux ? measureTree(root) : usageInListing(outputOf(isWindows ? POWERSHELL : PS) ?? '', root);
}

export function usageInListing(listing: string, root: number): Usage | undefined {
  const rows = listing.split('\n').map((line) => line.trim().split(/\s+/));
  const tree = new Set(rows.filter(([pid]) => pid === String(root)));
  for (const [pid] of tree) for (const row of rows) if (row[1] === pid) tree.add(row);
  if (tree.size === 0) return undefined;
  const usage = { cpuMs: 0, peakMemoryMb: 0 };
  for (const [, , kilobytes, time] of tree) {
    usage.cpuMs += 1000 * secondsIn(time);
    usage.peakMemoryMb += Number(kilobytes) / 1024;
  }
  return usage;
}

/** Reads `[[HOURS:]MINUTES:]SECONDS`, whose decimal mark may be a comma. */
function secondsIn(time: string): number {
  return time.split(':').reduce((sum, part) => 60 * sum + Number(part.replace(',', '.')), 0);
}
