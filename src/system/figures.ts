// What this machine says about itself. Nothing here starts a process or waits on the main thread.
import { readFile, readdir, statfs } from "node:fs/promises";
import os from "node:os";

/** The most useful first, which is the order that readings show them in. What the machine cannot tell is left out. */
export interface Figures {
  ip?: string;
  cpu?: number;
  temperature?: number;
  memory?: number;
  disk?: number;
  uptime?: number;
  host?: string;
  wifi?: number;
  underVoltage?: boolean;
}

export const UNITS = { cpu: "%", temperature: "°C", memory: "%", disk: "%", uptime: "s", wifi: "dBm" } as const;

const HWMON = "/sys/class/hwmon";
/** Bridges and tunnels have addresses that nobody in the house would type. */
const NOT_THE_LAN = /^(docker|br-|veth|virbr|hassio|tun|tap|wg|tailscale|zt|cni|flannel)/;

const percent = (used: number, total: number): number | undefined =>
  total > 0 ? Math.round((100 * used) / total) : undefined;

async function numberIn(path: string): Promise<number | undefined> {
  const value = parseFloat(await readFile(path, "utf8"));
  return Number.isFinite(value) ? value : undefined;
}

function address(): string | undefined {
  const all = Object.entries(os.networkInterfaces()).flatMap(([name, entries = []]) =>
    entries.map((entry) => ({ name, ...entry })),
  );
  const usable = all.filter((entry) => !entry.internal && !entry.address.startsWith("fe80"));
  const distance = ({ name, family, address: text }: (typeof all)[number]): number =>
    4 * Number(NOT_THE_LAN.test(name)) + 2 * Number(text.startsWith("169.254.")) + Number(family !== "IPv4");
  return usable.sort((a, b) => distance(a) - distance(b)).at(0)?.address;
}

/** As `df` reckons it, without the blocks that only root may use. */
async function diskUsed(): Promise<number | undefined> {
  const { blocks, bfree, bavail } = await statfs("/");
  return percent(blocks - bfree, blocks - bfree + bavail);
}

async function temperature(): Promise<number | undefined> {
  const thousandths = await numberIn("/sys/class/thermal/thermal_zone0/temp");
  return thousandths === undefined ? undefined : Math.round(thousandths / 100) / 10;
}

/** A line is the interface, its status, the link's quality, and the level. Without a link, the level is 0 or -256. */
async function wifiLevel(): Promise<number | undefined> {
  const lines = (await readFile("/proc/net/wireless", "utf8")).matchAll(/^\s*\S+:\s+\S+\s+\S+\s+(-\d+)/gm);
  return [...lines].map(([, level]) => Number(level)).find((level) => level > -200);
}

async function underVoltage(): Promise<boolean | undefined> {
  for (const sensor of await readdir(HWMON)) {
    const name = await readFile(`${HWMON}/${sensor}/name`, "utf8").catch(() => "");
    if (name.trim() === "rpi_volt") return (await numberIn(`${HWMON}/${sensor}/in0_lcrit_alarm`)) === 1;
  }
  return undefined;
}

export class SystemMonitor {
  private before = { busy: 0, total: 0 };
  private load: number | undefined;

  async read(): Promise<Figures> {
    const readers: { [Name in keyof Figures]-?: () => Figures[Name] | Promise<Figures[Name]> } = {
      ip: address,
      cpu: () => this.cpuLoad(),
      temperature,
      memory: () => percent(os.totalmem() - os.freemem(), os.totalmem()),
      disk: diskUsed,
      uptime: () => Math.floor(os.uptime()),
      host: () => os.hostname() || undefined,
      wifi: wifiLevel,
      underVoltage,
    };
    const figures: Record<string, unknown> = {};
    // One after the other, since the bus needs the thread pool too.
    for (const [name, read] of Object.entries(readers)) {
      const value = await Promise.resolve()
        .then<unknown>(read)
        .catch(() => undefined);
      if (value !== undefined) figures[name] = value;
    }
    return figures;
  }

  /** Since the last reading; at first, since the machine started. */
  private cpuLoad(): number | undefined {
    const sum = (pick: (times: os.CpuInfo["times"]) => number, cpus: os.CpuInfo[]): number =>
      cpus.reduce((total, { times }) => total + pick(times), 0);
    const cpus = os.cpus();
    const busy = sum(({ user, nice, sys, irq }) => user + nice + sys + irq, cpus);
    const total = busy + sum(({ idle }) => idle, cpus);
    this.load = percent(Math.max(0, busy - this.before.busy), total - this.before.total) ?? this.load;
    this.before = { busy, total };
    return this.load;
  }
}
