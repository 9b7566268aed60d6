format: 1
cases:
  - id: local/cases-equal-branches
    about: A test with equal branches is that branch.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X then Int else Int'
    right: 'forall X. Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-equal-branches-on-right
    about: A test on the right is split as one on the left is.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. Int'
    right: 'forall X. ami X then Int else Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-then-differs
    about: The comparison fails only where the process is in the variable.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X then Int else bot'
    right: 'forall X. ami X then Unit else bot'
    expect: {holds: false}

  - id: local/cases-else-differs
    about: The comparison fails only where the process is not in the variable.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X then Int else bot'
    right: 'forall X. ami X then Int else Unit'
    expect: {holds: false}

  - id: local/cases-repeated-test
    about: A supposition decides the same test in either branch.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X then (ami X then Int else bot) else ami X then bot else Unit'
    right: 'forall X. ami X then Int else Unit'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-different-variables
    about: A supposition about one variable says nothing of another.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. forall Y. ami X then Int else bot'
    right: 'forall X. forall Y. ami Y then Int else bot'
    expect: {holds: false}

  - id: local/cases-tests-commute
    about: Nested tests may be made in either order.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. forall Y. ami X then (ami Y then Int else bot) else bot'
    right: 'forall X. forall Y. ami Y then (ami X then Int else bot) else bot'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-sum-is-disjunction
    about: A test of a sum is a test of either side.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. forall Y. ami X + Y then Int else bot'
    right: 'forall X. forall Y. ami Y then Int else ami X then Int else bot'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-product-is-not-conjunction
    about: A test of a product does not need both sides.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. forall Y. ami X * Y then Int else bot'
    right: 'forall X. forall Y. ami X then (ami Y then Int else bot) else bot'
    expect: {holds: false}

  - id: local/cases-distributes
    about: A test moves out of a product.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. (ami X then Int else bot) * (ami X then bot else Unit)'
    right: 'forall X. ami X then Int * bot else bot * Unit'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-second-part-differs
    about: The parts after a test are compared in both cases.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. (ami X then Int else Int) * (ami X then Int else bot)'
    right: 'forall X. Int * Int'
    expect: {holds: false}

  - id: local/cases-under-binder
    about: A supposition lasts under a binder.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X then (forall Y. ami X then Y else bot) else bot'
    right: 'forall X. ami X then (forall Y. Y) else bot'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-shadowed
    about: A supposition is not about an inner variable of the same name.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X then (forall X. ami X then Int else bot) else bot'
    right: 'forall X. ami X then (forall X. Int) else bot'
    expect: {holds: false}

  - id: local/cases-same-application
    about: A supposition about a stuck application decides it again.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. ami F A then (ami F A then Int else Unit) else bot'
    right: 'forall F. ami F A then Int else bot'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-other-application
    about: A supposition does not decide the same head at another argument.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. ami F A then (ami F B then Int else Unit) else bot'
    right: 'forall F. ami F A then Int else bot'
    expect: {holds: false}

  - id: local/cases-lookup-by-cases
    about: A stuck type is looked up among the suppositions by cases.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. forall X. ami F (ami X then A else A) then Int else bot'
    right: 'forall F. forall X. ami F A then Int else bot'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-variable-is-not-replaced
    about: Supposing the process in a variable does not make the variable that process.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X then A else X'
    right: 'forall X. X'
    expect: {holds: false}

  - id: local/cases-sibling-binders
    about: A supposition about one binder is not about the next at the same depth.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: '(forall X. ami X then Int else Int) * (forall X. forall Y. ami X then Int else bot)'
    right: '(forall X. Int) * (forall X. forall Y. ami Y then Int else bot)'
    expect: {holds: false}

  - id: local/cases-in-argument
    about: The argument of a stuck application is compared by cases.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. forall X. F (ami X then Int else Int)'
    right: 'forall F. forall X. F Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-stuck-test-with-equal-answers
    about: A test of a stuck test holds if the process is in both its branches.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami (ami X then Int else A) then Int else bot'
    right: 'forall X. Int'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: local/cases-three-variables-one-corner
    about: One differing case out of eight is found.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. forall Y. forall Z. ami X then Int else ami Y then (ami Z then Int else bot) else Int'
    right: 'forall X. forall Y. forall Z. Int'
    expect: {holds: false}

  - id: local/eta-only-after-cases
    about: The left function is K Int in both cases, but η cannot fire while it asks about Y, so only N5 equates them.
    rules: [LCases]
    origin: written
    readings: [repaired, repaired without N5]
    operation: local-equivalent
    process: 'A'
    left: 'forall K. fun Y. K (ami Y then Int else Int) Y'
    right: 'forall K. K Int'
    expect: {holds: true}
    except:
      repaired without N5: {holds: false}
