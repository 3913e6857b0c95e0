"""Check a drive: a given chain on given sprockets. A selection works its candidates through the same procedure."""

from dataclasses import dataclass

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..fields.types import Force, Length, Links, MassPerLength, PartNumber, Pitch, Power, Speed, Teeth, example
from ..formulas import geometry, transmission
from ..formulas.slow_speed import tension_from_power
from ..sizing.bill import BillLine, bill_of
from ..sizing.chain import find_chain, pitch_of
from ..sizing.own_figures import OwnFigures
from ..sizing.sprockets import ADVISED_TEETH, check_small_sprocket
from ..sizing.tips import Tips
from ..worksheet import Basis, Checks, Factor, Warnings, Worksheet
from .parts.capacity import Method, Running, find_load, work_capacity
from .parts.duty import DriveConditions, Duty, work_duty
from .parts.in_service import Loads, Upkeep, work_loads, work_upkeep
from .parts.long_span import check_tight_side, is_long
from .parts.lubrication import LUBRICATION_NAMES, Lubrication, lubrication, warn_of_few_teeth
from .parts.rating_curve import Limit
from .parts.space import check_bores, fit_in_space
from .parts.sprocket_pair import Sprocket, both_sprockets, link_step
from .parts.tensile_strength import tensile_strength

SPEED_TOLERANCE = 5.0  # percent; more than rounding to whole teeth explains


class DriveFigures(OwnFigures):
    """What the caller of a check gives in place of the catalog's figures and the links that would be chosen."""

    links: Links | None = None
    """Links in the chain, which govern over `center_distance`. An odd count means that it holds an offset link."""
    rated_power: Power | None = None
    """The maker's rating of the whole chain on the small sprocket, at room temperature with no offset link."""
    mass_per_length: MassPerLength | None = None
    """The chain's mass, in place of the catalog's. The loads need it, and so does a span of over 80 pitches."""


NO_OWN_FIGURES = DriveFigures()


class DriveCheckRequest(DriveFigures, DriveConditions):
    """A drive's duty, with its chain and its sprockets."""

    model_config = example(
        chain="RS60-3",
        driver_teeth=15,
        driven_teeth=45,
        power="37 kW",
        driver_rpm=750,
        impact="smooth",
        center_distance="220 mm",
    )

    chain: PartNumber | None = None
    """Part number, in any spelling. For a chain that the catalog lacks, give `pitch` and its strength instead."""
    driver_teeth: Teeth
    """Teeth of the driving sprocket."""
    driven_teeth: Teeth
    """Teeth of the driven sprocket."""


@dataclass(slots=True, kw_only=True)
class CheckedDrive:
    """A drive, and how hard its chain works."""

    chain: str | None
    """The chain's canonical part number, if one was named."""
    pitch: Pitch
    """The chain's pitch."""
    strands: int | None
    """Strands within the chain, if one was named."""
    driver_teeth: int
    """Teeth of the driving sprocket."""
    driven_teeth: int
    """Teeth of the driven sprocket."""
    links: int
    """Links to order."""
    offset_link: bool
    """Whether its strength is cut for a one-pitch offset link."""
    center_distance: Length
    """True center distance for that many links."""
    overall_length: Length
    """The true center distance plus both outside radii."""
    driver: Sprocket
    """The driving sprocket."""
    driven: Sprocket
    """The driven sprocket."""
    driver_max_bore: Length | None
    """Largest bore of the driving sprocket, if its shaft was given: the stock one for B series, or else an estimate."""
    driven_max_bore: Length | None
    """The same for the driven sprocket."""
    driven_rpm: float
    """True speed of the driven shaft."""
    speed_error_percent: float | None
    """How far that is above the speed wanted, if one was given."""
    small_sprocket_rpm: float
    """Speed of the small sprocket, on which the chain is rated."""
    chain_speed: Speed
    """Speed of the chain."""
    method: Method | None
    """`general`, by power rating, or `slow_speed`, by allowable load; null if neither applies."""
    design_power: Power
    """The power times the service factor."""
    rated_power: Power | None
    """The design power that the chain may carry: its rating, and never more than its allowable load permits."""
    basis: Basis | None
    """How far to trust the rated power."""
    governing_limit: Limit | None
    """What sets it: a `table`, the `link_plate`, `roller_impact` or `galling` limit, or the `allowable_load`."""
    utilization: float | None
    """Design power over rated power; over 1 fails."""
    tension: Force
    """Tension from the power, with no factor."""
    design_tension: Force | None
    """That times the service factor, and by the slow-speed method also the speed and teeth factors."""
    allowable_load: Force | None
    """Allowable load at the temperature, with the links used."""
    tensile_strength: Force | None
    """Minimum tensile strength, or the average where no minimum is printed; at room temperature."""
    safety_factor: float | None
    """Tensile strength over tension. It is for information: chain is sized by fatigue and wear."""
    lubrication: Lubrication | None
    """`A`: by hand, brush or drip. `B`: oil bath or slinger disc. `C`: pumped. `none`: lube-free. Null if unknown."""
    lubrication_name: str | None
    """That method in words."""
    service_factor: Factor
    """Ks."""
    temperature_factor: Factor | None
    """Kt; null if the chain is unusable."""
    speed_factor: Factor | None
    """Kv, by the slow-speed method."""
    teeth_factor: Factor | None
    """Kc, by the slow-speed method."""
    loads: Loads
    """What the drive does to its chain and its shafts."""
    upkeep: Upkeep
    """How to set the chain, and when to replace it."""
    bill: list[BillLine] | None
    """What to order; null if no chain is named."""


