"""Finds the problem in a `.zip` or `.kpp`, whether or not the zip has a folder at its top."""

from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.inert import clip_text
from dsukit.problems import settings
from dsukit.problems.archives import unpack
from dsukit.problems.cases.listing import list_folder
from dsukit.problems.packages import READER_BY_MANIFEST, UNREAD_FORMATS

# A folder that holds one of these files is a problem.
MARKS = (*READER_BY_MANIFEST, settings.FILE_NAME, *UNREAD_FORMATS)


def problem_in_zip(archive: Path, place: Path) -> Path:
    """Unpack a zip, and return the one problem's folder at `place`, the zip or a path into it."""
    top = unpack(archive) / place.relative_to(archive)
    if not top.is_dir():
        raise UserError(f"{short_path(archive)} has no folder {place.relative_to(archive)}")
    marked = {file.parent for file in list_folder(top).files if file.name in MARKS}
    outermost = sorted(folder for folder in marked if marked.isdisjoint(folder.parents))

    shown = short_path(place)
    if not outermost:
        raise UserError(
            f"{shown} holds no package, as it has none of {', '.join(READER_BY_MANIFEST)}."
            f" If it holds only cases, pass --cases {shown}."
        )
    if len(outermost) > 1:
        first = place / clip_text(str(outermost[0].relative_to(top)))
        raise UserError(
            f"{shown} holds {len(outermost)} problems."
            f" Name one, as in --problem {short_path(first)}."
        )
    return outermost[0]
