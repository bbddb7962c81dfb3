"""What a sensor's name, in English, Russian or Ukrainian, says about the pipe that it is on."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Final

from ..analysis.plant import Application
from ..analysis.readings import Channel

# Each is matched at the start of a word. Entity ids spell Russian and Ukrainian names in Latin letters.
_MEANINGS: Final[Mapping[str, str]] = {
    "primary": r"prim|network|district|boiler|hot\b(?! water)|греющ|гріюч|первичн|первинн|сет[иье]|теплосет"
    r"|(?:тепло)?мереж|кот[её]?л|teploset|set[ei]",
    "secondary": r"second|cold\b(?! water| main)|нагрева|нагріва|вторичн|вторинн",
    "heating": r"heating|radiator|ch\b|отоплен|опален|со\b|otoplen|opalen",
    "hot_water": r"dhw|hot water|гвс|гвп|горяч|гаряч|gvs|gvp",
    "cold_water": r"cold water|cold main|mains|хвс|хвп|холодн|водопров|khvs|hvs",
    "loop": r"(?:re)?circul|loop|(?:ре)?циркул|tsirkul",
    "supply": r"supply|flow\b|подач|подаю|подава|прям|podach",
    "return": r"return|обрат|зворот|obrat|zvorot",
    "inlet": r"in\b|inlet|вход|вхід",
    "outlet": r"out\b|outlet|выход|вихід|виход",
    "outdoor": r"outdoor|outside|наружн|улиц|уличн|зовнішн|вулиц|надвор|naruzh|ulits",
    # Not a reading of a pipe.
    "other": r"set ?point|target|limit|min\b|max\b|delta|diff|dew|устав|задан|расч[её]тн|розрахунк|разност|різниц",
}
_WORDS: Final = {meaning: re.compile(rf"\b(?:{stems})\w*") for meaning, stems in _MEANINGS.items()}
_MARK: Final = re.compile(r"\b(?:[tт] ?(\d\d?)|[вvb](1))\b")
_FILLER: Final = re.compile(r"temp|темп|sensor|probe|датчик|контур|circuit|side|вод[аыи]|water|current")

_PRIMARY_MARKS: Final = {"t1": Channel.HOT_INLET, "t2": Channel.HOT_OUTLET}
_SUPPLY_MARKS: Final = dict.fromkeys(("t11", "t12", "t3"), Channel.COLD_OUTLET)
_RETURN_MARKS: Final = dict.fromkeys(("t21", "t22", "t4"), Channel.COLD_INLET)
_HEATING_MARKS: Final = _PRIMARY_MARKS | _SUPPLY_MARKS | _RETURN_MARKS
_HOT_WATER_MARKS: Final = _PRIMARY_MARKS | {
    "t3": Channel.COLD_OUTLET,
    "t4": Channel.CIRCULATION_TEMPERATURE,
    "v1": Channel.COLD_INLET,
}
# How sure a name makes us. T3 and T4 are the hot water's marks, though some panels use them for heating.
MARKED: Final = 4
WORDED: Final = 3
HINTED: Final = 1


@dataclass(frozen=True, slots=True)
class Name:
    """A name taken apart."""

    mark: str | None  # such as t21, or v1 for В1
    meanings: frozenset[str]
    rest: frozenset[str]  # the other words, which tell one substation from another

    @classmethod
    def parse(cls, text: str) -> Name:
        """Read a friendly name or an object id."""
        text = re.sub(r"[\W_]+", " ", text.casefold())
        found = _MARK.search(text)
        meanings = frozenset(meaning for meaning, words in _WORDS.items() if words.search(text))
        text = _MARK.sub(" ", text)
        for meaning in meanings:
            text = _WORDS[meaning].sub(" ", text)
        rest = frozenset(word for word in text.split() if not _FILLER.match(word))
        return cls(found and (f"t{found[1]}" if found[1] else "v1"), meanings, rest)

    def pipes(self, application: Application) -> dict[Channel, int]:
        """Return the inputs that the name may mean, each with how sure it is."""
        said, hot_water = self.meanings, application is Application.HOT_WATER
        if "other" in said:
            return {}
        if "outdoor" in said:
            return {Channel.OUTDOOR: WORDED}
        own = {"hot_water", "cold_water", "loop"}
        foreign = said & {"heating"} if hot_water else said & (own - {"loop"})
        if foreign and not said & ({"hot_water"} if hot_water else {"heating"}) and "primary" not in said:
            return {}
        if self.mark:
            pipe = (_HOT_WATER_MARKS if hot_water else _HEATING_MARKS).get(self.mark)
            return {pipe: HINTED if self.mark in {"t3", "t4"} and not hot_water else MARKED} if pipe else {}
        if "primary" in said:
            return self._of_side(Channel.HOT_INLET, Channel.HOT_OUTLET, WORDED, supplied_by="inlet")
        if hot_water and said & own:
            return {self._hot_water_pipe(): WORDED}
        if said & {"secondary", "heating"}:
            return self._of_side(Channel.COLD_OUTLET, Channel.COLD_INLET, WORDED, supplied_by="outlet")
        return self._of_side(Channel.HOT_INLET, Channel.HOT_OUTLET, HINTED) | self._of_side(
            Channel.COLD_OUTLET, Channel.COLD_INLET, HINTED
        )

    def _of_side(self, supply: Channel, return_: Channel, score: int, supplied_by: str = "") -> dict[Channel, int]:
        if self.meanings & {"supply", "return"}:
            return {return_ if "return" in self.meanings else supply: score}
        if supplied_by and self.meanings & {"inlet", "outlet"}:
            return {supply if supplied_by in self.meanings else return_: score}
        return {}

    def _hot_water_pipe(self) -> Channel:
        if self.meanings & {"cold_water", "inlet"}:
            return Channel.COLD_INLET
        return Channel.CIRCULATION_TEMPERATURE if self.meanings & {"loop", "return"} else Channel.COLD_OUTLET