def calculate(request: DriveCheckRequest, catalog: Catalog, ws: Worksheet) -> CheckedDrive:
    """Drive check.

    The figures and checks of a selection, for a given chain and sprockets. Chain with a power rating is held against
    that; chain with only an allowable load, and any chain in a substance, is sized by the slow-speed method.
    """
    chain = find_chain(catalog, request.chain)
    duty = work_duty(ws, catalog, request)
    z1 = ws.given("z1", "Driver teeth", request.driver_teeth)
    z2 = ws.given("z2", "Driven teeth", request.driven_teeth)
    return check_drive(ws, catalog, duty, chain, z1, z2, request)


def check_drive(
    ws: Worksheet,
    catalog: Catalog,
    duty: Duty,
    chain: Chain | None,
    z1: int,
    z2: int,
    own: DriveFigures = NO_OWN_FIGURES,
    with_bill: bool = True,
) -> CheckedDrive:
    asked = duty.asked
    ws.section("Speeds and tension")
    p = pitch_of(ws, chain, own.pitch)
    n2, error = _driven_speed(ws, asked, z1, z2)
    speed = ws.compute(geometry.chain_speed, p, z1, asked.driver_rpm)
    tension = ws.compute(tension_from_power, duty.power, speed)

    ws.section("Capacity")
    step = _link_step(ws, chain, asked.offset_link, own.links)
    z = ws.compute(transmission.small_sprocket_teeth, z1, z2)
    n = ws.compute(transmission.small_sprocket_rpm, asked.driver_rpm, n2)
    check_small_sprocket(ws, chain, z, ADVISED_TEETH)
    pointers = ("/driver_teeth" if z1 <= z2 else "/driven_teeth", "/driver_rpm")
    run = Running(chain, p, z, n, speed, tension, step == 1, pointers, own, own.rated_power)
    capacity = work_capacity(ws, catalog, duty, run)
    ws.end_failed_trial()
    strength = own.min_tensile_strength or tensile_strength(ws, catalog, chain)
    safety = ws.compute(transmission.safety_factor, strength, tension) if strength else None
    oiling = lubrication(ws, catalog, chain, speed)
    warn_of_few_teeth(ws, oiling, z)

    ws.section("Length, space and bores")
    fitted, overall = fit_in_space(ws, asked, chain, Tips.of(catalog, chain, p), z1, z2, step, own.links)
    driver_bore, driven_bore = check_bores(ws, catalog, asked, chain, p, z1, z2)
    span, mass = fitted.center_distance, own.mass_per_length
    if capacity.design_tension and is_long(span, p):
        load = find_load(ws, catalog, run, capacity)
        check_tight_side(ws, catalog, chain, mass, span, speed, capacity.design_tension, load)
    return CheckedDrive(
        chain=fitted.chain,
        pitch=p,
        strands=chain.strands if chain else None,
        driver_teeth=z1,
        driven_teeth=z2,
        links=fitted.links,
        offset_link=run.offset_link,
        center_distance=fitted.center_distance,
        overall_length=overall,
        driver=fitted.driver,
        driven=fitted.driven,
        driver_max_bore=driver_bore,
        driven_max_bore=driven_bore,
        driven_rpm=n2,
        speed_error_percent=error,
        small_sprocket_rpm=n,
        chain_speed=speed,
        method=capacity.method,
        design_power=duty.design_power,
        rated_power=capacity.rated_power,
        basis=capacity.basis,
        governing_limit=capacity.governing_limit,
        utilization=capacity.utilization,
        tension=tension,
        design_tension=capacity.design_tension,
        allowable_load=capacity.allowable_load,
        tensile_strength=strength,
        safety_factor=safety,
        lubrication=oiling,
        lubrication_name=LUBRICATION_NAMES[oiling] if oiling else None,
        service_factor=duty.service_factor,
        temperature_factor=capacity.temperature_factor,
        speed_factor=capacity.speed_factor,
        teeth_factor=capacity.teeth_factor,
        loads=work_loads(ws, catalog, chain, mass, tension, speed, span, z),
        upkeep=work_upkeep(ws, chain, asked.lube_free, p, span, max(z1, z2)),
        bill=bill_of(ws, catalog, chain, p, fitted.links, both_sprockets(z1, z2), given_mass=mass)
        if with_bill
        else None,
    )


def _driven_speed(ws: Worksheet, asked: DriveConditions, z1: int, z2: int) -> tuple[float, float | None]:
    """The true speed, and its error if a speed is wanted."""
    n2 = ws.compute(transmission.driven_rpm, asked.driver_rpm, z1, z2)
    if asked.driven_rpm is None:
        return n2, None
    wanted = ws.given("nw", "Speed wanted of the driven shaft, rpm", asked.driven_rpm)
    error = ws.compute(transmission.speed_error, n2, wanted)
    if abs(error) > SPEED_TOLERANCE:
        ws.warn(
            Warnings.SPEED_MISMATCH, "These sprockets turn the driven shaft at {value} rpm, not {limit}.", n2, wanted
        )
    return n2, error


def _link_step(ws: Worksheet, chain: Chain | None, offset_link: bool, links: int | None) -> int:
    """1 if the chain holds an offset link, as one with an odd count must."""
    if not (links and links % 2):
        return link_step(ws, chain, offset_link)
    if chain and "one_pitch" not in chain.offset_links:
        ws.check(
            Checks.OFFSET_LINK, False, f"An odd count needs an offset link, and none is listed for {chain.part_number}."
        )
    return 1
