format: 1
cases:
  - id: merging/leaf-variable
    about: A variable merges with itself.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'x'
    right: 'x'
    expect: {term: 'x'}

  - id: merging/leaf-constants
    about: Each constant merges with itself.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: '((), (1, bot))'
    right: '((), (1, bot))'
    expect: {term: '((), (1, bot))'}

  - id: merging/leaf-primitives
    about: Each primitive merges with itself.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: '(send[B], (recv[B], sub[B, C]))'
    right: '(send[B], (recv[B], sub[B, C]))'
    expect: {term: '(send[B], (recv[B], sub[B, C]))'}

  - id: merging/leaf-variables-differ
    about: Different variables do not merge.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'x'
    right: 'y'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-numbers-differ
    about: Different numbers do not merge.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: '1'
    right: '2'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-bot-on-left
    about: Bot is no left unit of merging.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'bot'
    right: '()'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-bot-on-right
    about: Bot is no right unit of merging.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'offer B {L: 1}'
    right: 'bot'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-send-partners-differ
    about: Sends to different processes do not merge.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'send[B]'
    right: 'send[C]'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-recv-partners-differ
    about: Receives from different processes do not merge.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'recv[B]'
    right: 'recv[C]'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-send-and-recv
    about: A send does not merge with a receive.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'send[B]'
    right: 'recv[B]'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-sub-sources-differ
    about: Renamings need the same source.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'sub[B, D]'
    right: 'sub[C, D]'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-sub-targets-differ
    about: Renamings need the same target.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'sub[B, C]'
    right: 'sub[B, D]'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-sub-reversed
    about: A renaming does not merge with its reverse.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'sub[B, C]'
    right: 'sub[C, B]'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-inl-and-inr
    about: Different injections do not merge.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'inl[Int] 1'
    right: 'inr[Int] 1'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-fst-and-snd
    about: Different projections do not merge.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'fst x'
    right: 'snd x'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-choose-and-offer
    about: A choice does not merge with an offer.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'choose B L 1'
    right: 'offer B {L: 1}'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-no-evaluation
    about: Merging does not reduce.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: '(fun x. 1) bot'
    right: '1'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-one-message-and-two
    about: One receive does not merge with two.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'recv[B] bot'
    right: 'recv[B] (recv[B] bot)'
    expect: {error: project, premise: MergeLeaf.1}

  - id: merging/leaf-partner-not-normalised
    about: Partners have to be equal and not just equivalent.
    rules: [MergeLeaf]
    origin: written
    operation: merge
    process: A
    left: 'send[B]'
    right: 'send[(fun X. X) B]'
    expect: {error: project, premise: MergeLeaf.1}
