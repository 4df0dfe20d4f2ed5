"""Times the move of a dense table into the library, beside the solve and beside one walk of the table in Sage.

Usage: `tests/sage-python.sh bench/conversion.py [ROOT_DATUM [ORDER]]`, by default E8 over GF(64). Most of the run
goes on making the table in Sage, which takes over a gigabyte.
"""

import sys
import time

from sage.all import GF, LieAlgebra, matrix, random_matrix, set_random_seed

import chevbas
from chevbas._library import make
from chevbas._runner import Runner
from chevbas._sage._presentation import Presentation


def disguised(field, name):
    """The algebra in a dense random basis, which the library computes, with its Cartan subalgebra."""
    standard, runner = chevbas.standard_algebra(field, name), Runner()
    d, names = standard.dimension(), [f"b{i}" for i in range(standard.dimension())]
    change = matrix(field, d)
    while not change.is_invertible():
        change = random_matrix(field, d)
    source = Presentation(standard, runner)
    source.generators = [standard.from_vector(row) for row in change]
    table = {}
    for index, row in enumerate(source.field.rows(make("algebra_table", source.handle))):
        i, j = divmod(index, d)
        if i < j:
            table[names[i], names[j]] = dict(zip(names, row))
    algebra, back = LieAlgebra(field, table, names=names), ~change
    return algebra, [algebra.from_vector(back[i]) for i, key in enumerate(standard.indices()) if key[0] == "h"]


def walk(algebra):
    """Looks at each stored structure constant once."""
    return sum(1 for product in algebra.structure_coefficients() for c in product.to_vector() if c)


def timed(label, work):
    """Prints the least of three times."""
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        answer = work()
        seconds.append(time.perf_counter() - start)
    print(f"{label:<42}{min(seconds):8.3f} s")
    return answer


def main(name="E8", order="64"):
    set_random_seed(0)
    algebra, cartan = disguised(GF(int(order)), name)
    runner = Runner()
    loaded = Presentation(algebra, runner)
    print(f"{name} over GF({order}), in a dense random basis")
    timed("Sage walks its table", lambda: walk(algebra))
    handle = timed("conversion of the table", lambda: Presentation(algebra, runner).handle)
    result = timed("solve", lambda: runner.make("chevalley_basis", handle, loaded.cartan(cartan), None))
    timed("conversion of the answer", lambda: loaded.from_coordinates(make("result_basis", result)))
    timed("chevalley_basis, with Sage's signs cached", lambda: chevbas.chevalley_basis(algebra, cartan))


if __name__ == "__main__":
    main(*sys.argv[1:])
