export { busSettings } from "../../src/bus/settings";
