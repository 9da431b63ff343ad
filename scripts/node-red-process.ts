import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PACKAGE_NAME, inPackage } from "../src/files/package-path";

interface NodeRedOptions {
  /** Left out: a temporary folder, removed on stop. */
  userDir?: string;
  flows?: object[];
  settings?: object;
  port?: number;
  env?: Record<string, string>;
  /** Packages to link into the user folder, by name. Left out: this checkout. */
  packages?: Record<string, string>;
  /** What runs Node-RED, before its arguments. */
  command?: string[];
  onOutput?: (text: string) => void;
  /** Stops Node-RED, even while it is still starting. */
  signal?: AbortSignal;
}

export interface NodeRedProcess {
  url: string;
  exited: Promise<unknown>;
  log(): string;
  deploy(flows: object[], type?: "full" | "flows" | "nodes"): Promise<void>;
  stop(): Promise<void>;
}

const LOG_LENGTH = 1_000_000;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export function linkPackages(userDir: string, packages: NodeRedOptions["packages"]): void {
  for (const [name, folder] of Object.entries(packages ?? { [PACKAGE_NAME]: inPackage() })) {
    const link = join(userDir, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(folder, link, "junction");
  }
}

function prepare(userDir: string, port: number, options: NodeRedOptions): void {
  mkdirSync(userDir, { recursive: true });
  linkPackages(userDir, options.packages);
  const settings = {
    uiHost: "127.0.0.1",
    uiPort: port,
    flowFile: "flows.json",
    credentialSecret: false,
    telemetry: { enabled: false },
    editorTheme: { tours: false },
    ...options.settings,
  };
  writeFileSync(join(userDir, "settings.js"), `module.exports = ${JSON.stringify(settings, null, 2)};\n`);
  if (options.flows) writeFileSync(join(userDir, "flows.json"), JSON.stringify(options.flows, null, 2));
}

/** Starts a real Node-RED on 127.0.0.1, and resolves once its flows run. */
export async function startNodeRed(options: NodeRedOptions = {}): Promise<NodeRedProcess> {
  const userDir = options.userDir ?? mkdtempSync(join(tmpdir(), "oled-node-red-"));
  const port = options.port ?? (await freePort());
  prepare(userDir, port, options);
  const [program, ...rest] = options.command ?? [process.execPath, require.resolve("node-red/red.js")];
  const child = spawn(program, [...rest, "--userDir", userDir, "--settings", join(userDir, "settings.js")], {
    // The log is read below, so it has to be in English.
    env: { ...process.env, LC_ALL: "en_US.UTF-8", ...options.env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  options.signal?.addEventListener("abort", () => child.kill("SIGTERM"));
  const exited = once(child, "close").finally(() => {
    if (!options.userDir) rmSync(userDir, { recursive: true, force: true });
  });

  let log = "";
  let onStarted = (): void => undefined;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      log = (log + text).slice(-LOG_LENGTH);
      options.onOutput?.(text);
      if (/Started (modified )?(flows|nodes)|Waiting for missing types/.test(text)) onStarted();
    });
  }
  const started = (): Promise<void> =>
    new Promise((resolve, reject) => {
      onStarted = resolve;
      exited.then(
        () => reject(new Error(`Node-RED ended before its flows started. Its log says why.\n${log}`)),
        reject,
      );
    });
  await started();

  const url = `http://127.0.0.1:${port}`;
  const { httpAdminRoot = "" } = (options.settings ?? {}) as { httpAdminRoot?: string };
  return {
    url,
    exited,
    log: () => log,
    async deploy(flows, type = "full") {
      const post = async (): Promise<void> => {
        const response = await fetch(`${url}${httpAdminRoot.replace(/\/$/, "")}/flows`, {
          method: "POST",
          headers: { "content-type": "application/json", "node-red-deployment-type": type },
          body: JSON.stringify(flows),
        });
        if (!response.ok) throw new Error(`The deploy failed: ${await response.text()}`);
      };
      await Promise.all([started(), post()]);
    },
    async stop() {
      child.kill("SIGTERM");
      await exited;
    },
  };
}
