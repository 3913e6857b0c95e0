"""A train of two or three drives, for a ratio that one stage cannot give."""

from dataclasses import dataclass, replace

from ...catalog.index import Catalog
from ...fields.parts import Composed, Part
from ...fields.types import Mass, Power, example
from ...formulas import service, transmission
from ...problems import OutOfRange
from ...sizing.bill import BillLine
from ...sizing.sprockets import MAX_RATIO
from ...worksheet import Checks, Factor, Notice, Warnings, Worksheet, at_most
from ...worksheet.numerals import beyond
from ..check import CheckedDrive
from ..parts.duty import work_duty
from ..selection.advice import WELL_USED, advise
from ..selection.brief import Brief, SearchConditions
from ..selection.families import Family, families_for
from ..selection.ranking import rank
from .search import Stage, Train, TrainSearch
from .splits import SPEED_TOLERANCE

MAX_TRAIN_RATIO = 100.0
RANKED_BY = "The fewest stages, and then the least chain mass."


class TrainRequest(SearchConditions):
    """A duty with a large ratio. `center_distance` and `max_length` hold for each stage; `driver_shaft` is the first
    shaft, and `driven_shaft` the last."""

    model_config = example(power="3.7 kW", driver_rpm=1450, driven_rpm=60, impact="moderate")


@dataclass(slots=True)
class TrainStage(Composed):
    """One drive of a train. It carries the whole power, and passes `drives/check` on its own."""

    driver_rpm: float
    """Speed of its driving shaft."""
    drive: Part[CheckedDrive]


@dataclass(slots=True)
class OtherTrain:
    """A heavier train that also passes every check."""

    stages: list[TrainStage]
    """From the driving shaft to the driven."""
    driven_rpm: float
    """True speed of the last shaft."""
    speed_error_percent: float
    """How far that is above the speed wanted."""
    chain_mass: Mass
    """Mass of all its chains."""
    bill: list[BillLine]
    """What to order."""
    warnings: list[Notice]
    """Its warnings."""


@dataclass(slots=True)
class DriveTrain:
    """The best train. If there is none, its lists are empty and its figures null."""

    power: Power
    """The power given, or found from the torque."""
    service_factor: Factor
    """Ks."""
    design_power: Power
    """The power times the service factor."""
    ranked_by: str
    """What makes it the best."""
    stages: list[TrainStage]
    """From the driving shaft to the driven."""
    driven_rpm: float | None
    """True speed of the last shaft, within 2 % of the speed wanted."""
    speed_error_percent: float | None
    """How far that is above the speed wanted."""
    chain_mass: Mass | None
    """Mass of all its chains."""
    bill: list[BillLine]
    """What to order for every stage."""
    alternatives: list[OtherTrain]
    """Up to two more, on other chains, lightest first."""


def calculate(request: TrainRequest, catalog: Catalog, ws: Worksheet) -> DriveTrain:
    """Drive train.

    Two or three stages for a ratio of up to 100:1, within 2 % of the speed wanted: the fewest stages, and then the
    least chain mass. Each stage carries the whole power, with nothing taken off for losses.
    """
    duty = work_duty(ws, catalog, request)
    _check_ratio(ws, request)
    trains, advice = _search(Brief.of(catalog, duty, request), families_for(catalog, request))
    given = duty.power, duty.service_factor, duty.design_power, RANKED_BY
    if not trains:
        ws.check(Checks.CANDIDATE_FOUND, False, f"No train of two or three stages passes every check. {advice}")
        return DriveTrain(*given, [], None, None, None, [], [])
    best = _work(ws, request, trains[0])
    others = [_work(Worksheet(), request, train) for train in trains[1:]]
    message = "The best train has the fewest stages, and then the least chain mass."
    ws.check(Checks.CANDIDATE_FOUND, True, message)
    return DriveTrain(
        *given, best.stages, best.driven_rpm, best.speed_error_percent, best.chain_mass, best.bill, others
    )


def _check_ratio(ws: Worksheet, request: TrainRequest) -> None:
    ratio = max(request.driver_rpm / request.driven_rpm, request.driven_rpm / request.driver_rpm)
    if not at_most(ratio, MAX_TRAIN_RATIO):
        detail = f"The ratio of driver_rpm and driven_rpm is {beyond(ratio, 100)[0]}:1, and a train goes up to 100:1."
        raise OutOfRange(f"{detail} Put a gear reducer before it.", "/driven_rpm")
    if at_most(ratio, MAX_RATIO):
        ws.warn(Warnings.ONE_STAGE_ENOUGH, "One stage allows this ratio, {value}:1: try /v1/drives/selection.", ratio)


def _search(whole: Brief, families: tuple[Family, ...]) -> tuple[list[Train], str]:
    """The lightest trains of the fewest stages; or else none, and what to relax."""
    for stages in (2, 3):
        search = TrainSearch(whole, families, stages)
        if trains := search.lightest():
            return trains, ""
    if (stuck := search.obstacle) is None:
        return [], "The stock sprockets of these chains cannot give the ratio: leave out stock_teeth, or add iso-b."
    ranking, _ = rank(stuck, families)
    if ranking.best:
        return [], "A stage has only chains that are undecided, have no known mass, or need under 15 teeth: add series."
    return [], advise(whole.catalog, stuck.duty, ranking.rejected())


def _work(ws: Worksheet, request: TrainRequest, train: Train) -> OtherTrain:
    stages = [_work_stage(ws, f"Stage {number}", stage) for number, stage in enumerate(train, 1)]
    ws.section("Train")
    speed = stages[-1].drive.driven_rpm
    wanted = ws.given("nw", "Speed wanted of the last shaft, rpm", request.driven_rpm)
    error = ws.compute(transmission.speed_error, speed, wanted)
    message = "The last shaft's speed is {value} % off, and must be within {limit} %."
    ws.check_at_most(Checks.DRIVEN_SPEED, message, abs(error), SPEED_TOLERANCE)
    mass = ws.compute(service.total_mass, [stage.mass for stage in train])
    bill = [
        replace(line, description=f"Stage {number}: {line.description}")
        for number, stage in enumerate(stages, 1)
        for line in stage.drive.bill or ()
    ]
    return OtherTrain(stages, speed, error, mass, bill, ws.warnings)


def _work_stage(ws: Worksheet, name: str, stage: Stage) -> TrainStage:
    """Check it on a sheet of its own, and put that sheet's lines on the train's under the stage's name."""
    own, rpm = Worksheet(ws.explain), stage.brief.duty.asked.driver_rpm
    own.section("Sprockets")
    own.look_up("n1", "Speed of its driving shaft, rpm", rpm, source="The shaft before it", basis="modelled")
    drive = stage.brief.check(own, stage.chain, stage.pair.driver_teeth, stage.pair.driven_teeth)
    if not at_most(drive.utilization or 0, WELL_USED):
        message = "The lightest chain is over 90 % used. Give max_utilization for more margin."
        own.warn(Warnings.HIGH_UTILIZATION, message, drive.utilization, WELL_USED)
    for step in own.steps:
        step.section = f"{name}: {(step.section or '').lower()}"
        if step.role == "assumed":  # A sheet lists these apart from their sections.
            step.description = f"{name}: {step.description}"
    ws.steps += own.steps
    ws.checks += [replace(check, message=f"{name}: {check.message}") for check in own.checks]
    ws.warnings += [replace(notice, message=f"{name}: {notice.message}") for notice in own.warnings]
    return TrainStage(rpm, drive)
