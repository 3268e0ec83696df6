"""Finds the template that a user means by a name, or the templates that fit some words.

Each function takes `paths`: the templates in reach, the user's too, by name.
"""

import re
from collections.abc import Mapping
from pathlib import Path

from dsukit.base.errors import UserError, nearest_name
from dsukit.base.inert import clip_text
from dsukit.reference import catalog

PUBLIC_DEFINITION = re.compile(r"^(?:class|def) ([A-Za-z]\w*)", re.MULTILINE)
PUBLIC_METHOD = re.compile(r"^    def ([A-Za-z]\w*)", re.MULTILINE)


def simplified(name: str) -> str:
    """Return only the letters and digits of a name, in lower case: "2-SAT" gives "2sat"."""
    return "".join(char for char in name.casefold() if char.isalnum())


def _text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def first_line(path: Path) -> str:
    """Return the first line of a template's docstring, or "" if the file begins with none."""
    match = re.match(r'\s*(?:"""|\'\'\')\s*(.*)', _text_of(path))
    return match[1].rstrip("\"'") if match else ""


def definitions(paths: Mapping[str, Path]) -> dict[str, str]:
    """Return the template that defines each public class and function."""
    homes: dict[str, str] = {}
    for template, path in paths.items():
        for name in PUBLIC_DEFINITION.findall(_text_of(path)):
            homes.setdefault(name, template)
    return homes


def templates_by_any_name(paths: Mapping[str, Path]) -> dict[str, str]:
    """Return the template for each simplified name. A file's name wins, then a usual name."""
    names = [(template, template) for template in paths]
    for entry in catalog.entries().values():
        names += [(other_name, entry.name) for other_name in entry.also]
    names += definitions(paths).items()

    templates: dict[str, str] = {}
    for name, template in names:
        if template in paths:
            templates.setdefault(simplified(name), template)
    return templates


def template_called(name: str, paths: Mapping[str, Path]) -> str | None:
    """Return the template with this file name, usual name, class or function, if there is one."""
    name = name.removeprefix("templates/").removesuffix(".py")
    if name in paths:
        return name
    return templates_by_any_name(paths).get(simplified(name))


def nearest_template(name: str, paths: Mapping[str, Path]) -> str | None:
    """Return the template that has this name or a similar one, to suggest it."""
    templates = templates_by_any_name(paths)
    nearest = nearest_name(simplified(name), templates)
    return templates[nearest] if nearest else None


def unknown_template_error(name: str, paths: Mapping[str, Path]) -> UserError:
    """Return the error for a name that no template's file has."""
    nearest = nearest_template(name, paths)
    advice = f"did you mean '{nearest}'?" if nearest else "`dsukit list` shows them all"
    return UserError(f"unknown template '{clip_text(name)}'; {advice}")


def find_template(name: str, paths: Mapping[str, Path]) -> str:
    """Return the template that has this name of any kind. Raise UserError if none does."""
    template = template_called(name, paths)
    if template is None:
        raise unknown_template_error(name.removeprefix("templates/"), paths)
    return template


def templates_about(phrase: str, paths: Mapping[str, Path]) -> list[str]:
    """Return the templates that fit the most words of a phrase, the most needed first.

    A word fits if it begins a word of the template's names, question or first line. If it fits no
    template so, it is looked for among the names of their methods.
    """
    entries = catalog.entries()
    descriptions = {}
    methods = {}
    for template in dict.fromkeys([*entries, *paths]):
        if template in paths:
            code = _text_of(paths[template])
            texts = [template, first_line(paths[template]), *PUBLIC_DEFINITION.findall(code)]
            if template in entries:
                texts += [entries[template].question, *entries[template].also]
            descriptions[template] = _words(" ".join(texts))
            methods[template] = _words(" ".join(PUBLIC_METHOD.findall(code)))

    scores = dict.fromkeys(descriptions, 0)
    for stem in {word.removesuffix("s") for word in _words(phrase) if len(word) > 2}:
        for template in _having(stem, descriptions) or _having(stem, methods):
            scores[template] += 1
    best = max(scores.values(), default=0)
    return [template for template, score in scores.items() if score == best and score > 0]


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _having(stem: str, words_by_template: dict[str, list[str]]) -> list[str]:
    """Return the templates that have a word that begins with the stem."""
    return [
        template
        for template, words in words_by_template.items()
        if any(word.startswith(stem) for word in words)
    ]
