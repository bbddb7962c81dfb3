// Bundles the cards and the panel into the integration, and writes the manual's drawings.
// With --check, compares instead of writing.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const FRONTEND = "../custom_components/heat_exchanger/frontend";
const IMAGES = "../docs/images";
// Every page of Home Assistant loads the cards; the panel loads only when it is opened.
const BUNDLES = [
  { name: "cards.js", entry: "src/index.ts", maxBytes: 150_000 },
  { name: "panel.js", entry: "src/panel/index.ts", maxBytes: 400_000 },
];
// On white, so that a drawing reads the same in a dark viewer.
const PRINT = {
  ink: "#212121",
  paper: "#fff",
  hot: "#f4511e",
  cold: "#1e88e5",
  warning: "#c62828",
};

function fail(message) {
  console.error(message);
  process.exit(1);
}

async function bundle(entry) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2021",
    charset: "utf8",
    loader: { ".css": "text" },
    legalComments: "none",
    banner: { js: "/* Built by scripts/build-card from card/src. Licences: LICENSES.txt. */" },
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const packages = Object.keys(inputs)
    .filter((path) => inputs[path].bytesInOutput)
    .flatMap((path) => path.match(/^node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? []);
  return { text: outputFiles[0].text, size: outputFiles[0].contents.length, packages };
}

function licences(packages) {
  return [...new Set(packages)]
    .sort()
    .map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8").trim()}\n`)
    .join(`\n${"-".repeat(78)}\n\n`);
}

async function drawingFiles() {
  const { text } = await bundle("src/drawings.ts");
  const { drawings, WIDTH, HEIGHT } = await import(
    `data:text/javascript,${encodeURIComponent(text)}`
  );
  const size = `width="${WIDTH}" height="${HEIGHT}"`;
  return Object.entries(drawings(PRINT)).map(([name, content]) => [
    `${IMAGES}/scheme-${name}.svg`,
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${HEIGHT}">` +
      `<rect ${size} rx="8" fill="${PRINT.paper}"/>${content}</svg>\n`,
  ]);
}

const files = await drawingFiles();
const bundled = [];
for (const { name, entry, maxBytes } of BUNDLES) {
  const { text, size, packages } = await bundle(entry);
  if (size > maxBytes) fail(`${name} has ${size} bytes; the limit is ${maxBytes}.`);
  console.log(`${name}: ${size} bytes`);
  files.push([`${FRONTEND}/${name}`, text]);
  bundled.push(...packages);
}
files.push([`${FRONTEND}/LICENSES.txt`, licences(bundled)]);

for (const [path, text] of files) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    fail(`${path} does not match its source. Run scripts/build-card and commit the result.`);
  }
}
