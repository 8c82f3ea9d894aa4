"""Parsing JSON strictly."""

import json
from collections.abc import Callable

from swapreach.formats.json.counting import check_brackets, check_values, skeleton_of
from swapreach.model import InputError
from swapreach.model.names import quoted

_LARGE = 2**20
_BYTES_A_SIGN = 100


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    mapping: dict[str, object] = {}
    for key, value in pairs:
        if key in mapping:
            raise InputError(f"the key {quoted(key)} is repeated")
        mapping[key] = value
    return mapping


def parse_json(text: str, check_size: Callable[[bytes], None] = check_values) -> object:
    """`check_size` gets the text's skeleton, before anything is built."""
    if not text or text.isspace():
        raise InputError("the file is empty")
    data = text.encode(errors="surrogatepass")
    check_size(skeleton := skeleton_of(data))
    check_brackets(data, skeleton)
    if len(text) >= _LARGE:
        import jiter

        # It makes one string of a name that comes a million times. What it refuses is read again below,
        # so that a fault has one message whatever the size of the file.
        try:
            # It crashes when memory runs out, so first ask for the most that it could need, untouched.
            bytes(_BYTES_A_SIGN * len(skeleton) + len(data))
            return jiter.from_json(data, catch_duplicate_keys=True)
        except (KeyboardInterrupt, SystemExit):
            raise
        except BaseException:  # A panic in Rust is no Exception.
            pass
    del data, skeleton
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = "the JSON ends too early; is the file cut off?" if cut else f"not valid JSON: {error.msg}"
        raise InputError(f"line {error.lineno}, column {error.colno}: {cause}") from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("a number in the JSON has too many digits") from None
