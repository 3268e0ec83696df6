"""Reads operations that differ in length, such as `union u v` and `rollback`, as a table.

>>> reader = Reader()  # input: union 1 2 / rollback
>>> read_operations(reader, 2, {"union": 2, "rollback": 0}, int, int)
[['union', 'rollback'], [1, 0], [2, 0]]

Each operation is padded to the length of the longest. The rows then form a table, whose columns
the Reader checks as it does any others.

Reading costs O(1) for each cell of the table.
"""

from __future__ import annotations

from .reader import Reader, bad_input


def read_operations(reader: Reader, rows: int, arity: dict, *kinds: type | range) -> list[list]:
    """Read `rows` operations. Return a column of their names, and a checked column for each kind.

    arity maps each name to its number of arguments. An argument that an operation lacks is the
    start of its column's range, or 0 if the kind is int. O(1) for each cell.
    """
    tokens, position = reader.tokens, reader.position
    names = tuple(arity)
    fillers: list = [kind.start if isinstance(kind, range) else 0 for kind in kinds]
    if reader.wordy:  # The tokens are bytes, and PyPy is faster with a list of one type.
        fillers = [b"%d" % filler for filler in fillers]
    # For each name: how many tokens the operation has, and the fillers that complete its row.
    layouts = {name: (1 + count, fillers[count:]) for name, count in arity.items()}

    cells: list = []  # the table, row after row
    for _ in range(rows):
        try:
            length, padding = layouts[tokens[position]]
        except KeyError:
            # Either check() reports an unknown operation, or the token is a name in another
            # type, such as b"add" for "add". Then that spelling is remembered too.
            token = tokens[position]
            name = reader.check([token], names)[0]
            layouts[token] = layouts[name]
            length, padding = layouts[name]
        except IndexError:  # No token is left. Step past the end, which is reported below.
            position += 1
            break
        cells += tokens[position : position + length]
        cells += padding
        position += length
    if position > len(tokens):
        raise bad_input(f"the input is cut short: {rows} operation(s) expected")
    reader.position = position

    width = 1 + len(kinds)
    table = [cells[i::width] for i in range(width)]
    return list(map(reader.check, table, (names, *kinds)))
