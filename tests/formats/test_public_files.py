import csv
import json

import jsonschema
import pytest

import vcmcc
from tests.formats.examples import refusal
from tests.support import DATA, needs_data
from vcmcc import InputError, formats, samples

pytestmark = needs_data

EXPECTED = list(csv.DictReader((DATA / "expected.csv").read_text().splitlines())) if DATA.is_dir() else []
WITH_GREEDY_COST = [row for row in EXPECTED if row["cost_with_constraints_each"]]
SMALL = [row for row in EXPECTED if row["optimum"] and int(row["vertices"]) <= 80]


def by_file(row):
    return row["file"]


@pytest.mark.parametrize("row", EXPECTED, ids=by_file)
def test_sizes_and_format(row):
    loaded = formats.read((DATA / row["file"]).read_bytes(), filename="wrong.csv")
    assert row["file"].startswith(loaded.format)
    assert (len(loaded.draft.vertices), len(loaded.draft.edges)) == (int(row["vertices"]), int(row["edges"]))


@pytest.mark.parametrize("row", WITH_GREEDY_COST, ids=by_file)
def test_published_greedy_costs(row):
    instance = vcmcc.load(DATA / row["file"], constraints="each")
    assert vcmcc.solve(instance).cost == int(row["cost_with_constraints_each"])


@pytest.mark.parametrize("row", SMALL, ids=by_file)
def test_what_was_read_has_the_known_optimum(row):
    from scipy.optimize import Bounds, LinearConstraint, milp

    instance = vcmcc.load(DATA / row["file"])
    covering = LinearConstraint(
        [[v in edge.vertices for v in instance.costs] for edge in instance.edges], lb=1
    )
    costs = [float(cost) for cost in instance.costs.values()]
    assert round(milp(costs, constraints=covering, integrality=1, bounds=Bounds(0, 1)).fun) == int(
        row["optimum"]
    )


@pytest.mark.parametrize("path", sorted(DATA.glob("hif/compliant/*")), ids=lambda path: path.name)
def test_compliant_hif_loads_or_has_nothing_to_cover(path):
    edges = {incidence["edge"] for incidence in json.loads(path.read_bytes())["incidences"]}
    if edges:
        assert len(vcmcc.load(path).edges) == len(edges)
    else:
        assert "nothing to cover" in str(refusal(path.read_bytes()))


@pytest.mark.parametrize("path", sorted(DATA.glob("hif/non-compliant/*")), ids=lambda path: path.name)
def test_non_compliant_hif_is_refused(path):
    with pytest.raises(InputError):
        vcmcc.load(path)


def test_written_hif_is_valid_under_the_schema():
    schema = json.loads((DATA / "hif/hif_schema.json").read_bytes())
    for draft in [formats.text.parse("costs: a=7/3\na b"), *map(samples.sample, samples.NAMES)]:
        jsonschema.Draft7Validator(schema).validate(json.loads(formats.write(draft, "hif")))


@pytest.mark.parametrize(
    ("file", "name", "sizes"),
    [("steiner/data.9", "steiner", (9, 12)), ("coursera-sc/sc_6_1", "coursera", (6, 9))],
)
def test_look_alikes_are_read_as_what_they_are(file, name, sizes):
    loaded = formats.read_file(DATA / file)
    assert (loaded.format, len(loaded.draft.vertices), len(loaded.draft.edges)) == (name, *sizes)


def test_a_metis_file_that_is_also_valid_hmetis_is_settled_by_its_counts():
    path = DATA / "metis/karate.graph"
    assert formats.read(path.read_bytes()).format == "metis"
    graphs = vcmcc.load(path, format="metis"), vcmcc.load(DATA / "gml/karate.gml")
    from_metis, from_gml = ({frozenset(edge.vertices) for edge in graph.edges} for graph in graphs)
    assert from_metis == from_gml


def test_a_truncated_or_library_file_is_refused():
    assert "OR-Library" in str(refusal((DATA / "orlib/scp41.txt").read_bytes()[:9000]))
