format: 1
cases:
  - id: merging/ami-both-branches
    about: Tests merge branch by branch.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. ami X then offer B {L: 1} else offer B {L: 3}'
    right: 'Fun Y. ami Y then offer B {R: 2} else offer B {R: 4}'
    expect: {term: 'Fun X. ami X then offer B {L: 1, R: 2} else offer B {L: 3, R: 4}'}

  - id: merging/ami-equivalent-tests
    about: Tests are compared as types.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'ami B then 1 else 2'
    right: 'ami (fun X. X) B then 1 else 2'
    expect: {term: 'ami B then 1 else 2'}

  - id: merging/ami-tests-differ
    about: Different tests do not merge, though both would fail.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'ami B then 1 else 2'
    right: 'ami C then 1 else 2'
    expect: {error: project, premise: MergeAmI.1}

  - id: merging/ami-thens-clash
    about: The first branches have to merge even where they cannot run.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'ami B then 1 else 2'
    right: 'ami B then 3 else 2'
    expect: {error: project, premise: MergeAmI.2}

  - id: merging/ami-elses-clash
    about: The second branches have to merge even where they cannot run.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'ami A then 1 else 2'
    right: 'ami A then 1 else 3'
    expect: {error: project, premise: MergeAmI.3}

  - id: merging/ami-supposed-in-then
    about: Types in the first branch are compared with the process in the variable.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. ami X then f [Int] else 0'
    right: 'Fun X. ami X then f [ami X then Int else bot] else 0'
    expect: {term: 'Fun X. ami X then f [Int] else 0'}
    except:
      printed: {error: project, premise: MergeAmI.2}

  - id: merging/ami-supposed-in-else
    about: Types in the second branch are compared with the process not in the variable.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. ami X then 0 else f [bot]'
    right: 'Fun X. ami X then 0 else f [ami X then Int else bot]'
    expect: {term: 'Fun X. ami X then 0 else f [bot]'}
    except:
      printed: {error: project, premise: MergeAmI.3}

  - id: merging/ami-supposition-not-in-else
    about: The supposition of the first branch does not reach the second.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. ami X then 0 else f [Int]'
    right: 'Fun X. ami X then 0 else f [ami X then Int else bot]'
    expect: {error: project, premise: MergeAmI.3}

  - id: merging/ami-supposition-ends
    about: A supposition ends with its test.
    rules: [MergeTApp]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. (ami X then 0 else 1, f [bot])'
    right: 'Fun X. (ami X then 0 else 1, f [ami X then Int else bot])'
    expect: {error: project, premise: MergeTApp.2}

  - id: merging/ami-supposition-under-binder
    about: A supposition lasts under another Fun.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. ami X then (Fun Y. f [Y]) else 0'
    right: 'Fun U. ami U then (Fun V. f [ami U then V else bot]) else 0'
    expect: {term: 'Fun X. ami X then (Fun Y. f [Y]) else 0'}
    except:
      printed: {error: project, premise: MergeAmI.2}

  - id: merging/ami-supposition-shadowed
    about: A supposition is not about an inner variable of the same name.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. ami X then (Fun X. f [Int]) else 0'
    right: 'Fun X. ami X then (Fun X. f [ami X then Int else bot]) else 0'
    expect: {error: project, premise: MergeAmI.2}

  - id: merging/ami-no-supposition-for-application
    about: Only a test of a variable gives a supposition.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun F. ami F A then f [Int] else 0'
    right: 'Fun F. ami F A then f [ami F A then Int else bot] else 0'
    expect: {error: project, premise: MergeAmI.2}

  - id: merging/ami-partner-not-supposed
    about: A partner is not replaced by the process under a test.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. ami X then send[X] else 0'
    right: 'Fun X. ami X then send[A] else 0'
    expect: {error: project, premise: MergeAmI.2}

  - id: merging/ami-two-suppositions
    about: Nested tests give a supposition each.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. Fun Y. ami X then (ami Y then 0 else f [Int * bot]) else 0'
    right: |
      Fun X. Fun Y. ami X then (ami Y then 0 else f [(ami X then Int else bot) * (ami Y then Int else bot)])
        else 0
    expect: {term: 'Fun X. Fun Y. ami X then (ami Y then 0 else f [Int * bot]) else 0'}
    except:
      printed: {error: project, premise: MergeAmI.2}

  - id: merging/ami-supposed-in-annotations
    about: A supposition reaches parameters and both injections.
    rules: [MergeAmI]
    origin: written
    operation: merge
    process: A
    left: 'Fun X. ami X then (fun x: Int. inl[Int] (inr[Int] x)) else 0'
    right: |
      Fun X. ami X then (fun x: (ami X then Int else bot). inl[ami X then Int else bot] (inr[ami X then Int
        else bot] x)) else 0
    expect: {term: 'Fun X. ami X then (fun x: Int. inl[Int] (inr[Int] x)) else 0'}
    except:
      printed: {error: project, premise: MergeAmI.2}
