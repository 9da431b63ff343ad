import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Target {
  /** As `process.arch` has it. */
  readonly arch: string;
  readonly label: string;
  readonly triple: string;
  /** Debian's package of this target's C headers, for building on another. */
  readonly headerPackage: string;
  readonly flags: readonly string[];
}

export const targets: readonly Target[] = [
  {
    arch: "arm",
    label: "32-bit ARM",
    triple: "arm-linux-gnueabihf",
    headerPackage: "libc6-dev-armhf-cross",
    // A Pi Zero or 1 is an ARMv6, and later ones run its code.
    flags: ["-march=armv6", "-marm", "-mfpu=vfp"],
  },
  {
    arch: "arm64",
    label: "64-bit ARM",
    triple: "aarch64-linux-gnu",
    headerPackage: "libc6-dev-arm64-cross",
    flags: [],
  },
  { arch: "x64", label: "x64", triple: "x86_64-linux-gnu", headerPackage: "libc6-dev-amd64-cross", flags: [] },
];

/** Node's own releases keep their headers beside the program. */
export const NODE_HEADERS = join(process.env.npm_config_nodedir ?? dirname(dirname(process.execPath)), "include/node");

const isInstalled = (program: string): boolean => spawnSync(program, ["--version"]).status === 0;
const isThisMachine = ({ arch }: Target): boolean => process.platform === "linux" && process.arch === arch;
const crossHeaders = ({ triple }: Target): string => `/usr/${triple}/include`;

function lackingForClang(target: Target): string[] {
  const header = join(isThisMachine(target) ? "/usr/include" : crossHeaders(target), "linux/gpio.h");
  // Headers from before Linux 5.10 would fail the whole build, which virtual displays need too.
  const hasHeaders = existsSync(header) && readFileSync(header, "utf8").includes("GPIO_V2");
  return [
    ...(isInstalled("clang") ? [] : ["clang"]),
    ...(isInstalled("ld.lld") ? [] : ["lld"]),
    ...(hasHeaders ? [] : [isThisMachine(target) ? "libc6-dev" : target.headerPackage]),
  ];
}

/** The start of the command that compiles for a target, or else the Debian packages that it takes. */
export function compilerFor(target: Target): { command: string[] } | { lacking: string[] } {
  const lacking = lackingForClang(target);
  if (!existsSync(join(NODE_HEADERS, "node_api.h"))) return { lacking: [...lacking, "libnode-dev"] };
  if (lacking.length === 0) {
    const cross = isThisMachine(target)
      ? []
      : [`--target=${target.triple}`, "-nostdlibinc", "-isystem", crossHeaders(target)];
    return { command: ["clang", "-fuse-ld=lld", ...cross] };
  }
  const ownCompilerServes = isThisMachine(target) && !lacking.includes("libc6-dev") && isInstalled("cc");
  return ownCompilerServes ? { command: ["cc"] } : { lacking };
}
