// bcrypt of "password", at the lowest cost.
const PASSWORD_HASH = "$2b$04$gziywDmLFPcJg1Sc1sjfaeVi3nLFdXpxlq70/G8DkrWPczJfvwArC";

/** Node-RED's settings for an editor under /admin, with one user who may deploy and one who may only look. */
const guardedSettings = {
  httpAdminRoot: "/admin",
  adminAuth: {
    type: "credentials",
    users: [
      { username: "writer", password: PASSWORD_HASH, permissions: "*" },
      { username: "reader", password: PASSWORD_HASH, permissions: "read" },
    ],
  },
};

async function post(url, body, token) {
  const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(body) });
  const isJson = response.headers.get("content-type")?.includes("json");
  return { status: response.status, body: isJson ? await response.json() : await response.text() };
}

async function logIn(root, username) {
  const form = { client_id: "node-red-admin", grant_type: "password", scope: "", username, password: "password" };
  return (await post(`${root}/auth/token`, form)).body.access_token;
}

/** Asks the live feed until the look of a display passes a test. */
async function lookWhen(root, id, passes) {
  for (let known = []; ;) {
    const { displays } = (await post(`${root}/oled/live`, { known })).body;
    const look = displays.find((display) => display.id === id)?.look;
    if (look && passes(look)) return look;
    known = displays.map(({ tag }) => tag);
  }
}

const FLOW = { id: "flow", type: "tab", label: "Flow" };

/** A flow of the given config nodes and, in a column, flow nodes. */
function flowOf(configs, nodes = []) {
  return [
    FLOW,
    ...configs,
    ...nodes.map((node, row) => ({ z: FLOW.id, x: 160, y: 40 + 40 * row, wires: [[]], ...node })),
  ];
}

/** The properties of a node that draws a fixed text on deploy. */
const constant = (property) => ({ property, propertyType: "str", atStart: true });

/** An Inject node that sends this JSON at start, with every property that the editor asks for. */
function injecting(payload, to = []) {
  const timing = { once: true, onceDelay: 0.1, repeat: "", crontab: "" };
  const message = { props: [{ p: "payload" }], topic: "", payloadType: "json", payload: JSON.stringify(payload) };
  return { id: "sensor", type: "inject", ...timing, ...message, wires: [to] };
}

module.exports = { constant, flowOf, guardedSettings, injecting, logIn, lookWhen, post };
