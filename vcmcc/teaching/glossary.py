"""Every symbol with its plain words, and the paper they come from."""

CITATION = (
    "Eunpyeong Hong and Mong-Jen Kao, “Approximation Algorithm for Vertex Cover with Multiple Covering"
    " Constraints”, ISAAC 2018, doi:10.4230/LIPIcs.ISAAC.2018.43."
)

GLOSSARY: tuple[tuple[str, str, str], ...] = (
    ("P_{i}", "constraint", "A group of edges, with a demand for how many of them must be covered."),
    ("w_{v}", "cost", "What vertex $v$ costs to buy."),
    ("OPT", "optimum", "The cost of the cheapest cover."),
    ("y_{e}", "edge price", "All the $z$ that rose while edge $e$ was uncovered, added up."),
    ("ŵ_{v}", "slack", "The part of a vertex's cost that the offers do not yet pay."),
    ("f", "largest edge", "The most vertices in any one edge."),
    ("k_{i}(A)", "still needed", "Constraint $i$'s demand, less its edges that $A$ covers."),
    ("β_{i}(v, A)", "edges that count", "Its edges at $v$ that $A$ leaves uncovered, capped at $k_{i}(A)$."),
    ("z_{i,A}", "dual", "Constraint $i$'s price while $A$ is bought. Each iteration starts a new one."),
    ("Φ_{v,i}", "offer", "All that constraint $i$ offers vertex $v$: $β × z$, added over its prices."),
    ("T", "dual value", "A constraint's $k × z$, added over its prices. In $K$ it is the time so far."),
    ("1/k", "rate", "How fast a $z$ rises, so that the dual values stay equal."),
    ("z ← 0", "reset", "A fulfilled constraint clears its prices, and so takes back its offers."),
    ("S", "bought", "The vertices bought so far. An edge is covered once any of its vertices is in $S$."),
    ("A", "set aside", "Any set of vertices, taken as bought. $∅$ is the set of none."),
    ("K", "unfulfilled", "The constraints that still need an edge."),
    ("r", "constraint count", "How many constraints ask for at least one edge."),
    ("(∗)", "offers ≤ cost", "No vertex is offered more than it costs. At equality it is tight."),
    ("s(v, S)", "speed", "How fast a slack falls: $β/k$, added over the constraints in $K$."),
    ("t", "time", "How long a raise lasts: the least slack ÷ speed of any vertex."),
    ("|K|·T", "lower bound", "The largest total of the dual values in a run. No cover costs less."),
    ("cost(P_{i})", "bill", "A constraint's offers to the bought vertices, as they were at each purchase."),
    (
        "H(r)",
        "harmonic number",
        "$1 + 1/2 + … + 1/r$, the paper's $H_{r}$. It grows about as slowly as $ln r$.",
    ),
    ("(f+1)·H(r)", "guarantee", "The cover never costs more than this many times the optimum."),
    ("x_{v}", "share bought", "In a linear program, or LP, how much of vertex $v$ is bought, from 0 to 1."),
    ("LP-(N)", "natural LP", "The problem with parts of vertices for sale, counted with no cap."),
    ("LP-(S)", "strong LP", "The LP that counts by $β$, for every constraint and every set $A$."),
)
"""Symbol, name and meaning, in the order in which the lesson meets them. The symbol is a formula."""
