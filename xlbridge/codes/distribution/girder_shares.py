"""A girder's shares by AASHTO LRFD: where its formulas apply, and where the lever rule or a rigid section does."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from xlbridge.codes.distribution import girder_formulas as formulas
from xlbridge.codes.distribution.formula_basis import Basis, formula_traffic, refuse_great_skew
from xlbridge.codes.distribution.girder_formulas import Action, GirderDeck
from xlbridge.codes.distribution.lines import MOST_GIRDERS, Kerbs, Method, girder_line
from xlbridge.codes.distribution.trucks import Traffic, governing, presence_factor, worst_trucks
from xlbridge.codes.sources import figures
from xlbridge.errors import InputError
from xlbridge.limits import check_limit
from xlbridge.statics.round_off import NEAR

Position = Literal["interior", "exterior"]


class Shares(NamedTuple):
    """In lanes, with multiple presence. A roadway of one lane has no share of `more_lanes`: it is 0."""

    one_lane: float
    more_lanes: float

    @property
    def one_truck(self) -> float:
        return self.one_lane / presence_factor("LRFD", 1)

    def times(self, factor: float) -> "Shares":
        return Shares(self.one_lane * factor, self.more_lanes * factor)


@dataclass(frozen=True)
class GirderShares:
    """`moment` and `shear` include their factors for skew."""

    moment: Shares
    shear: Shares
    moment_skew: float
    shear_skew: float
    lanes: int
    basis: Basis


def girder_shares(deck: GirderDeck, position: Position, cross_frames: bool) -> GirderShares:
    basis = Basis()
    basis.add("girders")
    traffic = formula_traffic(deck.roadway, deck.units, basis)
    _refuse_what_no_rule_covers(deck, position)
    moment, shear = _on_a_square_deck(deck, position, traffic, basis)
    if cross_frames and position == "exterior":
        rigid = _by_placing_trucks(deck, position, traffic, "Courbon")
        raised = Shares(*map(max, moment, rigid)), Shares(*map(max, shear, rigid))
        basis.add("rigid_section", "rigid section" if raised != (moment, shear) else "")
        moment, shear = raised
    if not max(moment):
        raise InputError("kerb: no traffic between these kerbs bears on the girder: check roadway and kerb")
    moment_skew, shear_skew = _skew_factors(deck, basis)
    return GirderShares(
        moment.times(moment_skew), shear.times(shear_skew), moment_skew, shear_skew, traffic.lanes.number, basis
    )


def _on_a_square_deck(deck: GirderDeck, position: Position, traffic: Traffic, basis: Basis) -> tuple[Shares, Shares]:
    """For moment, and for shear."""
    if deck.is_widely_spaced:
        basis.add("outside_range", "wide spacing: lever rule")
        lever = _by_placing_trucks(deck, position, traffic, "lever")
        return lever, lever
    if position == "exterior" and traffic.lanes.number > 1 and deck.kerb < deck.range_of("kerb")[0] * (1 + NEAR):
        basis.add("outside_range", "kerb far inside: least de in the formula")
    moment, shear = _by_formula(deck, position, traffic, "moment"), _by_formula(deck, position, traffic, "shear")
    if deck.has_few_girders:
        basis.add("outside_range", "three girders: lever rule for shear, and for moment if less")
        lever = _by_placing_trucks(deck, position, traffic, "lever")
        return Shares(*map(min, moment, lever)), lever
    return moment, shear


def _by_formula(deck: GirderDeck, position: Position, traffic: Traffic, action: Action) -> Shares:
    more_lanes = formulas.interior_share(deck, action, "more_lanes") if traffic.lanes.number > 1 else 0.0
    if position == "interior":
        return Shares(formulas.interior_share(deck, action, "one_lane"), more_lanes)
    factor = formulas.exterior_factor(deck, action, max(deck.kerb, deck.range_of("kerb")[0]))
    return Shares(_by_placing_trucks(deck, position, traffic, "lever").one_lane, factor * more_lanes)


def _by_placing_trucks(deck: GirderDeck, position: Position, traffic: Traffic, method: Method) -> Shares:
    """Of the first girder, or of the worst of the interior ones."""
    girders = [index * deck.spacing for index in range(deck.girders)]
    kerbs = Kerbs(-deck.kerb, deck.roadway - deck.kerb)
    one_lane = more_lanes = 0.0
    for girder in [1] if position == "exterior" else range(2, deck.girders):
        one, *more = worst_trucks(girder_line(girders, girder, method), kerbs, traffic, "LRFD")
        one_lane, more_lanes = max(one_lane, one.share), max(more_lanes, governing(more).share if more else 0.0)
    return Shares(one_lane, more_lanes)


def _skew_factors(deck: GirderDeck, basis: Basis) -> tuple[float, float]:
    """For moment, and for shear. Beyond the girders that they were made for, only the one that adds load is used."""
    if not deck.skew:
        return 1.0, 1.0
    if deck.is_widely_spaced or deck.has_few_girders:
        basis.add("skew", "skew outside its range: shear raised, moment not reduced")
        return 1.0, formulas.shear_skew(deck)
    basis.add("skew")
    return formulas.moment_skew(deck), formulas.shear_skew(deck)


def _refuse_what_no_rule_covers(deck: GirderDeck, position: Position) -> None:
    check_limit(deck.girders, MOST_GIRDERS, "girders", "give fewer")
    fewest = figures("distribution")["outside_range"]["fewest_girders"]
    is_a_wide_pair = deck.girders == 2 and deck.is_widely_spaced and position == "exterior"
    if deck.girders < fewest and not is_a_wide_pair:
        raise InputError(
            "girders: AASHTO's formulas need {fewest} or more: give their number, "
            "or use the lever rule (XB_GIRDER_SHARE)",
            fewest=fewest,
        )
    refuse_great_skew(deck.skew)
    if not deck.is_widely_spaced:
        deck.refuse_outside_range("spacing", deck.spacing)
    if deck.skew or not deck.is_widely_spaced:  # the lever rule alone uses none of these
        deck.refuse_outside_range("span", deck.span)
        deck.refuse_outside_range("slab", deck.slab)
        deck.refuse_outside_range("stiffness", deck.stiffness)
    if position == "exterior" and deck.kerb > 0 and not deck.is_widely_spaced:
        deck.refuse_outside_range("kerb", deck.kerb)
    _refuse_a_misplaced_roadway(deck)


def _refuse_a_misplaced_roadway(deck: GirderDeck) -> None:
    """A spacing in inches or millimetres would otherwise pass for a wide one."""
    across = (deck.girders - 1) * deck.spacing
    if deck.is_widely_spaced and across > 2 * deck.roadway:
        raise InputError(
            "spacing: the girders spread over {across:g} {unit}, under a roadway of only {roadway:g}: "
            "check that both are in {unit}, or use the lever rule (XB_GIRDER_SHARE)",
            across=across,
            unit=deck.units.length.label,
            roadway=deck.roadway,
        )
    if not -across < deck.kerb < deck.roadway:
        raise InputError(
            "kerb: {kerb:g} puts the roadway beside the girders: give the distance from the outer girder to the kerb",
            kerb=deck.kerb,
        )
