"""The lines `set` and `assume`, and how they reach a question: as words after its `assuming`."""

import ucas
from ucas import MathError, ParseError

from ._types import Any
from .definitions import split_outside, words

# Each choice, and the mode that it turns on or off. Only those that are on are kept.
CHOICES = {"degrees": "degrees", "radians": "degrees", "real": "real", "complex": "real"}
MOST_DIGITS = 100


def changed(settings: list[str], line: str, definitions: Any) -> list[str]:
    """Return the settings after a line of `set` or `assume`."""
    line = line.strip()
    if not line.lower().startswith("set"):
        return _assumed(settings, line[len("assume") :], definitions)
    choice, *values = line.lower().split()[1:] or [""]
    number = "".join(values)
    if choice in CHOICES and not values:
        start = "set " + CHOICES[choice]
        added = [start] if choice == CHOICES[choice] else []
    elif choice == "digits" and number.isdigit() and 0 < int(number) <= MOST_DIGITS:
        start, added = "set digits", ["set digits %d" % int(number)]
    else:
        raise MathError("write set, then degrees, radians, real, complex, or digits and 1 to 100")
    return [setting for setting in settings if not setting.startswith(start)] + added


def _conditions(settings: list[str]) -> list[str]:
    return [line[len("assume ") :] for line in settings if line.startswith("assume ")]


def _assumed(settings: list[str], text: str, definitions: Any) -> list[str]:
    """Return the settings with a line for each new condition, once ucas has accepted them all."""
    for name in words(text):
        if name in definitions:
            raise MathError("%s is defined: clear it" % name)
    try:
        with ucas.assuming(text, *_conditions(settings)):
            added = ["assume " + piece.strip() for piece in split_outside(text, ",")[:-1]]
    except ParseError:
        raise MathError("write assume a > 0, or assume n integer")
    return [line for line in settings if line not in added] + added


def under_settings(calculator: Any, line: str, text: str, names: dict) -> tuple:
    """Return the question of a line, with the modes and the assumptions that bear on it.

    Nothing is assumed of a name that is defined, of a parameter, or in a plot or a table.
    """
    settings, mentioned = calculator.settings, words(text)
    ending = [mode for mode in ("degrees", "real") if "set " + mode in settings]
    for mode in ending:
        if mode in names:
            raise MathError("%s is both a setting and a definition: clear it" % mode)
    bound = words(line.split(":=")[0]) if ":=" in line else []
    conditions = [
        condition
        for condition in _conditions(settings)
        if not [w for w in words(condition) if w in bound or w in calculator.definitions]
    ]
    is_view = [
        name for name in names if name[:3].lower() != "ans" and name not in calculator.definitions
    ]
    if not is_view and (names or set(mentioned) & set(words(" ".join(conditions)))):
        ending += conditions
    if not ending:
        return text, names
    ucas.notes(text, names)  # This raises a ParseError now: "1 + assuming a > 0" would have none.
    return text + (", " if "assuming" in mentioned else " assuming ") + ", ".join(ending), names
