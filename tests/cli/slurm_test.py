"""The manual's recipe for Slurm, with a stand-in for sbatch that has Slurm's default limits."""

import re
import unittest
from pathlib import Path

from command_line import CommandLineTest

MANUAL = (Path(__file__).parents[2] / "docs/batches.md").read_text(encoding="utf-8")
RECIPE = re.findall(r"## With Slurm.*?```\n(.*?)```", MANUAL, re.DOTALL)[0]
SBATCH = """sbatch() {
  last=${2#--array=1-}
  [ "$last" -ge 1 ] && [ "$last" -le 1000 ] && [ "$4" = --wrap ] || return 1
  for task in $(seq "$last"); do SLURM_ARRAY_TASK_ID=$task sh -c "$5" || return 1; done
}
"""


class Slurm(CommandLineTest):
    def test_each_job_runs_once_however_many_there_are(self) -> None:
        for count in (0, 1, 3, 2001):
            self.write("jobs.txt", "".join(f"echo {job}\n" for job in range(count)))
            output = self.call("sh", "-ec", SBATCH + RECIPE)
            self.assertEqual(sorted(map(int, output.split())), list(range(count)))


if __name__ == "__main__":
    unittest.main()
