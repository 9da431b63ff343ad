export { profileSettings } from "../../src/modules/profile";
