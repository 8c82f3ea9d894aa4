"""Which holdings might occur at the same time, as a matrix of bits. Each row is one integer."""

from collections import defaultdict
from collections.abc import Collection, Container, Sequence

from swapreach.model import Agent, CertificateError, Holding, Market, Object

MAX_TOGETHER = 8192


def transposed(rows: Sequence[int]) -> list[int]:
    """The transpose of a square matrix of bits.

    Cut the matrix into four blocks, exchange the two that are off the diagonal, and repeat in each block.
    """
    size = 1 << (len(rows) - 1).bit_length()
    matrix = [*rows, *[0] * (size - len(rows))]
    width = size // 2
    low_columns = (1 << width) - 1
    while width > 0:
        for block in range(0, len(rows), 2 * width):
            for upper in range(block, block + width):
                lower = upper + width
                different = ((matrix[upper] >> width) ^ matrix[lower]) & low_columns
                matrix[upper] ^= different << width
                matrix[lower] ^= different
        width //= 2
        low_columns ^= low_columns << width
    return matrix[: len(rows)]


def shared_objects(market: Market) -> set[Object]:
    return {Object(a) for a, owners in enumerate(market.owners) if len(owners) > 1}


def rivals(holdings: Sequence[Holding], shared: Container[Object] = ()) -> list[int]:
    """For each holding, as bits: those of the same agent, or of the same object unless it is shared."""
    of_agent: defaultdict[Agent, int] = defaultdict(int)
    of_object: defaultdict[Object, int] = defaultdict(int)
    for k, (i, a) in enumerate(holdings):
        of_agent[i] |= 1 << k
        if a not in shared:
            of_object[a] |= 1 << k
    return [of_agent[i] | of_object[a] for i, a in holdings]


def _is_square(rows: Sequence[int], size: int) -> bool:
    return len(rows) == size and not any(row >> size for row in rows)


def _is_symmetric(rows: Sequence[int]) -> bool:
    return transposed(rows) == list(rows)


def _allows_all(rows: Sequence[int], places: Collection[int]) -> bool:
    bits = sum(1 << k for k in places)
    return all(rows[k] & bits == bits for k in places)


class Together:
    """A matrix that is square and symmetric, and allows the initial assignment."""

    def __init__(
        self,
        rows: Sequence[int],
        holdings: Sequence[Holding],
        initial: Collection[int],
        shared: Container[Object] = (),
    ) -> None:
        if len(holdings) > MAX_TOGETHER or not _is_square(rows, len(holdings)):
            raise CertificateError(
                f"closure: 'together' has a row and a column for each of at most {MAX_TOGETHER} holdings"
            )
        if not (_is_symmetric(rows) and _allows_all(rows, initial)):
            raise CertificateError("closure: 'together' must be symmetric and allow the initial assignment")
        self._rows = rows
        self._bystanders = [row & ~ousted for row, ousted in zip(rows, rivals(holdings, shared), strict=True)]

    def allows(self, one: int, other: int) -> bool:
        return bool(self._rows[one] >> other & 1)

    def survives(self, old_i: int, old_j: int, new_i: int, new_j: int) -> bool:
        """Are a swap's results together with each other, and with all that others might hold meanwhile?"""
        after = (self._bystanders[old_i] & self._bystanders[old_j]) | (1 << new_i) | (1 << new_j)
        return after & self._rows[new_i] & self._rows[new_j] == after
