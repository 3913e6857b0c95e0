"""Selection: given chains in rank order and a method, the candidates, the rejections, the advice and the verdict."""

from .engine import Search, Trial, advise_by_count, failure_of, select, summarize, try_chain
from .results import Candidate, Rejection, Selection, SelectionSummary, SeriesList, Sizes

__all__ = [
    "Candidate",
    "Rejection",
    "Search",
    "Selection",
    "SelectionSummary",
    "SeriesList",
    "Sizes",
    "Trial",
    "advise_by_count",
    "failure_of",
    "select",
    "summarize",
    "try_chain",
]
