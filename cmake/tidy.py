#!/usr/bin/env python3
"""tidy.py BUILD JOBS FILE...: runs clang-tidy on the files, with the compile commands in BUILD.

Nearly all of clang-tidy's time goes into the system headers. So the files of a folder are checked as one
translation unit, which is several times faster. Files whose private names clash are checked apart.
"""
import json
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-19"
Flags = tuple[str, ...]


def flags_by_file(build: Path) -> dict[Path, Flags]:
    flags = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        flags[Path(entry["file"]).resolve()] = tuple(words[1 : words.index("-o")])
    return flags


def tidy(build: Path, files: list[Path], flags: Flags) -> str:
    """The findings, or nothing."""
    unit = files[0]
    if len(files) > 1:
        unit = build / "units" / re.sub(r"\W", "_", str(files[0].relative_to(build.parent)))
        unit = unit.with_suffix(".cpp")
        unit.parent.mkdir(exist_ok=True)
        unit.write_text("".join(f'#include "{file}" // NOLINT(bugprone-suspicious-include)\n' for file in files))
    run = subprocess.run([TIDY, "--quiet", unit, "--", *flags], capture_output=True, text=True)
    if run.returncode == 0:
        return ""
    if len(files) > 1 and "[clang-diagnostic-error" in run.stdout:
        first_error = re.search(r"^(\S.*?):\d+:\d+: error: .*\[clang-diagnostic-error", run.stdout, re.MULTILINE)
        culprit = Path(first_error[1]) if first_error else None
        cut = files.index(culprit) if culprit in files[1:] else len(files) // 2
        return tidy(build, files[:cut], flags) + tidy(build, files[cut:], flags)
    return run.stdout or run.stderr


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    flags = flags_by_file(build)
    groups: dict[tuple[Path, Flags], list[Path]] = {}
    for file in (Path(name).resolve() for name in sys.argv[3:] if name.endswith(".cpp")):
        if file not in flags:
            sys.exit(f"{file} is part of no target")
        groups.setdefault((file.parent, flags[file]), []).append(file)

    failed = False
    with ThreadPoolExecutor(int(sys.argv[2])) as pool:
        largest_first = sorted(groups, key=lambda group: -len(groups[group]))
        for findings in pool.map(lambda group: tidy(build, groups[group], group[1]), largest_first):
            print(findings, end="", flush=True)
            failed |= bool(findings)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
