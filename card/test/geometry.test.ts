import assert from "node:assert/strict";
import { test } from "node:test";
import { path, runs, scale } from "../src/charts/geometry";

test("a scale may run backwards, stops at its edges and copes with a single value", () => {
  assert.deepEqual([40, 50, 75, 100, 140].map(scale([50, 100], [200, 0])), [200, 200, 100, 0, 0]);
  assert.equal(scale([7, 7], [0, 100])(7), 50);
});

test("a line breaks at a gap", () => {
  const spells = runs([1, 2, 9], (day, previous) => day - previous === 1);
  assert.equal(
    path(spells.map((days) => days.map((day) => [day, 5]))),
    "M1.0 5.0L2.0 5.0h0M9.0 5.0h0",
  );
});
