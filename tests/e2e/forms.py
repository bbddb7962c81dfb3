"""Filling in Home Assistant's dialogs."""

import re

from playwright.sync_api import expect


def open_dialog(visit, home, **options):
    """Open the first form, as a link from the manual would."""
    page = visit(home, "/config/integrations/dashboard/add?domain=heat_exchanger", **options)
    page.get_by_role("button", name=re.compile("^(OK|ОК)$")).click()
    return page


def field(page, kind, label):
    return page.locator(f"ha-selector-{kind}").filter(
        has=page.get_by_text(re.compile(rf"^\s*{re.escape(label)}\s*\*?\s*$"))
    )


def choose(page, label, name):
    field(page, "entity", label).locator("ha-picker-field").click()
    picker = page.locator("ha-picker-combo-box")
    picker.get_by_text(name).click()
    expect(picker).to_have_count(0)


def fill_section(page, title, values):
    page.get_by_text(title, exact=True).click()
    for label, value in values.items():
        field(page, "number", label).locator("input").fill(str(value))
