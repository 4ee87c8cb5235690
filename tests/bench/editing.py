"""How long the language server takes to answer an edit of a model of 2,000 lines."""

import statistics
import sys
import time
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "support"))
from lsp_client import Editor  # noqa: E402

PART = """enum Stage{n} {{ open, paid, shipped }}
entity Order{n} {{ stage: Stage{n}, tries: 0..3 }}
action place{n} {{ fresh o: Order{n} {{ stage: open, tries: 0 }} }}
action pay{n}(o: Order{n}) {{
  when o.stage = open and o.tries < 3 and not exists p: Order{n}. p.stage = open and older(p, o)
  set o.stage = paid, o.tries = o.tries + 1
}}
action ship{n}(o: Order{n}) {{ when o.stage = paid  set o.stage = shipped }}
invariant tried{n}: forall o: Order{n}. o.stage in {{paid, shipped}} -> o.tries > 0
property final{n}: forall o: Order{n}. always (o.stage = shipped -> always o.stage = shipped)
"""


def latencies(nestor: Path, edits: int = 21) -> dict[str, float]:
    """The median seconds from sending an edit to having its diagnostics, or its completions."""
    editor, uri = Editor(nestor), "untitled:long"
    editor.start()
    editor.open(uri, "".join(PART.format(n=n) for n in range(200)))
    assert editor.diagnostics(uri) == []
    seconds: dict[str, list[float]] = {"diagnostics": [], "completion": []}
    for _ in range(edits):
        start = time.perf_counter()
        editor.edit(uri, (1005, 8, 1005, 13, ""))
        items = editor.about("completion", uri, 1005, 8)["items"]
        seconds["completion"].append(time.perf_counter() - start)
        assert [item["label"] for item in items] == ["stage", "tries"], items
        editor.edit(uri, (1005, 8, 1005, 8, "stag"))
        editor.until(lambda message: message.get("params", {}).get("version") == editor.version)
        start = time.perf_counter()
        editor.edit(uri, (1005, 12, 1005, 12, "e"))
        assert editor.diagnostics(uri) == []
        seconds["diagnostics"].append(time.perf_counter() - start)
    editor.close()
    return {work: statistics.median(each) for work, each in seconds.items()}
