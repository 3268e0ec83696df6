"""An offline persistent union-find: every union makes a new version from an earlier one.

>>> is_question, bases = [0, 1, 1], [-1, 0, -1]  # join 0 and 1; ask after that, and before
>>> answer_versions(2, is_question, bases, [0, 0, 0], [1, 1, 1])
[True, False]

The operations form a tree, in which each hangs under the version that it starts from. A
depth-first walk applies a union on the way down and undoes it on the way back, so one union-find
visits all the versions.

q operations cost O(n + q log n).
"""

from __future__ import annotations

from .rollback_dsu import RollbackDSU


class VersionError(ValueError):
    """An operation names a version that no earlier union made."""


def answer_versions(
    n: int, is_question: list[int], bases: list[int], us: list[int], vs: list[int], base: int = 0
) -> list[bool]:
    """Return, for each question i in order, whether us[i] and vs[i] are joined in version bases[i].

    Any other operation i makes version i, which is version bases[i] plus the edge us[i], vs[i].
    Version -1 has n vertices, numbered from base, and no edges. Raise VersionError if an operation
    names a version that does not exist yet. O(n + q log n).
    """
    q = len(bases)
    # The operations on each version form a linked list, which -1 ends. The extra place in
    # first_child is for version -1.
    first_child = [-1] * (q + 1)
    next_sibling = [-1] * q
    for i, version in enumerate(bases):
        if version != -1 and (not 0 <= version < i or is_question[version]):
            raise VersionError(f"version {version} does not exist at operation {i}")
        next_sibling[i] = first_child[version]
        first_child[version] = i

    dsu = RollbackDSU(n, base)
    answers = [False] * q
    marks = [0] * q  # by version: the checkpoint from just before its union
    version = -1  # the version that the dsu holds
    i = first_child[version]  # the next operation on that version, or -1 if none is left
    while i >= 0 or version >= 0:
        if i < 0:  # Go back up to the version that this one was made from.
            dsu.rollback(marks[version])
            i = next_sibling[version]
            version = bases[version]
        elif is_question[i]:
            answers[i] = dsu.same(us[i], vs[i])
            i = next_sibling[i]
        elif first_child[i] < 0:  # Nothing uses version i, so skip its union.
            i = next_sibling[i]
        else:  # Go down into version i.
            marks[i] = len(dsu.log)  # This is checkpoint(), without the call.
            dsu.union(us[i], vs[i])
            version = i
            i = first_child[version]
    return [answer for answer, asked in zip(answers, is_question) if asked]
