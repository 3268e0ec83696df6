"""What `stress` keeps of a failure: the shrunk case, the first one, and how to repeat them."""

from dataclasses import dataclass
from pathlib import Path

from dsukit.judging.grading import Trial
from dsukit.problems.cases import STRESS_PREFIX, Tags, save_case, save_unshrunk
from dsukit.problems.layout import Layout


@dataclass
class Finding:
    """A failure, filled in as it is shrunk, saved and drawn.

    Attributes:
        first: the failure as the search found it.
        smallest: the failure after shrinking, which may be the same.
        passing_hash_seed: a hash seed under which the smallest case passes, if one was found.
        saved: the input file of the smallest case, once it is saved.
        first_saved: the input file of the first case, which is saved only if it differs.
        picture: the drawing of the smallest case, if it holds a graph.
    """

    first: Trial
    smallest: Trial
    passing_hash_seed: int | None = None
    saved: Path | None = None
    first_saved: Path | None = None
    picture: Path | None = None

    @property
    def hash_order_note(self) -> str:
        """A sentence that says that the hash seed decides the failure, or "" if it does not."""
        if self.passing_hash_seed is None:
            return ""
        return (
            f"the order of a set decides it: it fails with PYTHONHASHSEED={self.smallest.hash_seed}"
            f" and passes with {self.passing_hash_seed}"
        )

    def save(self, layout: Layout) -> None:
        """Write the cases where `test` will find them, and set `saved` and `first_saved`."""
        # A case that exceeds a limit is too slow to try under other hash seeds. Its own may
        # matter, so it keeps that.
        hash_seed_may_matter = self.passing_hash_seed is not None or self.smallest.run.exceeded
        hash_seed = self.smallest.hash_seed if hash_seed_may_matter else None
        owner = layout.tag_name if layout.own_folder else None
        folder = layout.case_folders[-1]
        self.saved = save_case(folder, STRESS_PREFIX, self.smallest.case, Tags(owner, hash_seed))
        if self.first.data != self.smallest.data:
            self.first_saved = save_unshrunk(self.saved, self.first.case)
