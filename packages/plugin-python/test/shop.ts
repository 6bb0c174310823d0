export const SHOP = {
  "src/shop/__init__.py": `"""A shop."""
from ._cart import Cart as Cart, Item
from .till import *
from . import till
from os import getcwd

__all__ = ["Cart", "Item"]
__all__ += till.__all__
`,
  "src/shop/_cart.py": `from dataclasses import dataclass, field, KW_ONLY
from typing import ClassVar, overload


@dataclass
class Thing:
    name: str


@dataclass
class Item(Thing):
    """One line of a [cart][shop.Cart]."""

    shelf: ClassVar[int] = 1
    tags: list[str] = field(default_factory=list)
    _: KW_ONLY
    price: int = 0


class Basket:
    def empty(self):
        """Takes all out."""


class Cart(Basket):
    """Holds items.

    # Usage

    Fill it.
    """

    def __init__(self, size: int = 3):
        """Makes one.

        Args:
            size: How many fit.
        """
        self.size = size
        """The room in it."""

    @property
    def total(self) -> int:
        """The sum."""

    @total.setter
    def total(self, value): ...

    @overload
    def add(self, item: str) -> None: ...
    @overload
    def add(self, item: Item) -> None: ...
    def add(self, item: "Item", /, *, count: int = 1) -> bool:
        """Adds an item.

        Args:
            item: What to add.
            count (float): How many,
                at most.

        Returns:
            Whether it fitted.

        Raises:
            ValueError: If it is <free> & sold.

        Warning:
            It is heavy.

        Examples:
            >>> cart.add("tea")
            True
        """

    def bare(self): ...

    def _hidden(self):
        """Private."""
`,
  "src/shop/till.py": `__all__ = ["pay"]

async def pay(amount):
    """Pays with a [path][pathlib.Path]."""

def refund():
    """Gives back."""
`,
  "src/shop/till.pyi": "async def pay(amount: int) -> str: ...\n",
};
