"""The work of `stress`: finds a random input on which a solution fails, and shrinks it.

search      hands out seeds in batches until a case fails
tester      tries one batch, and has fresh processes confirm what warm workers found
shrink      looks for a smaller input with the same verdict
tape_edits  lists the edits to a generator's random draws that `shrink` tries
hash_order  varies the order of the solution's sets, and tells whether that decides a failure
finding     holds the result, and saves it
"""
