"""The command and the service give what each release gave. FUNARG_COMMAND names the command."""

import os
import unittest

from recording import FOLDERS, answer_to, breaks, recorded_cases


class AnswersTest(unittest.TestCase):
    def test_each_recorded_answer_still_holds(self):
        for version in FOLDERS:
            cases = recorded_cases(version)
            self.assertGreater(len(cases), 80)
            for case in cases:
                with self.subTest(case.get("arguments", "serve"), version=version):
                    answer = answer_to(case, version, os.environ["FUNARG_COMMAND"])
                    self.assertEqual(list(breaks(case["answer"], answer)), [])

    def test_a_break_is_noticed_and_an_addition_is_not(self):
        old = {"steps": [{"rule": "def"}], "agrees": True, "engines": [{"name": "flat"}]}
        grown = {**old, "verdict": "right", "engines": [{"name": "new"}, {"name": "flat"}]}
        self.assertEqual(list(breaks(old, grown)), [])
        for change in [{"steps": []}, {"steps": [{}]}, {"agrees": 1}, {"engines": [{"name": "x"}]}]:
            self.assertEqual(len(list(breaks(old, {**old, **change}))), 1, change)


if __name__ == "__main__":
    unittest.main()
