"""The journal's changeovers and capacity alarms, and its versions. Never regenerate `journal_2.json`."""

from pathlib import Path

import pytest

from custom_components.heat_exchanger.analysis.plant import Logbook
from custom_components.heat_exchanger.analysis.readings import DAY, HOUR
from custom_components.heat_exchanger.storage.folder import Folder
from custom_components.heat_exchanger.storage.journal import Journal
from custom_components.heat_exchanger.storage.journal_file import read_journal, write_journal

HERE = Path(__file__).parent
SECOND = Logbook(
    cleanings=(1759320000,),
    dismissed=(1760000400,),
    baseline=(1759363200, 1759968000),
    probes_checked=(1761000000,),
    changeovers=(1762000000,),
    capacity_spells=((1768000000, 1768400000),),
)


@pytest.mark.parametrize(
    ("frozen", "logbook"), [("format_1/store/journal.json", Logbook((1759320000,))), ("journal_2.json", SECOND)]
)
def test_every_version_opens_whole_and_survives_a_rewrite(tmp_path, frozen, logbook):
    folder = Folder(tmp_path)
    folder.replace("journal.json", (HERE / frozen).read_bytes())

    journal = read_journal(folder)
    write_journal(folder, journal)

    assert (journal.logbook, journal.cleanings[0].note) == (logbook, "Накипь")
    assert read_journal(folder) == journal
    assert not folder.kept_aside


def test_a_changeover_counts_once_and_is_no_cleaning():
    journal = Journal().with_changeover(DAY).with_changeover(HOUR).with_changeover(DAY + 60)

    assert journal.logbook == Logbook(changeovers=(HOUR, DAY))


@pytest.mark.parametrize(("reach", "most_writes"), [(5 * DAY, 8), (6 * HOUR, 32)])
def test_a_standing_capacity_alarm_is_one_spell_that_is_rarely_written(reach, most_writes):
    journals = [Journal()]
    for now in range(0, 4 * DAY, HOUR // 4):
        journals.append(journals[-1].with_capacity_alarm(now, now // HOUR * HOUR + reach))
        ((start, end),) = journals[-1].capacity_spells
        assert start == 0 <= now < end <= now + reach

    assert len(set(journals[1:])) <= most_writes


def test_a_capacity_alarm_ends_when_it_goes_and_the_next_is_another_spell():
    journal = Journal().with_capacity_alarm(0, 5 * DAY).without_capacity_alarm(DAY)

    assert journal.without_capacity_alarm(2 * DAY) is journal
    assert journal.with_capacity_alarm(2 * DAY, 2 * DAY) is journal
    assert journal.with_capacity_alarm(2 * DAY, 7 * DAY).capacity_spells == ((0, DAY), (2 * DAY, 7 * DAY))
