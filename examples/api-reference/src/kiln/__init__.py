"""Fire a kiln from Python."""

from dataclasses import dataclass


@dataclass
class Firing:
    """One run of the kiln.

    Attributes:
        cone: The cone that it fires to.
        hold: The minutes that it stays at the peak.
    """

    cone: str
    hold: int = 0


def plan(cone: str, *, glazed: bool = False) -> Firing:
    """Plan a firing.

    Args:
        cone: The cone to fire to, such as `"06"`.
        glazed: Whether to stay at the peak, so that a glaze can settle.

    Returns:
        A [`Firing`][kiln.Firing] that has not started.

    Raises:
        ValueError: If the cone is no number.
    """
    if not cone.isdigit():
        raise ValueError(f"There is no cone {cone}.")
    return Firing(cone, hold=15 if glazed else 0)
