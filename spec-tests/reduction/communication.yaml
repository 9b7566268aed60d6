format: 1
cases:
  - id: reduction/com-number
    about: A number moves to the receiver.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Z] Alice Bob 1@Alice'
    expect: {steps: [{term: '1@Bob'}]}

  - id: reduction/com-pair
    about: Both components of a pair move.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Z * Unit@Z] Alice Bob (1@Alice, ()@Alice)'
    expect: {steps: [{term: '(1@Bob, ()@Bob)'}]}

  - id: reduction/com-inl
    about: The annotation of a left injection moves with it.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Z + Unit@Z] Alice Bob (inl[Unit@Alice] 1@Alice)'
    expect: {steps: [{term: 'inl[Unit@Bob] 1@Bob'}]}

  - id: reduction/com-inr
    about: The annotation of a right injection moves with it.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Unit@Z + Int@Z] Alice Bob (inr[Unit@Alice] 1@Alice)'
    expect: {steps: [{term: 'inr[Unit@Bob] 1@Bob'}]}

  - id: reduction/com-third-party-stays
    about: A third process keeps its part.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Z * Int@Carol] Alice Bob (1@Alice, 2@Carol)'
    expect: {steps: [{term: '(1@Bob, 2@Carol)'}]}

  - id: reduction/com-function
    about: A function moves with its parameter type and its body.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Z -> Int@Z] Alice Bob (fun x: Int@Alice. fst (1@Alice, x))'
    expect: {steps: [{term: 'fun x: Int@Bob. fst (1@Bob, x)'}]}

  - id: reduction/com-function-set
    about: The set of a function that is sent is renamed.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Carol -{Z}-> Int@Carol] Alice Bob (fun x: Int@Carol. select Alice Carol Go x)'
    expect: {steps: [{term: 'fun x: Int@Carol with {Bob}. select Bob Carol Go x'}]}

  - id: reduction/com-of-com
    about: The ends of a com that is sent are renamed.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Carol -> Int@Z] Alice Bob (com[fun Z::Proc. Int@Z] Carol Alice)'
    expect: {steps: [{term: 'com[fun Z::Proc. Int@Z] Carol Bob'}]}

  - id: reduction/com-restriction
    about: A restriction that names the sender is renamed.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. forall Y::Proc without {Z}. Int@Y] Alice Bob (Fun Y::Proc without {Alice}. 1@Y)'
    expect: {steps: [{term: 'Fun Y::Proc without {Bob}. 1@Y'}]}

  - id: reduction/com-binder-named-as-receiver
    about: A binder in the value does not capture the receiver.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. forall Y::Proc. Int@Z * Int@Y] Alice Bob (Fun Bob::Proc. (1@Alice, 2@Bob))'
    expect: {steps: [{term: 'Fun Y::Proc. (1@Bob, 2@Y)'}]}

  - id: reduction/com-binder-named-as-sender
    about: A bound variable that is named as the sender does not move.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Z * forall Y::Proc. Int@Y] Alice Bob (1@Alice, Fun Alice::Proc. 2@Alice)'
    expect: {steps: [{term: '(1@Bob, Fun Y::Proc. 2@Y)'}]}

  - id: reduction/com-swaps-literals
    about: The receiver in a value becomes the sender in the repaired reading alone.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. forall T::*. Int@Z] Alice Bob (Fun T::*. snd (1@Bob, 2@Alice))'
    expect: {steps: [{term: 'Fun T::*. snd (1@Alice, 2@Bob)'}]}
    except:
      printed: {steps: [{term: 'Fun T::*. snd (1@Bob, 2@Bob)'}]}

  - id: reduction/com-swaps-ends
    about: A com and a selection between the two ends are reversed, or as printed become local.
    rules: [Com]
    origin: written
    operation: step
    program: |
      com[fun Z::Proc. forall T::*. Int@Z] Alice Bob (Fun T::*. select Alice Bob Go com[fun Z::Proc. Int@Z] Bob Alice 1@Bob)
    expect: {steps: [{term: 'Fun T::*. select Bob Alice Go com[fun Z::Proc. Int@Z] Alice Bob 1@Alice'}]}
    except:
      printed: {steps: [{term: 'Fun T::*. select Bob Bob Go com[fun Z::Proc. Int@Z] Bob Bob 1@Bob'}]}

  - id: reduction/com-swaps-types
    about: The swap reaches a type argument and the set in it.
    rules: [Com]
    origin: written
    operation: step
    program: |
      com[fun Z::Proc. forall T::*. Int@Z] Alice Bob (Fun T::*. (Fun U::*. 1@Alice) [Int@Alice -{Bob}-> Int@Carol])
    expect: {steps: [{term: 'Fun T::*. (Fun U::*. 1@Bob) [Int@Bob -{Alice}-> Int@Carol]'}]}
    except:
      printed: {steps: [{term: 'Fun T::*. (Fun U::*. 1@Bob) [Int@Bob -{Bob}-> Int@Carol]'}]}

  - id: reduction/com-swaps-with
    about: The swap reaches a stated set.
    rules: [Com]
    origin: written
    operation: step
    program: |
      com[fun Z::Proc. forall T::*. Int@Z] Alice Bob (Fun T::*. snd (fun x: Int@Carol with {Bob}. x, 1@Alice))
    expect: {steps: [{term: 'Fun T::*. snd (fun x: Int@Carol with {Alice}. x, 1@Bob)'}]}
    except:
      printed: {steps: [{term: 'Fun T::*. snd (fun x: Int@Carol with {Bob}. x, 1@Bob)'}]}

  - id: reduction/com-swaps-kinds
    about: The swap reaches a restriction that names the receiver.
    rules: [Com]
    origin: written
    operation: step
    program: |
      com[fun Z::Proc. Int@Z -> Int@Z] Alice Bob (fun x: Int@Alice. (Fun Y::Proc without {Bob}. x) [Alice])
    expect: {steps: [{term: 'fun x: Int@Bob. (Fun Y::Proc without {Alice}. x) [Bob]'}]}
    except:
      printed: {steps: [{term: 'fun x: Int@Bob with {}. (Fun Y::Proc without {Bob}. x) [Bob]'}]}

  - id: reduction/com-swaps-transformer
    about: The swap reaches the transformer of a com in the value.
    rules: [Com]
    origin: written
    operation: step
    program: |
      com[fun Z::Proc. forall T::*. Int@Z] Alice Bob (Fun T::*. snd (com[fun Z::Proc. Int@Z * Int@Bob] Alice Carol, 1@Alice))
    expect: {steps: [{term: 'Fun T::*. snd (com[fun Z::Proc. Int@Z * Int@Alice] Bob Carol, 1@Bob)'}]}
    except:
      printed: {steps: [{term: 'Fun T::*. snd (com[fun Z::Proc. Int@Z * Int@Bob] Bob Carol, 1@Bob)'}]}

  - id: reduction/com-to-self
    about: A send to oneself takes one step and changes nothing.
    rules: [Com]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Z] Alice Alice 1@Alice'
    expect: {steps: [{term: '1@Alice'}]}
