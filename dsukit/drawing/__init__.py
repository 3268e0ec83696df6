"""Draws the graph in an input as an SVG picture.

An input passes through these modules:

    source       chooses one of the two ways to find the graph
    description  parses what a problem's own `graph.py` prints, or else
    forms        recognizes a usual form of input, and gives a `reading` of it
    graph        holds the result of either
    placing      gives each vertex a position
    curves       gives each edge a curve
    labels       puts the edges' labels and the vertices' notes where there is room
    picture      writes all of these as SVG

A point is a complex number x + yj, in pixels, with y growing downward. Adding two points moves
one by the other, and multiplying by a number of length 1 turns a point around the origin.
"""
