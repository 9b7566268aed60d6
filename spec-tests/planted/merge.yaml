format: 1
cases:
- id: planted/merge-offer-forgets-suppositions
  about: 'It catches this bug: the shared branches of two offers are merged under a fresh view, without the suppositions of an enclosing `ami`.'
  rules: [MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeAmI]
  origin: generated
  readings: [repaired]
  operation: merge
  process: A
  left: 'Fun X. ami X then offer B {l: fun x: ami X then Int else bot. x} else bot'
  right: 'Fun X. ami X then offer B {l: fun x: Int. x} else bot'
  expect:
    term: '(Fun X''0. (ami X''0 then (offer B {l: (fun x''1: (ami X''0 then Int else bot). x''1)}) else bot))'
- id: planted/merging-inner-ami-drops-outer-supposition
  about: 'It catches this bug: types under two tests are equal only by the outer test.'
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeAmI]
  origin: generated
  readings: [repaired]
  operation: merge
  process: A
  left: 'Fun X. Fun Y. ami X then (ami Y then (fun x: Int. x) else bot) else bot'
  right: 'Fun X. Fun Y. ami X then (ami Y then (fun x: (ami X then Int else bot). x) else bot) else bot'
  expect:
    term: 'Fun X. Fun Y. ami X then (ami Y then (fun x: Int. x) else bot) else bot'
- id: planted/merging-inner-ami-forgets-supposition
  about: 'It catches this bug: merging under an `ami` starts from that test''s supposition alone, and forgets those of the `ami` around it.'
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeAmI]
  origin: generated
  readings: [repaired]
  operation: merge
  process: A
  left: 'Fun X. Fun Y. ami X then (ami Y then (fun x: Int. x) else bot) else bot'
  right: 'Fun X. Fun Y. ami X then (ami Y then (fun x: ami X then Int else bot. x) else bot) else bot'
  expect:
    term: 'Fun X. Fun Y. ami X then (ami Y then (fun x: Int. x) else bot) else bot'
