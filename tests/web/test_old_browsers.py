"""What old browsers and Safari need of our sources."""

import re

from tests.support import ROOT
from vcmcc.player import assets


def test_user_select_always_has_the_prefix_that_safari_needs():
    styles = assets.styles()
    plain = re.findall(r"(?<!-)user-select: (\w+)", styles)
    assert plain
    assert re.findall(r"-webkit-user-select: (\w+)", styles) == plain


def test_the_check_has_no_new_syntax_and_the_docs_name_its_browsers():
    check = assets.BROWSER_CHECK.read_text("utf-8")
    assert not re.search(r"=>|`|\?[.?]|\.\.\.|,\s*\)|catch \{|\b(?:const|let|class|async)\b", check)
    browsers = re.search(r"at least (.*)\.</p>", check)[1]
    assert browsers in " ".join((ROOT / "docs" / "hosting.md").read_text("utf-8").split())
