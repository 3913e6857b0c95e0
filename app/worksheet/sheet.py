"""The worksheet: it runs formulas, keeps checks and warnings, and, when asked to explain, records every step."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar, TypeVarTuple

from ..formulas.formula import FORMULAS
from ..problems import Refusal
from ..units import Kind
from .codes import Checks, Warnings
from .lines import Basis, Check, Factor, Notice, Step, StepRole

N = TypeVar("N", bound=float)
Arguments = TypeVarTuple("Arguments")

CALLER = "The caller"
_FLOAT_ERROR = 1e-9
_ROUNDING = 1e-5  # what a figure loses when a caller copies it from an answer


def at_most(value: float, limit: float) -> bool:
    """Whether `value` is within `limit`, float error aside. A search uses it to agree with `check_at_most`."""
    return value <= limit + abs(limit) * _FLOAT_ERROR


class TrialFailed(Exception):
    """A trial has failed a check, so the rest of its work is not needed."""


class Worksheet:
    """Every method that takes a figure returns it unchanged, so explaining cannot change an answer.

    A check's or warning's message may hold `{value}` and `{limit}`, which are written in the output's units.
    """

    __slots__ = ("_section", "checks", "explain", "steps", "trial", "warnings")

    def __init__(self, explain: bool = False, trial: bool = False) -> None:
        self.explain = explain
        self.trial = trial
        """Whether only the first failure is wanted of a design that fails, as in a selection."""
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.warnings: list[Notice] = []
        self._section: str | None = None

    @property
    def passed(self) -> bool | None:
        verdict: bool | None = True
        for check in self.checks:
            if check.passed is None:
                verdict = None
            elif not check.passed:
                return False
        return verdict

    def end_failed_trial(self) -> None:
        """Call this before costly work that cannot change a failure."""
        if self.trial and self.passed is False:
            raise TrialFailed

    def section(self, heading: str) -> None:
        """Put the steps that follow under a heading."""
        self._section = heading

    def given(self, symbol: str, description: str, value: N, kind: Kind | None = None) -> N:
        if self.explain:
            self._record("given", symbol, description, value, kind, CALLER, "given")
        return value

    def assume(self, symbol: str, description: str, value: N, kind: Kind | None = None, *, source: str) -> N:
        """A default that stands in for a figure that the caller left out."""
        if self.explain:
            self._record("assumed", symbol, description, value, kind, source, None)
        return value

    def look_up(
        self,
        symbol: str,
        description: str,
        value: N,
        kind: Kind | None = None,
        *,
        source: str,
        basis: Basis = "printed",
    ) -> N:
        if basis == "estimated":
            self._warn_estimated(description, value, kind, source)
        if self.explain:
            self._record("looked_up", symbol, description, value, kind, source, basis)
        return value

    def factor(
        self, symbol: str, description: str, given: float | None, find: Callable[[], Factor], field: str | None = None
    ) -> Factor:
        """The caller's factor if there is one, and otherwise the one that `find` looks up.

        A factor adds to a load, so one that is given in `field` warns if it is lower than ours.
        """
        if given is None:
            found = find()
            if self.explain or found.basis == "estimated":
                self.look_up(symbol, description, found.value, source=found.source, basis=found.basis)
            return found
        if field:
            with suppress(Refusal):
                self.warn_if_lower(field, given, find().value)
        return Factor(self.given(symbol, description, given), "given", CALLER)

    def compute(
        self,
        function: Callable[[*Arguments], N],
        *arguments: *Arguments,
        symbol: str | None = None,
        description: str | None = None,
        basis: Basis | None = None,
    ) -> N:
        """Run a formula. `symbol` and `description` replace its own, for one that serves several figures."""
        value = function(*arguments)
        if self.explain or basis == "estimated":
            formula = FORMULAS[function]
            description = description or formula.description
            if basis == "estimated":
                self._warn_estimated(description, value, formula.kind, formula.source)
            if self.explain:
                step = self._record(
                    "computed", symbol or formula.symbol, description, value, formula.kind, formula.source, basis
                )
                step.formula, step.substituted = formula.text, formula.substituted(arguments)
        return value

    def check(self, code: Checks, passed: bool | None, message: str) -> None:
        """A check that compares no figures."""
        self.checks.append(Check(code, passed, message))

    def undecided(self, code: Checks, reason: str, field: str, warning: Warnings | None = None) -> None:
        """A check that applies but cannot be made until `field` is given. `warning` says the same among those."""
        message = f"{reason} Give {field}."
        self.checks.append(Check(code, None, message, field=field))
        if warning:
            self.warn(warning, message)

    def check_at_most(
        self,
        code: Checks,
        message: str,
        value: float,
        limit: float,
        kind: Kind | None = None,
        *,
        settled_by: str | None = None,
    ) -> Check:
        """`settled_by` marks the limit as a stand-in, which proves no failure, and names the field to ask for."""
        check = Check(code, at_most(value, limit), message, value, limit, value / limit if limit > 0 else None, kind)
        if settled_by and not check.passed:
            check.passed, check.field = None, settled_by
            check.message += f" That limit is a cautious stand-in, so it proves no failure. Give {settled_by}."
        self.checks.append(check)
        return check

    def check_at_least(self, code: Checks, message: str, value: float, limit: float, kind: Kind | None = None) -> Check:
        check = Check(code, at_most(limit, value), message, value, limit, limit / value if value > 0 else None, kind)
        self.checks.append(check)
        return check

    def warn(
        self,
        code: Warnings,
        message: str,
        value: float | None = None,
        limit: float | None = None,
        kind: Kind | None = None,
    ) -> None:
        notice = Notice(code, message, value, limit, kind)
        for other in self.warnings:
            if other.message == message and other == notice:
                return
        self.warnings.append(notice)

    def warn_if_higher(self, field: str, given: float, ours: float, kind: Kind | None = None) -> None:
        """Warn of a given limit that is above the one that we would have used."""
        if given - ours > abs(ours) * _ROUNDING:
            self._warn_kinder(field, given, ours, kind)

    def warn_if_lower(self, field: str, given: float, ours: float, kind: Kind | None = None) -> None:
        """Warn of a given load, factor or lower limit that is below the one that we would have used."""
        if ours - given > abs(ours) * _ROUNDING:
            self._warn_kinder(field, given, ours, kind)

    def _warn_kinder(self, field: str, given: float, ours: float, kind: Kind | None) -> None:
        message = f"The given {field}, {{value}}, is kinder than the {{limit}} that would have been used."
        self.warn(Warnings.GIVEN_KINDER, message, given, ours, kind)

    def _warn_estimated(self, description: str, value: float, kind: Kind | None, source: str) -> None:
        self.warn(Warnings.ESTIMATED, f"{description} is estimated, at {{value}}. Basis: {source}.", value, kind=kind)

    def _record(
        self,
        role: StepRole,
        symbol: str,
        description: str,
        value: float,
        kind: Kind | None,
        source: str,
        basis: Basis | None,
    ) -> Step:
        step = Step(self._section, role, symbol, description, value, source, basis, si_value=value, kind=kind)
        self.steps.append(step)
        return step
