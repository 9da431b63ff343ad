import { dateFormatter, partOf } from "./intl";

export const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

/** How far a zone's clocks are ahead of UTC at a moment, in milliseconds. A blank zone is the machine's. */
export function zoneOffset(time: number, timeZone: string): number {
  if (timeZone === "") return -new Date(time).getTimezoneOffset() * MINUTE;
  const name = partOf(
    dateFormatter("en", { timeZone, timeZoneName: "longOffset" }).formatToParts(time),
    "timeZoneName",
  );
  const [, sign, hours = "0", minutes = "0"] = /([+-])(\d\d):(\d\d)/.exec(name) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/** The moment at which a zone's clocks show this time, which is given as if it were UTC. */
export function fromWallClock(wall: number, timeZone: string): number {
  return wall - zoneOffset(wall - zoneOffset(wall, timeZone), timeZone);
}
