import { execFileSync } from "node:child_process";
import { realpathSync, statfsSync } from "node:fs";

/** Linux's magic numbers for NFS, SMB, CIFS, SMB2, AFS, Ceph and 9P. */
const LINUX_NETWORK_TYPES = new Set([0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x5346414f, 0x00c36400, 0x01021997]);

/** Takes a resolved path, in which a mapped drive letter has become the share's own name. */
export function isWindowsShare(path: string): boolean {
  return /^\\\\(\?\\UNC\\|(?![?.]\\))/i.test(path);
}

/** Reads macOS's `mount`, whose lines are like `//user@nas/shop on /Volumes/shop (smbfs, nodev)`. */
export function isOnNetworkMount(path: string, mounts: string): boolean {
  const [nearest] = [...mounts.matchAll(/ on (.+) \((\w+)/g)]
    .filter(([, point]) => `${path}/`.startsWith(point === "/" ? point : `${point}/`))
    .toSorted((a, b) => b[1].length - a[1].length);
  return nearest !== undefined && ["smbfs", "nfs", "afpfs", "webdav"].includes(nearest[2]);
}

/** SQLite's locks do not hold over a network, so a database there can be corrupted. */
export function isOnNetworkDrive(folder: string): boolean {
  try {
    const path = realpathSync.native(folder);
    if (process.platform === "win32") return isWindowsShare(path);
    if (process.platform === "darwin") {
      return isOnNetworkMount(path, execFileSync("/sbin/mount", { encoding: "utf8", timeout: 2000 }));
    }
    return LINUX_NETWORK_TYPES.has(statfsSync(path).type >>> 0);
  } catch {
    return false;
  }
}
