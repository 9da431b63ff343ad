const { once } = require("node:events");
const { createServer } = require("node:net");

/** Gives a suite an MQTT broker on 127.0.0.1. What `publish` sends is retained. */
function useBroker() {
  let aedes, server;
  const broker = {
    publish(topic, value) {
      const payload = Buffer.from(typeof value === "string" ? value : JSON.stringify(value));
      return new Promise((resolve) => aedes.publish({ topic, payload, retain: true }, resolve));
    },
  };
  before(async () => {
    aedes = await (await import("aedes")).Aedes.createBroker();
    server = createServer(aedes.handle).listen(0, "127.0.0.1");
    await once(server, "listening");
    broker.port = server.address().port;
  });
  after(async () => {
    await new Promise((resolve) => aedes.close(resolve));
    await once(server.close(), "close");
  });
  return broker;
}

module.exports = { useBroker };
