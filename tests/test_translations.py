"""Every language has every text, and every key that the code uses has a text."""

import ast
import json
import re
from functools import cache
from pathlib import Path
from string import Formatter

import pytest
import voluptuous as vol
import yaml

import custom_components.heat_exchanger as integration
from custom_components.heat_exchanger import binary_sensor, sensor
from custom_components.heat_exchanger.analysis.plant import Application, Method
from custom_components.heat_exchanger.analysis.results import (
    Addition,
    Basis,
    FaultKind,
    FlowSource,
    Outlook,
    Reason,
    ShortfallCause,
)
from custom_components.heat_exchanger.const import DOMAIN
from custom_components.heat_exchanger.notices.topics import Topic
from custom_components.heat_exchanger.present.texts import LANGUAGES
from custom_components.heat_exchanger.report.comparison import Gain
from custom_components.heat_exchanger.report.dossier import Kind
from custom_components.heat_exchanger.report.quantities import DAILY
from custom_components.heat_exchanger.storage.journal import CleaningMethod
from custom_components.heat_exchanger.thermal.exchanger import ExchangerType

from .site import CLEAN

PACKAGE = Path(integration.__file__).parent
CATALOGUES = ("translations", "present/texts")
TRANSLATED = LANGUAGES[1:]
FOREIGN_LETTERS = {"en": "а-яёіїєґ", "ru": "іїєґ", "uk": "ыэъё"}


def flatten(tree, path=""):
    if not isinstance(tree, dict):
        return {path: tree}
    return {
        key: text
        for name, branch in tree.items()
        for key, text in flatten(branch, f"{path}.{name}".lstrip(".")).items()
    }


@cache
def catalogue(folder="translations", language="en"):
    return flatten(json.loads((PACKAGE / folder / f"{language}.json").read_text(encoding="utf-8")))


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def missing(keys, folder="translations"):
    keys = set(keys)
    assert keys, "nothing was found to check"
    return sorted(keys - catalogue(folder).keys())


