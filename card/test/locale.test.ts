import assert from "node:assert/strict";
import { test } from "node:test";
import { TEXTS, wallClock } from "../src/locale";
import { PHRASES } from "../src/panel/locale";
import { localeOf, plain } from "./support";

const placeholders = (texts: Record<string, string>) =>
  Object.entries(texts).map(([key, text]) => [key, text.match(/\{\w+\}/g)?.sort() ?? []]);

for (const language of ["ru", "uk"] as const) {
  test(`${language} has the keys and placeholders of English`, () => {
    assert.deepEqual(placeholders(TEXTS[language]), placeholders(TEXTS.en));
    assert.deepEqual(placeholders(PHRASES[language]), placeholders(PHRASES.en));
  });

  test(`${language} is written in its own alphabet`, () => {
    const foreign = language === "ru" ? /[іїєґ]/i : /[ыэъё]/i;
    for (const [key, text] of [TEXTS[language], PHRASES[language]].flatMap(
      Object.entries<string>,
    )) {
      assert.match(text, /[а-яΦ]/i, key);
      assert.doesNotMatch(text, foreign, key);
    }
  });
}

test("a regional or missing language falls back", () => {
  assert.equal(localeOf("en-GB").text("cleanliness"), "Cleanliness");
  assert.equal(plain(localeOf("en-GB").date("2026-02-03", "2026-01-15")), "3 February");
  assert.equal(localeOf("de").text("cleanliness"), "Cleanliness");
  assert.equal(localeOf("de").number(0.25, 2), "0,25");
});

test("a placeholder's value is not read as a pattern", () => {
  assert.equal(localeOf().text("limit", { value: "$& {value}" }), "limit $& {value}");
});

test("numbers follow the profile's format", () => {
  const written = (format: string) => plain(localeOf("ru", format).number(12345.6, 1));
  assert.equal(written("language"), "12 345,6");
  assert.equal(written("comma_decimal"), "12,345.6");
  assert.equal(written("decimal_comma"), "12.345,6");
  assert.equal(written("space_comma"), "12 345,6");
  assert.equal(written("none"), "12345.6");
});

test("unknown is a dash, and nothing is minus zero", () => {
  assert.equal(localeOf().percent(null), "—");
  assert.equal(localeOf().temperature(null), "—");
  assert.equal(localeOf().number(-0.001, 2), "0.00");
});

test("temperatures are converted for those who use °F", () => {
  const locale = localeOf("en", "language", "°F");
  assert.equal(plain(locale.temperature(100)), "212.0 °F");
  assert.equal(plain(locale.temperature(-40, 0)), "−40 °F");
});

test("a duty is in kW or Gcal/h, and a difference of 5 K is one of 9 °F", () => {
  assert.equal(plain(localeOf("ru").duty(407.05, true)), "0,350 Гкал/ч");
  assert.equal(plain(localeOf().duty(407.05, false)), "407 kW");
  assert.equal(plain(localeOf("en", "language", "°F").difference(5)), "9 °F");
});

test("a time field starts on the plant's clock", () => {
  assert.equal(wallClock(new Date("2026-07-01T21:30:00Z"), "Europe/Kyiv"), "2026-07-02T00:30");
});

test("a day is the same day in any time zone, and has its year when far off", () => {
  process.env.TZ = "Pacific/Honolulu";
  assert.equal(plain(localeOf("ru").date("2026-02-01", "2026-01-15")), "1 февраля");
  assert.equal(plain(localeOf("uk").date("2027-02-01", "2026-01-15")), "1 лютого 2027");
});

test("an estimate shows its age", () => {
  const now = Date.parse("2026-01-15T12:00:00Z");
  const age = (time: string) => localeOf().age(time, "2026-01-15", now);
  assert.equal(age("2026-01-15T11:30:00+00:00"), "within the hour");
  assert.equal(age("2026-01-15T09:00:00+02:00"), "5 hours ago");
  assert.equal(age("2026-01-05T09:00:00+00:00"), "10 days ago");
  assert.equal(age("2025-10-15T09:00:00+00:00"), "3 months ago");
});
