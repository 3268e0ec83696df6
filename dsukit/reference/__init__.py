"""What a user can look up about the templates, without reading their code.

`catalog.toml` says which question each template answers, and `catalog.py` reads it. `lookup.py`
finds the template that a name or some words mean. `interface.py` collects a template's docstrings,
which `text.py` lays out for `dsukit doc`, and `pages.py` for docs/reference/.
"""
