"""Makes one file of a script and all that it imports.

The work is a row of stages. Each returns a frozen value, and none changes what it was given. Here
is a script, `sol.py`, on its way through them:

    from templates.kruskal import kruskal
    from mine import read_edges
    DSU = "my own name"
    print(kruskal(*read_edges()))

1. `source.parse` returns a `Source`: the four lines and their syntax tree.
2. `modules.find_modules` returns `Modules`: `mine` is the file `mine.py` beside the script, so the
   paste must carry it.
3. `script.read_script` returns a `Script`: line 1 imports a template, lines 2 to 4 are the user's
   own code, and there is no marked copy yet.
4. `plan.plan_copies` returns a `Plan`: copy `kruskal`, and `dsu`, which it needs. The script has a
   `DSU` of its own, so the template's will be called `kit_DSU`.
5. `placement.place_copies` returns a `Placement`: line 1 goes, and the copies of `dsu` and
   `kruskal` stand in its place, in that order.
6. `carrier.carry_modules` returns `Line`s that hold the text of `mine.py`, and hand it to Python's
   import.
7. `copies.write_copies` returns all the `Line`s of the result: the carrier, the two copies, and
   lines 2 to 4. Each `Line` knows the file and the line that it came from, for tracebacks.

`show.paste_of` runs all seven and returns a `Paste`. `sync.needed_change` carries no modules, so it
skips stages 2 and 6, and returns a `Change` to the script's own file.

The other files serve the stages:

    library      reads the templates
    markers      finds and writes the comments around a copy
    scopes       says which global names some code binds and uses
    symbols      says what value a global name stands for
    names        gives each value of a template a name that is free in the script
    imports      lists the imports of a file
    guards       tells whether a file can do without an import
    search       finds a module where the script's interpreter would
    path_slice   cuts a file down to the statements that decide `sys.path`
    search_path  runs those statements, to learn which folders they add
    messages     words the notes and warnings about a paste
"""
