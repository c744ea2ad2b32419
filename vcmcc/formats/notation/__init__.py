"""The notation of the paper, of problem sheets and of Python: V = {…}, E = {…}, w(a) = 3, P1 = {…}, k1 = 2.

`expressions` finds the brackets, `statements` the keys and values, and `sheet` sorts those by kind. What is
left is lists of names. They are edges to `edges`, and sets to buy or neighbours to `families`.
"""
