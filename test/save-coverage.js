// vitest kills its workers, so under `npm run coverage` each must save what V8 has counted.

import { takeCoverage } from "node:v8";
import { afterAll } from "vitest";

afterAll(() => takeCoverage());
