// A pid alone does not name a process: after a reboot, or a busy day, another one has it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { attempt } from "../../files/system.js";

/** Counted from the field after the name, in proc_pid_stat(5). */
const STAT_FIELDS = { state: 0, startTime: 19 } as const;

function identityOnLinux(pid: number): string | undefined {
  const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  const boot = readFileSync("/proc/sys/kernel/random/boot_id", "latin1").trim();
  return fields[STAT_FIELDS.state] === "Z" ? undefined : `${boot} ${fields[STAT_FIELDS.startTime]}`;
}

function identityByPs(pid: number): string {
  const env = { PATH: "/bin:/usr/bin", TZ: "UTC" };
  return execFileSync("ps", ["-o", "lstart=", "-p", String(pid)], { env, encoding: "latin1", stdio: "pipe" }).trim();
}

/** Text that tells a running process from every other with its pid; undefined if it has ended, or cannot be told. */
export function identityOf(pid: number): string | undefined {
  if (process.platform === "win32") return undefined;
  return attempt(() => (process.platform === "linux" ? identityOnLinux(pid) : identityByPs(pid)));
}
