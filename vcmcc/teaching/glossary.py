"""Every symbol with its plain words, and the paper they come from."""

CITATION = (
    "Eunpyeong Hong and Mong-Jen Kao, “Approximation Algorithm for Vertex Cover with Multiple Covering"
    " Constraints”, ISAAC 2018, doi:10.4230/LIPIcs.ISAAC.2018.43."
)

GLOSSARY: tuple[tuple[str, str, str], ...] = (
    ("w", "cost", "What a vertex costs to buy."),
    ("P", "constraint", "A group of edges, with a demand for how many of them must be covered."),
    ("S", "cover", "The vertices bought so far. An edge is covered once any of its vertices is in S."),
    ("f", "largest edge", "The most vertices in any one edge."),
    ("r", "constraint count", "How many constraints ask for at least one edge."),
    ("OPT", "optimum", "The cost of the cheapest cover."),
    ("x", "share bought", "In an LP, how much of a vertex is bought, from 0 to 1."),
    ("LP-(N)", "natural LP", "The problem with parts of vertices for sale, counted in the obvious way."),
    ("LP-(S)", "strong LP", "The same, but no vertex counts for more edges than are still needed."),
    ("k", "still needed", "A constraint's demand less its covered edges: its residual, k(S) in the paper."),
    ("β", "edges that count", "A vertex's uncovered edges in one constraint, but never more than k."),
    ("K", "unfulfilled", "The constraints that still need an edge."),
    ("z", "dual", "The price of one inequality of the strong LP. Each iteration starts a new one."),
    ("A", "set aside", "The vertices that an inequality takes as bought: the cover when its z was raised."),
    ("Φ", "offer", "All that one constraint offers one vertex: β × z, summed over the iterations."),
    ("ŵ", "slack", "The part of a vertex's cost that the offers do not yet pay. At 0 the vertex is tight."),
    ("s", "speed", "How fast a slack drains: β/k, summed over the unfulfilled constraints."),
    ("t", "time", "How long a raise lasts: the least slack ÷ speed of any vertex."),
    ("T", "dual value", "A constraint's k × z, summed over the iterations. In K it equals the time so far."),
    (
        "|K|·T",
        "lower bound",
        "The dual values added up (with the reset off, fulfilled ones too). No cover costs less.",
    ),
    ("bill", "what it paid", "A constraint's offers to the bought vertices, as they were at each purchase."),
    ("H(r)", "harmonic number", "1 + 1/2 + … + 1/r. It grows about as slowly as ln r."),
    ("(f+1)·H(r)", "guarantee", "The cover never costs more than this many times the optimum."),
)
"""Symbol, name and meaning, in the order in which the lesson meets them."""
