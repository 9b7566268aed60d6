format: 1
cases:
  - id: local/self-application-up-to-renaming
    about: Eta does not apply where the variable is in the function too, so two such types differ only in their names.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: '(fun T. T) (fun Y. Y Y)'
    right: 'fun Z. Z Z'
    expect: {holds: true}

  - id: local/stuck-summand-beside-own-name
    about: A process is in a sum that has its name on the right, even if the left part is stuck.
    rules: [NAmIIn]
    origin: written
    operation: local-step
    network: 'A[ami (fun X. X) + A then 1 else 2]'
    expect: {steps: [{label: here, term: '1'}]}
    except:
      printed: {steps: []}
