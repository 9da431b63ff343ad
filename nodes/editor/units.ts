/** The units that dialogs suggest. */
export const UNITS = "°C °F % hPa bar lx ppm µg/m³ W kW Wh kWh V mV A Hz dBm m km mm km/h m/s l m³ s min h €".split(
  " ",
);
