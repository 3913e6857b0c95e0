"""Whether a top chain suits its goods: the two material guides, and the width."""

from app.catalog.records import Chain
from app.catalog.tables import Cell
from app.conveyors.job import Job
from app.conveyors.top_fields import TopConditions
from app.formulas import conveyor_parts
from app.units import LENGTH
from app.worksheet import Check, Checks, Warnings, at_most

_GRADES: dict[Cell, str] = {"A": "most recommended", "B": "acceptable", "X": "inappropriate"}


def check_materials(job: Job, request: TopConditions, material: str | None, slides: bool) -> None:
    """`slides` is false for a top that never touches the wearstrip."""
    if request.abrasives and job.chain and job.chain.lube_free:
        job.ws.warn(
            Warnings.ABRASIVES, "Abrasives shorten the life of lube-free chain, whatever its top: keep them off it."
        )
    if material is None:
        reason = "The plate and wearstrip guides go by the material of the top."
        job.ws.undecided(Checks.PLATE_MATERIAL, reason, "top_material", Warnings.MATERIALS_UNCHECKED)
        return
    subject = f"a {material} top under {request.goods.replace('_', ' ')}"
    _check_guide(job, Checks.PLATE_MATERIAL, "top-plate-guide", subject, request, top=material, goods=request.goods)
    if slides:
        subject = f"a {material} top on a {request.wearstrip} wearstrip"
        _check_guide(
            job,
            Checks.WEARSTRIP_MATERIAL,
            "wearstrip-guide",
            subject,
            request,
            top=material,
            wearstrip=request.wearstrip,
        )


def _check_guide(job: Job, code: Checks, table: str, subject: str, request: TopConditions, **keys: Cell) -> None:
    row = job.catalog.tables[table].row(**keys) or {}
    grade = row.get("abrasive" if request.abrasives else "clean")
    conditions = "with" if request.abrasives else "without"
    message = f"The material guide rates {subject}, {conditions} abrasives, as {_GRADES.get(grade, 'unknown')}."
    job.ws.check(code, grade in ("A", "B"), message)


def covers_goods(chains: int, width: float, item_width: float) -> bool:
    """Whether the tops side by side are wider than the goods. Equal is not wider."""
    return not at_most(conveyor_parts.carrying_width(chains, width), item_width)


def check_width(job: Job, item_width: float, width: float | None, snap_cover: bool) -> None:
    ws, chains = job.ws, job.request.chains
    if width is None:
        ws.undecided(
            Checks.PLATE_WIDTH, "The width of the top is not known.", "top_width", Warnings.PLATE_WIDTH_UNCHECKED
        )
        return
    ws.given("bi", "Width of the goods", item_width, LENGTH)
    total = ws.compute(conveyor_parts.carrying_width, chains, width)
    wider = covers_goods(chains, width, item_width)
    if snap_cover and chains > 1 and not wider:
        ws.warn(Warnings.GOODS_BRIDGE_CHAINS, "The goods are wider than the covers, so they must bridge the chains.")
        return
    message = "The goods, {value} wide, must be narrower than the tops side by side, {limit}."
    ws.checks.append(Check(Checks.PLATE_WIDTH, wider, message, item_width, total, item_width / total, LENGTH))


def narrowest_in_series(job: Job, chain: Chain, item_width: float) -> str | None:
    """The chain of the same series with the narrowest top that is wider than the goods."""
    wide_enough = [
        (each.top.width, each.part_number)
        for each in job.catalog.in_series([chain.series])
        if each.top and each.top.width and covers_goods(job.request.chains, each.top.width, item_width)
    ]
    return min(wide_enough)[1] if wide_enough else None
