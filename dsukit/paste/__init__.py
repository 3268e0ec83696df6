"""Makes one file of a script and all that it imports.

Templates become marked copies: `library` reads them, `plan` and `names` say which are needed and
under what names, and `copies` writes them in. Any other module is carried as text: `search` finds
it, `modules` follows its imports, and `carrier` writes it in. `sync` does the first; `show` both.
"""
