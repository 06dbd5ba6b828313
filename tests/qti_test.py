"""Reads the QTI package with Python's own zip and XML readers. FUNARG_COMMAND names the command."""

import html
import io
import json
import os
import re
import subprocess
import unittest
import zipfile
from xml.etree import ElementTree

NAMES = {
    "": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2",
    "cp": "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
}


def quiz(*options):
    command = [os.environ["FUNARG_COMMAND"], "quiz", "--count", "24", "--seed", "5", *options]
    return subprocess.run([*command, "--syntax", "infix"], check=True, capture_output=True).stdout


def shown_text(element):
    markup = element.find(".//mattext[@texttype='text/html']", NAMES).text
    return html.unescape(re.sub("<[^>]*>", "", markup.replace("<br><br>", "\n")))


def respond(item, choice):
    """The score and the feedback, by the format's rules for processing a response."""
    score, feedback = 0, []
    for condition in item.findall("resprocessing/respcondition", NAMES):
        if condition.find("conditionvar/varequal", NAMES).text != choice:
            continue
        for assignment in condition.findall("setvar[@varname='SCORE']", NAMES):
            score = int(assignment.text)
        for link in condition.findall("displayfeedback", NAMES):
            ident = link.get("linkrefid")
            feedback.append(shown_text(item.find(f"itemfeedback[@ident='{ident}']", NAMES)))
        if condition.get("continue") == "No":
            break
    return score, feedback


class QtiTest(unittest.TestCase):
    def test_the_package_holds_the_quiz(self):
        package = zipfile.ZipFile(io.BytesIO(quiz("--format", "qti")))
        self.assertIsNone(package.testzip())
        manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
        file = manifest.find("cp:resources/cp:resource[@type='imsqti_xmlv1p2']/cp:file", NAMES)
        root = ElementTree.fromstring(package.read(file.get("href")))
        items = root.findall("assessment/section/item", NAMES)
        questions = json.loads(quiz("--json"))["questions"]
        for item, question in zip(items, questions, strict=True):
            self.assertEqual(
                [child.tag.split("}")[1] for child in item][:4],
                ["itemmetadata", "presentation", "resprocessing", "itemfeedback"],
            )
            self.assertIn(question["program"], shown_text(item.find("presentation", NAMES)))
            labels = item.findall(".//response_label", NAMES)
            for label, choice in zip(labels, question["choices"], strict=True):
                self.assertEqual(shown_text(label), choice["text"])
                feedback = choice["feedback"].replace("`", "")
                if re.search(r"\d:\d", feedback):
                    lines = enumerate(question["program"].splitlines(), 1)
                    feedback += "".join(f"{number:2} | {line}\n" for number, line in lines)
                self.assertEqual(
                    respond(item, label.get("ident")), (100 * choice["right"], [feedback])
                )

    def test_the_same_quiz_gives_the_same_bytes(self):
        self.assertEqual(quiz("--format", "qti"), quiz("--format", "qti"))


if __name__ == "__main__":
    unittest.main()
