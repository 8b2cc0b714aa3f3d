export { runEnd, runStart } from "../runs.js";
