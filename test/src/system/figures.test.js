const assert = require("node:assert/strict");
const fs = require("node:fs/promises");
const os = require("node:os");
const sinon = require("sinon");
const { SystemMonitor } = require("#src/system/figures");

const missing = () => Promise.reject(new Error("ENOENT"));
const cpu = (user, idle) => [{ times: { user, idle, nice: 0, sys: 0, irq: 0 } }];
const card = (address, internal = false) => [{ address, internal, family: "IPv4" }];

describe("this machine's figures", () => {
  afterEach(() => sinon.restore());

  it("reads a Raspberry Pi's files", async () => {
    const files = {
      "/sys/class/thermal/thermal_zone0/temp": "48312\n",
      "/proc/net/wireless": "Inter-| sta-|   Quality\n face | tus | link level noise\n wlan0: 0000   52.  -58.  -256\n",
      "/sys/class/hwmon/hwmon0/name": "cpu_thermal\n",
      "/sys/class/hwmon/hwmon1/name": "rpi_volt\n",
      "/sys/class/hwmon/hwmon1/in0_lcrit_alarm": "1\n",
    };
    sinon.stub(fs, "readFile").callsFake(async (path) => files[path] ?? missing());
    sinon.stub(fs, "readdir").resolves(["hwmon0", "hwmon1"]);
    sinon.stub(fs, "statfs").resolves({ blocks: 1000, bfree: 700, bavail: 600 });
    const cards = { lo: card("127.0.0.1", true), docker0: card("172.17.0.1"), wlan0: card("192.168.1.20") };
    const answers = { networkInterfaces: cards, totalmem: 4000, freemem: 3000, uptime: 90.7, hostname: "pi" };
    for (const [name, answer] of Object.entries(answers)) sinon.stub(os, name).returns(answer);
    const cpus = sinon.stub(os, "cpus").returns(cpu(100, 900));

    const monitor = new SystemMonitor();
    assert.deepEqual(Object.entries(await monitor.read()), [
      ...Object.entries({ ip: "192.168.1.20", cpu: 10, temperature: 48.3, memory: 25, disk: 33 }),
      ...Object.entries({ uptime: 90, host: "pi", wifi: -58, underVoltage: true }),
    ]);
    cpus.returns(cpu(175, 925));
    assert.equal((await monitor.read()).cpu, 75);
  });

  it("leaves out what the machine cannot tell", async () => {
    for (const name of ["readFile", "readdir", "statfs"]) sinon.stub(fs, name).callsFake(missing);
    sinon.stub(os, "networkInterfaces").throws(new Error("EACCES"));
    sinon.stub(os, "cpus").returns([]);
    assert.deepEqual(Object.keys(await new SystemMonitor().read()), ["memory", "uptime", "host"]);
  });
});
