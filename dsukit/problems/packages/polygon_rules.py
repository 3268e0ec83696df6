"""Lists what the judge knows in Polygon's `problem.xml`, and names whatever else one holds."""

from collections.abc import Iterator
from pathlib import PurePosixPath
from xml.etree.ElementTree import Element

from dsukit.base.inert import clip_text

# The elements that we apply or look into, by their path, each with the attributes that we apply
# or that cannot affect a verdict.
KNOWN_ATTRIBUTES = {
    "judging": {
        "input-file",
        "output-file",
        "run-count",
        "cpu-name",
        "cpu-speed",
        "treat-points-from-checker-as-percent",
    },
    "judging/testset": {"name"},
    "judging/testset/time-limit": set(),
    "judging/testset/memory-limit": set(),
    "judging/testset/test-count": set(),
    "judging/testset/input-path-pattern": set(),
    "judging/testset/answer-path-pattern": set(),
    "judging/testset/tests": set(),
    "judging/testset/tests/test": {
        "method",
        "cmd",
        "from-file",
        "description",
        "sample",
        "group",
        "points",
    },
    "judging/testset/groups": set(),
    "judging/testset/groups/group": {"name", "points", "points-policy", "feedback-policy"},
    "files": set(),
    "files/resources": set(),
    "files/resources/file": {"path", "type", "for-types"},
    "assets": set(),
    "assets/checker": {"name", "type"},
    "assets/checker/source": {"path", "type"},
    "assets/interactor": set(),
    "assets/interactor/source": {"path", "type"},
    "assets/interactor/runs": set(),
    "assets/interactor/runs/run": set(),
    "properties": set(),
    "properties/property": {"name", "value"},
}
# Of these there may be many. Of each other element above, only the first is applied.
REPEATED_TAGS = {"test", "group", "file", "property"}

# The elements that cannot affect a verdict, whatever they hold.
HARMLESS_ELEMENTS = {
    "names",
    "statements",
    "tutorials",
    "documents",
    "materials",
    "tags",
    "stresses",
    "judging/testset/output-path-pattern",
    "judging/testset/groups/group/dependencies",  # they decide only the score
    "files/attachments",
    "files/executables",
    "files/resources/file/stages",  # `_resources` looks at these two
    "files/resources/file/assets",
    "assets/checker/binary",
    "assets/checker/copy",
    "assets/checker/testset",  # the tests of the checker itself
    "assets/interactor/binary",
    "assets/interactor/copy",
    "assets/validator",  # validators check the inputs
    "assets/validators",
    "assets/solutions",
}
HARMLESS_ROOT_ATTRIBUTES = {"short-name", "revision", "url"}
HARMLESS_PROPERTIES = {"tests-wellformed"}

HEADER_FOLDER = "files"  # where the compiler is told to look
HEADER_SUFFIXES = (".h", ".hpp")


def rules_passed_over(problem: Element, testset: Element) -> Iterator[str]:
    """Yield a description of each thing that could affect a verdict, and that is not applied.

    `testset` is the one that is judged.
    """
    yield from _unknown_attributes(problem, HARMLESS_ROOT_ATTRIBUTES)
    yield from _unknown_below(problem, "", testset)
    yield from _unknown_values(problem)
    yield from _resources(problem)


def _unknown_below(parent: Element, prefix: str, testset: Element) -> Iterator[str]:
    """Describe the unknown elements and attributes below an element, whose path is `prefix`.

    Only known elements are entered, so the depth of the file does not matter.
    """
    seen_tags = set()
    for element in parent:
        path = prefix + element.tag
        if path in HARMLESS_ELEMENTS:
            continue
        if path == "judging/testset" and element is not testset:
            if element.findtext("test-count", "0").strip() != "0":
                yield f'the testset "{clip_text(element.get("name", ""))}"'
        elif path not in KNOWN_ATTRIBUTES:
            yield f"the element <{clip_text(element.tag)}> of <{clip_text(parent.tag)}>"
        elif element.tag in seen_tags and element.tag not in REPEATED_TAGS:
            yield f"a second <{element.tag}> of <{clip_text(parent.tag)}>"
        else:
            seen_tags.add(element.tag)
            yield from _unknown_attributes(element, KNOWN_ATTRIBUTES[path])
            yield from _unknown_below(element, f"{path}/", testset)


def _unknown_attributes(element: Element, known: set[str]) -> Iterator[str]:
    for name in element.attrib:
        if name not in known:
            yield f"the attribute {clip_text(name)} of <{clip_text(element.tag)}>"


def _unknown_values(problem: Element) -> Iterator[str]:
    """Describe the known elements that have a value for which we have no rule."""
    for checker in problem.findall("assets/checker"):
        kind = checker.get("type", "testlib")
        if kind != "testlib":
            yield f'the checker\'s type "{clip_text(kind)}"'
    for run in problem.findall("assets/interactor/runs/run"):
        number = (run.text or "").strip()
        if number != "1":
            yield f'the interactor\'s run "{clip_text(number)}"'
    for entry in problem.findall("properties/property"):
        name = entry.get("name", "")
        if name not in HARMLESS_PROPERTIES:
            yield f'the property "{clip_text(name)}"'


def _resources(problem: Element) -> Iterator[str]:
    """Describe the files that a checker or an interactor is to be given, but for its headers."""
    for resource in problem.findall("files/resources/file"):
        users = {asset.get("name") for asset in resource.findall("assets/asset")}
        stages = {stage.get("name") for stage in resource.findall("stages/stage")}
        name = resource.get("path", "")
        path = PurePosixPath(name)
        is_header = path.suffix in HEADER_SUFFIXES and str(path.parent) == HEADER_FOLDER
        is_provided = is_header and stages <= {"compile"}
        if users - {"validator"} and not is_provided:
            yield f"the resource {clip_text(name)}"
