"""Linear programs and the calls to HiGHS, for the relaxations and the optimum alike."""
