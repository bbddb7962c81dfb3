"""What follows from a datasheet, against the examples of Zhadnov and of Serebrenov."""

import ht
import pytest

from custom_components.heat_exchanger.thermal.exchange import Arrangement, Ports, phi
from custom_components.heat_exchanger.thermal.exchanger import Exchanger, ExchangerType

ZHADNOV = Ports(110, 80, 70, 95)
SEREBRENOV = Ports(70, 45, 10, 55)


@pytest.mark.parametrize("unknown", ["design_power", "area", "design_k"])
def test_any_two_of_duty_area_and_k_give_the_third(unknown):
    given = {"design_power": 250e3, "area": 2.118, "design_k": 5000, unknown: None}
    unit = Exchanger(design=SEREBRENOV, **given)
    assert (unit.power, unit.surface, unit.clean_k) == pytest.approx((250e3, 2.118, 5000), rel=1e-3)
    assert not unit.clean_k_assumed


@pytest.mark.parametrize(
    ("kind", "lowest", "highest"), [(ExchangerType.PLATE, 4500, 7000), (ExchangerType.SHELL_AND_TUBE, 800, 1200)]
)
def test_an_unknown_k_is_the_usual_one_and_nothing_is_derived_from_it(kind, lowest, highest):
    unit = Exchanger(type=kind, design=ZHADNOV, area=10)
    assert unit.clean_k_assumed
    assert lowest <= unit.clean_k <= highest
    assert unit.power is None
    assert Exchanger(type=kind, design=ZHADNOV, design_power=1e5).surface is None


def test_no_datasheet():
    unit = Exchanger()
    assert unit.capability is unit.design_phi is unit.power is unit.surface is None


def test_design_phi():
    unit = Exchanger(design=ZHADNOV)
    assert unit.design_phi == pytest.approx(2.2208, abs=5e-5)
    assert unit.capability.rate_ratio == pytest.approx(25 / 30)


@pytest.mark.parametrize(("fouled_k", "thickness", "clean_k"), [(0.545 * 5000, 0.2e-3, 5000), (2545, 0.3e-3, 7000)])
def test_the_allowance_is_taken_out_of_k(fouled_k, thickness, clean_k):
    assert Exchanger(design_k=fouled_k, design_fouling=thickness / 1.2).clean_k == pytest.approx(clean_k, rel=2e-3)


@pytest.mark.parametrize("k", [None, 2727.3])
def test_the_allowance_is_taken_out_of_phi(k):
    assert Exchanger(design=ZHADNOV, design_k=k, design_fouling=0.2e-3 / 1.2).design_phi == pytest.approx(
        4.07, abs=0.005
    )


def test_a_multi_pass_unit_has_more_conductance_than_its_phi_shows():
    design = Ports(130, 90, 40, 80)
    unit = Exchanger(design=design, arrangement=Arrangement.SHELL_1_2)
    assert unit.design_phi == pytest.approx(phi(design))
    assert unit.capability.clean_phi == pytest.approx(phi(design) / ht.F_LMTD_Fakheri(*design, shells=1))