@cache
def modules():
    return {path.relative_to(PACKAGE): ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")}


def calls(*names):
    """Yield each module's path, the module and each of its calls of a named function."""
    for path, module in modules().items():
        for node in ast.walk(module):
            if isinstance(node, ast.Call) and node.args and getattr(node.func, "id", None) in names:
                yield path, module, node


def possible_strings(node, module):
    """Return the literals that an expression may be: directly, by a condition or through a variable."""
    match node:
        case ast.Constant(value=str(text)):
            return {text}
        case ast.IfExp(body=one, orelse=other):
            return possible_strings(one, module) | possible_strings(other, module)
        case ast.Name(id=name):
            values = [
                statement.value
                for statement in ast.walk(module)
                if isinstance(statement, ast.Assign | ast.AnnAssign)
                and ast.unparse(getattr(statement, "target", None) or statement.targets[0]) == name
            ]
            return {
                text for value in values if not isinstance(value, ast.Name) for text in possible_strings(value, module)
            }
    return set()


def test_english_is_the_source():
    assert flatten(json.loads((PACKAGE / "strings.json").read_text(encoding="utf-8"))) == catalogue()


@pytest.mark.parametrize("folder", CATALOGUES)
@pytest.mark.parametrize("language", TRANSLATED)
def test_keys_and_placeholders_match(folder, language):
    english, translated = (
        {key: placeholders(text) for key, text in catalogue(folder, one).items()} for one in ("en", language)
    )
    assert translated == english


@pytest.mark.parametrize("folder", CATALOGUES)
@pytest.mark.parametrize("language", LANGUAGES)
def test_texts_are_in_their_own_language(folder, language):
    def untranslated(text):
        words = re.findall(r"\b[a-z]{3,}\b", re.sub(r"\{\w+\}", "", text))
        return language != "en" and len(words) > 1 and not re.search("[а-я]", text, re.IGNORECASE)

    def foreign(text):
        # English help may quote the trade's Cyrillic names and units, but a whole label is never Cyrillic.
        letters = len(re.findall(f"[{FOREIGN_LETTERS[language]}]", text, re.IGNORECASE))
        return letters > (0.6 * len(text) if language == "en" else 0)

    texts = catalogue(folder, language)
    assert {key: text for key, text in texts.items() if not text or text != text.strip()} == {}
    assert {key: text for key, text in texts.items() if untranslated(text) or foreign(text)} == {}


def test_every_error_has_a_text_whose_placeholders_are_given():
    faults, checked = [], 0
    for path, module, call in calls("refusal", "InputError"):
        given = {keyword.arg for keyword in call.keywords}
        only_in_actions = call.func.id == "refusal" or path.parts[0] in ("actions", "thermal")
        for key in possible_strings(call.args[0], module):
            checked += 1
            places = [f"exceptions.{key}.message", f"config.error.{key}", f"options.error.{key}"]
            texts = [catalogue()[place] for place in places[: 1 if only_in_actions else None] if place in catalogue()]
            if not texts:
                faults.append(f"{path}: {key} has no text")
            elif None not in given and (lacking := set().union(*map(placeholders, texts)) - given):
                faults.append(f"{path}: {key} is not given {lacking}")
    assert checked
    assert faults == []


def test_no_error_text_is_left_over():
    nodes = [node for module in modules().values() for node in ast.walk(module)]
    literals = {node.value for node in nodes if isinstance(node, ast.Constant)}
    errors = {match[1] for key in catalogue() if (match := re.match(r"(?:exceptions|\w+\.error)\.(\w+)", key))}
    built = [call.args[0] for _, _, call in calls("refusal", "InputError") if isinstance(call.args[0], ast.JoinedStr)]
    patterns = ["".join(part.value if isinstance(part, ast.Constant) else ".+" for part in key.values) for key in built]
    assert {key for key in errors - literals if not any(re.fullmatch(pattern, key) for pattern in patterns)} == set()


def test_every_repair_has_a_title_and_a_description_or_a_fix():
    keys = {key for _, module, call in calls("Issue") for key in possible_strings(call.args[0], module)}
    keys |= {f"sensor_{kind}" for kind in FaultKind}
    assert missing(f"issues.{key}.title" for key in keys) == []
    for key in keys:
        assert any(name.startswith((f"issues.{key}.description", f"issues.{key}.fix_flow.")) for name in catalogue()), (
            key
        )


async def test_every_entity_and_state_has_a_name(site):
    await site.add(CLEAN)
    rows = site.entities().values()
    keys = [f"entity.{row.domain}.{row.translation_key}.name" for row in rows]
    keys += [f"entity.binary_sensor.{description.key}.name" for description in binary_sensor.PROBLEMS]
    for description in sensor.SENSORS:
        keys.append(f"entity.sensor.{description.key}.name")
        keys += [f"entity.sensor.{description.key}.state.{state}" for state in description.options or ()]
    kinds = site.state("events").attributes["event_types"]
    keys += [f"entity.event.events.state_attributes.event_type.state.{kind}" for kind in kinds]
    for attribute, states in {
        "binary_sensor.sensor_problem.state_attributes.problems": FaultKind,
        "binary_sensor.supply_shortfall.state_attributes.cause": ShortfallCause,
        "sensor.cleanliness.state_attributes.best_addition": Addition,
        "sensor.cleanliness.state_attributes.flow_source": FlowSource,
        "sensor.cleanliness.state_attributes.reference": Basis,
    }.items():
        keys += [f"entity.{attribute}.state.{state}" for state in states]
    assert missing(keys) == []


def described_fields(action):
    """Return an action's fields in services.yaml, with those in sections."""
    fields = {}
    for name, field in (action or {}).get("fields", {}).items():
        fields |= field.get("fields", {name: field})
    return fields


def accepted_fields(schema):
    if isinstance(schema, vol.All):
        return set().union(*map(accepted_fields, schema.validators))
    if isinstance(schema, vol.Schema):
        return accepted_fields(schema.schema)
    return {str(key) for key in schema} if isinstance(schema, dict) else set()


async def test_every_action_and_field_is_described(hass, site):
    described = yaml.safe_load((PACKAGE / "services.yaml").read_text(encoding="utf-8"))
    registered = hass.services.async_services_for_domain(DOMAIN)
    assert described.keys() == registered.keys()
    assert described.keys() == json.loads((PACKAGE / "icons.json").read_text(encoding="utf-8"))["services"].keys()
    keys, unmatched = [], set()
    for name, action in described.items():
        fields = described_fields(action)
        unmatched |= {f"{name}.{key}" for key in fields.keys() ^ accepted_fields(registered[name].schema)}
        for part in ("name", "description"):
            keys += [f"services.{name}.{part}", *(f"services.{name}.fields.{field}.{part}" for field in fields)]
        keys += [f"services.{name}.sections.{key}.name" for key, field in action["fields"].items() if "fields" in field]
        for field in fields.values():
            if (select := field["selector"].get("select")) and "translation_key" in select:
                keys += [f"selector.{select['translation_key']}.options.{option}" for option in select["options"]]
    assert missing(keys) == []
    assert not unmatched, sorted(unmatched)


def test_every_phrase_of_the_report_and_the_notifications_exists():
    keys = {key for _, module, call in calls("texts") for key in possible_strings(call.args[0], module)}
    keys |= set(
        re.findall(
            r"""["']((?:report|quantity)\.\w+)["']""", (PACKAGE / "report/page.html").read_text(encoding="utf-8")
        )
    )
    for pattern, values in {
        "application.{}": Application,
        "addition.{}": Addition,
        "cause.{}": ShortfallCause,
        "flow_source.{}": set(FlowSource) - {FlowSource.NONE},
        "held.{}": set(Reason) - {Reason.CAPACITY},
        "shortfall.{}": [*ShortfallCause, "unknown"],
        "basis.{}": Basis,
        "cleaning.{}": CleaningMethod,
        "fault.{}": FaultKind,
        "method.{}": Method,
        "notice.{}": Topic,
        "quantity.{}": [quantity.key for quantity in DAILY],
        "reason.{}": Reason,
        "report.{}": Kind,
        "report.gain_{}": Gain,
        "report.gain_{}_why": Gain,
        "sentence.{}": set(Outlook) - {Outlook.EXPECTED},
        "type.{}": ExchangerType,
    }.items():
        keys |= {pattern.format(value) for value in values}
    assert missing(keys, "present/texts") == []
