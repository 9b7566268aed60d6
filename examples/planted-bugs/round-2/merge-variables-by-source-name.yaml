format: 1
cases:
  - id: witness/round-2/merge-variables-by-source-name
    about: "After binders are renamed to agree, merging compares variables by their source names, so a shadowed variable merges with the one that shadows it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "if true@A then (let x = 1@B in let x = 2@B in x) else (let x = 1@B in let y = 2@B in x)"
    expect: {"error": "project"}
