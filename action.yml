name: polychor
description: Validates an implementation of PolyChorλ with polychor's corpus and its differential tests.

inputs:
  adapter:
    description: The command that starts your adapter. It is split at spaces, quotes keep words together, and nothing is expanded.
    required: true
  known-failures:
    description: The list of known failures. One that does not exist counts as empty.
    required: false
    default: known-failures.txt
  programs:
    description: How many programs `diff` generates. With 0, `diff` is left out.
    required: false
    default: "2000"
  seed:
    description: The seed of `diff`. A list of known failures that names programs holds for one seed.
    required: false
    default: "1"
  reports:
    description: The folder for the JUnit reports, the HTML report and the shrunk counterexamples.
    required: false
    default: polychor-reports

runs:
  using: composite
  steps:
    - name: Build polychor
      shell: bash
      run: cargo install --locked --path "$GITHUB_ACTION_PATH/cli" --root "$RUNNER_TEMP/polychor"
    - name: Run the suite
      shell: bash
      env:
        ADAPTER: ${{ inputs.adapter }}
        KNOWN_FAILURES: ${{ inputs.known-failures }}
        PROGRAMS: ${{ inputs.programs }}
        SEED: ${{ inputs.seed }}
        REPORTS: ${{ inputs.reports }}
      run: bash "$GITHUB_ACTION_PATH/.github/run-suite" "$RUNNER_TEMP/polychor/bin/polychor"
