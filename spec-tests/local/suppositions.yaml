format: 1
cases:
  - id: local/test-with-argument-equal-by-outer-case
    about: Two tests are one if an outer case makes their arguments equal.
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: 'A'
    left: 'forall F. forall X. ami X then (ami F (ami X then Int else bot) then Int else bot) else bot'
    right: 'forall F. forall X. ami X then (ami F Int then Int else bot) else bot'
    expect: {holds: true}

  - id: local/test-with-argument-equal-by-outer-else
    about: So it is in the other branch of that case.
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: 'A'
    left: 'forall F. forall X. ami X then bot else (ami F (ami X then Int else Unit) then Int else bot)'
    right: 'forall F. forall X. ami X then bot else (ami F Unit then Int else bot)'
    expect: {holds: true}

  - id: local/test-with-argument-unequal-by-outer-case
    about: The outer case may also make them differ.
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: 'A'
    left: 'forall F. forall X. ami X then (ami F (ami X then Int else bot) then Int else bot) else bot'
    right: 'forall F. forall X. ami X then (ami F bot then Int else bot) else bot'
    expect: {holds: false}

  - id: local/test-with-argument-equal-by-inner-case
    about: The case that makes them equal may come between the two.
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: 'A'
    left: 'forall F. forall X. ami F (ami X then Int else bot) then (ami X then (ami F Int then Int else Unit) else bot) else bot'
    right: 'forall F. forall X. ami F (ami X then Int else bot) then (ami X then Int else bot) else bot'
    expect: {holds: true}

  - id: local/supposition-inside-its-own-look-up
    about: With A in F Int, the argument of the second test is Int, so that test is the first again.
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: 'A'
    left: 'forall F. ami F Int then ami F (ami F Int then Int else Unit) then Int else Unit else Int'
    right: 'forall F. Int'
    expect: {holds: true}

  - id: local/supposition-that-asks-about-the-later-test
    about: Nothing is known of F Int, so the second test is its own case, and the look-up has to end.
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: 'A'
    left: 'forall F. ami F (ami F Int then Int else Unit) then ami F Int then Int else Unit else Int'
    right: 'forall F. Int'
    expect: {holds: false}

  - id: local/supposition-inside-its-look-up-in-another-form
    about: The innermost test is F Int in another form, so A is not in it, and the test around it is F Int too.
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: 'A'
    left: 'forall F. forall X. ami F Int then Int else ami F (ami F (ami X then Int else Int) then bot else Int) then Unit else Int'
    right: 'forall F. forall X. Int'
    expect: {holds: true}

  - id: local/another-test-inside-a-look-up
    about: A may be outside X and F Int, and in F Unit and F bot, which gives Unit.
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: 'A'
    left: 'forall F. forall X. ami F Int then Int else ami F (ami F (ami X then Int else Unit) then bot else Int) then Unit else Int'
    right: 'forall F. forall X. Int'
    expect: {holds: false}
