format: 1
cases:
  - id: merging/offer-disjoint
    about: Offers with different labels unite.
    rules: [MergeOffer]
    origin: written
    operation: merge
    process: A
    left: 'offer B {R: 2}'
    right: 'offer B {L: 1}'
    expect: {term: 'offer B {L: 1, R: 2}'}

  - id: merging/offer-overlap
    about: A shared label is kept once beside those of each side.
    rules: [MergeOffer]
    origin: written
    operation: merge
    process: A
    left: 'offer B {L: 1, M: 2}'
    right: 'offer B {M: 2, R: 3}'
    expect: {term: 'offer B {L: 1, M: 2, R: 3}'}

  - id: merging/offer-label-order
    about: Branches are paired by label and not by position.
    rules: [MergeOffer]
    origin: written
    operation: merge
    process: A
    left: 'offer B {L: 1, R: 2}'
    right: 'offer B {R: 2, L: 1}'
    expect: {term: 'offer B {L: 1, R: 2}'}

  - id: merging/offer-nested
    about: The branches of a shared label are merged in turn.
    rules: [MergeOffer]
    origin: written
    operation: merge
    process: A
    left: 'offer B {L: offer B {L: 1}}'
    right: 'offer B {L: offer B {R: 2}, R: 3}'
    expect: {term: 'offer B {L: offer B {L: 1, R: 2}, R: 3}'}

  - id: merging/offer-partners-differ
    about: Offers to different processes do not merge.
    rules: [MergeOffer]
    origin: written
    operation: merge
    process: A
    left: 'offer B {L: 1}'
    right: 'offer C {R: 1}'
    expect: {error: project, premise: MergeOffer.1}

  - id: merging/offer-shared-label-clashes
    about: A shared label needs branches that merge.
    rules: [MergeOffer]
    origin: written
    operation: merge
    process: A
    left: 'offer B {L: 1}'
    right: 'offer B {L: 2}'
    expect: {error: project, premise: MergeOffer.2}

  - id: merging/offer-last-label-clashes
    about: Every shared label is merged.
    rules: [MergeOffer]
    origin: written
    operation: merge
    process: A
    left: 'offer B {L: 1, R: 2}'
    right: 'offer B {L: 1, M: 0, R: 3}'
    expect: {error: project, premise: MergeOffer.2}

  - id: merging/choose
    about: Equal choices merge their continuations.
    rules: [MergeChoose]
    origin: written
    operation: merge
    process: A
    left: 'choose B L offer C {L: 1}'
    right: 'choose B L offer C {R: 2}'
    expect: {term: 'choose B L offer C {L: 1, R: 2}'}

  - id: merging/choose-labels-differ
    about: Choices of different labels do not merge.
    rules: [MergeChoose]
    origin: written
    operation: merge
    process: A
    left: 'choose B L 1'
    right: 'choose B R 1'
    expect: {error: project, premise: MergeChoose.1}

  - id: merging/choose-partners-differ
    about: Choices told to different processes do not merge.
    rules: [MergeChoose]
    origin: written
    operation: merge
    process: A
    left: 'choose B L 1'
    right: 'choose C L 1'
    expect: {error: project, premise: MergeChoose.1}

  - id: merging/choose-continuations-clash
    about: Equal choices need continuations that merge.
    rules: [MergeChoose]
    origin: written
    operation: merge
    process: A
    left: 'choose B L 1'
    right: 'choose B L 2'
    expect: {error: project, premise: MergeChoose.2}
