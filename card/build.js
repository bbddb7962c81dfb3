// Bundles the cards into the integration. With --check, compares instead of writing.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const FOLDER = "../custom_components/heat_exchanger/frontend";
const MAX_BYTES = 150_000;

const { outputFiles, metafile } = await build({
  entryPoints: ["src/index.ts"],
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2021",
  charset: "utf8",
  legalComments: "none",
  banner: { js: "/* Built by scripts/build-card from card/src. Licences: LICENSES.txt. */" },
  metafile: true,
  write: false,
});

/** Return the licence of every package that has code in the bundle. */
function licences() {
  const [{ inputs }] = Object.values(metafile.outputs);
  const packages = Object.keys(inputs)
    .filter((path) => inputs[path].bytesInOutput)
    .flatMap((path) => path.match(/^node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? []);
  return [...new Set(packages)]
    .sort()
    .map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8").trim()}\n`)
    .join(`\n${"-".repeat(78)}\n\n`);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const [bundle] = outputFiles;
const size = bundle.contents.length;
if (size > MAX_BYTES) fail(`The bundle has ${size} bytes; the limit is ${MAX_BYTES}.`);

for (const [name, text] of [
  ["cards.js", bundle.text],
  ["LICENSES.txt", licences()],
]) {
  const path = `${FOLDER}/${name}`;
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text) {
    fail(`${name} does not match its source. Run scripts/build-card and commit the result.`);
  }
}
console.log(`cards.js: ${size} bytes`);
