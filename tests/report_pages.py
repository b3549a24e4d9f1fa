"""What a reader sees in a report."""

import base64
import html
import re
from xml.etree import ElementTree


def words(page):
    """The text that a reader sees."""
    return " ".join(
        html.unescape(re.sub(r"<style.*?</style>|<.*?>", " ", page, flags=re.S)).split()
    )


def pictures(page):
    """The text in each picture."""
    found = re.findall(r'src="data:image/svg\+xml;base64,(.*?)"', page)
    return [" ".join(ElementTree.fromstring(base64.b64decode(s)).itertext()) for s in found]
