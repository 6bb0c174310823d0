import { testFixtures } from "../../../test-support/fixtures.ts";

testFixtures(`${import.meta.dir}/fixtures`);
