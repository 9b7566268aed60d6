format: 1
cases:
  - id: paper/example-4-type
    about: The function sent is instantiated with its sender.
    rules: [Tcom, TappT]
    origin: paper
    source: preprint §4; journal §4, pp. 25-26
    operation: type
    program: 'com[fun Y::Proc. forall X::Proc. Int@X] P Q (Fun X::Proc. com[fun Z::Proc. Int@Z] P X 5@P) [P]'
    expect: {type: 'Int@P'}

  - id: paper/example-4-step
    about: After the send, the function starts from Q.
    rules: [MTApp1, Com]
    origin: paper
    source: preprint §4; journal §4, pp. 25-26
    operation: step
    program: 'com[fun Y::Proc. forall X::Proc. Int@X] P Q (Fun X::Proc. com[fun Z::Proc. Int@Z] P X 5@P) [P]'
    expect: {steps: [{term: '(Fun X::Proc. com[fun Z::Proc. Int@Z] Q X 5@Q) [P]'}]}

  - id: paper/example-4-evaluate
    about: P gets the number back from Q.
    rules: [Com, AppTAbs]
    origin: paper
    source: preprint §4; journal §4, pp. 25-26
    operation: evaluate
    program: 'com[fun Y::Proc. forall X::Proc. Int@X] P Q (Fun X::Proc. com[fun Z::Proc. Int@Z] P X 5@P) [P]'
    expect: {term: '5@P', messages: [P -> Q, Q -> P]}

  - id: paper/example-4-project
    about: The network is the printed one, except that the identity keeps its argument 5 (X8).
    rules: [PTAbsProc, PComSelf, PApp, PTApp]
    origin: paper
    source: journal Example 4, pp. 26-27; the results under `except` are generated
    operation: project
    program: 'com[fun Y::Proc. forall X::Proc. Int@X] P Q (Fun X::Proc. com[fun Z::Proc. Int@Z] P X 5@P) [P]'
    expect:
      network: |
        P[send[Q] (Fun X. ami X then (fun x: (fun Y. ami Y then Int else bot) P. x) 5 else send[X] 5) [P]]
        | Q[recv[P] (Fun X. ami X then recv[P] bot else bot) [P]]
    except:
      printed: {network: 'P[send[Q] (Fun X. ami X then let x: (fun Z. ami Z then Int else bot) P = 5 in x else send[X] 5) [P]] | Q[recv[P] (Fun X. ami X then recv[P] bot else sub[P, X] bot) [P]]'}

  - id: paper/example-4-network-step-1
    about: The two ends exchange their functions, and each is renamed.
    rules: [NCom, NTApp1]
    origin: paper
    source: journal Example 4, pp. 26-27
    operation: network-step
    network: |
      P[send[Q] (Fun X. ami X then (fun x: (fun Y. ami Y then Int else bot) P. x) 5 else send[X] 5) [P]]
      | Q[recv[P] (Fun X. ami X then recv[P] bot else bot) [P]]
    expect:
      steps:
        - network: |
            P[(Fun X. ami X then recv[Q] bot else bot) [P]]
            | Q[(Fun X. ami X then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[X] 5) [P]]

  - id: paper/example-4-network-step-2
    about: Either process may instantiate its function; the journal takes P first.
    rules: [NBAbs, NProam]
    origin: paper
    source: journal Example 4, pp. 26-27
    operation: network-step
    network: |
      P[(Fun X. ami X then recv[Q] bot else bot) [P]]
      | Q[(Fun X. ami X then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[X] 5) [P]]
    expect:
      steps:
        - network: |
            P[ami P then recv[Q] bot else bot]
            | Q[(Fun X. ami X then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[X] 5) [P]]
        - network: |
            P[(Fun X. ami X then recv[Q] bot else bot) [P]]
            | Q[ami P then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[P] 5]

  - id: paper/example-4-network-step-3
    about: P finds that it is the receiver, unless Q moves first.
    rules: [NAmIR, NProam]
    origin: paper
    source: journal Example 4, pp. 26-27
    operation: network-step
    network: |
      P[ami P then recv[Q] bot else bot]
      | Q[(Fun X. ami X then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[X] 5) [P]]
    expect:
      steps:
        - network: |
            P[recv[Q] bot]
            | Q[(Fun X. ami X then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[X] 5) [P]]
        - network: |
            P[ami P then recv[Q] bot else bot]
            | Q[ami P then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[P] 5]

  - id: paper/example-4-network-step-4
    about: Q instantiates its function, which puts P in the send where the journal leaves X (X8).
    rules: [NBAbs, NProam]
    origin: paper
    source: journal Example 4, pp. 26-27
    operation: network-step
    network: |
      P[recv[Q] bot]
      | Q[(Fun X. ami X then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[X] 5) [P]]
    expect:
      steps:
        - network: |
            P[recv[Q] bot]
            | Q[ami P then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[P] 5]

  - id: paper/example-4-network-step-5
    about: Q finds that it is not the receiver.
    rules: [NAmIL, NProam]
    origin: paper
    source: journal Example 4, pp. 26-27
    operation: network-step
    network: |
      P[recv[Q] bot]
      | Q[ami P then (fun x: (fun Y. ami Y then Int else bot) Q. x) 5 else send[P] 5]
    expect:
      steps:
        - network: |
            P[recv[Q] bot]
            | Q[send[P] 5]

  - id: paper/example-4-network-step-6
    about: Q sends the number to P.
    rules: [NCom]
    origin: paper
    source: journal Example 4, pp. 26-27
    operation: network-step
    network: |
      P[recv[Q] bot]
      | Q[send[P] 5]
    expect: {steps: [{network: 'P[5] | Q[bot]'}]}

  - id: paper/example-4-simulate
    about: The network ends with the number at P.
    rules: [NCom, NBAbs]
    origin: paper
    source: journal Example 4, pp. 26-27
    operation: simulate
    program: 'com[fun Y::Proc. forall X::Proc. Int@X] P Q (Fun X::Proc. com[fun Z::Proc. Int@Z] P X 5@P) [P]'
    expect: {network: 'P[5] | Q[bot]', messages: [P -> Q, Q -> P]}
